package dsc.simulator.edition;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.TESTING;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Edition;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.OutgoingCall;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the simulated radio knows of an edition, read from the properties file of that name.
 *
 * @param assigned the command symbols that have a meaning, for each field that holds a command
 */
public record EditionProfile(Set<Practice> practices, Map<Field, Set<Integer>> assigned) {
    private static final Map<Edition, EditionProfile> READ = new ConcurrentHashMap<>();

    public static EditionProfile of(Edition edition) {
        return READ.computeIfAbsent(edition, EditionProfile::read);
    }

    /** Whether an MF/HF call has 20 dot bits, since whoever it is for is not scanning. */
    public boolean shortDots(Message call) {
        if (practices.contains(Practice.SHORT_DOTS_FOR_ANSWERS)) {
            return (call.toCoast() || (call.individual() && call.is(Field.EOS, EOS_BQ)))
                    && !call.is(Field.CATEGORY, ACS);
        }
        return call.toCoast() && !call.kind().carriesDistress() && !call.is(Field.TC1, TESTING);
    }

    /** Whether every command in a call has a meaning. An error is no unassigned symbol. */
    public boolean understands(Message call) {
        return assigned.entrySet().stream()
                .filter(command -> call.has(command.getKey()) && !call.damaged(command.getKey()))
                .allMatch(command -> command.getValue().contains(call.code(command.getKey())));
    }

    /** Whether a radio has this call, given the practices that it follows. */
    public boolean allows(RadioDescription radio, Predicate<Practice> follows, OutgoingCall outgoing) {
        Message call = outgoing.call();
        return !radio.has(Option.RECEIVE_ONLY)
                && (!call.is(Field.FORMAT, AUTOMATIC_CALL) || radio.has(Option.AUTOMATIC_SERVICE))
                && understands(call)
                && call.working()
                        .map(working -> Channels.fits(working, radio.band()))
                        .orElse(true)
                && (practices.contains(Practice.CALL_TABLES)
                        ? Repertoire.allows(radio, follows, outgoing)
                        : LegacyRepertoire.allows(radio, outgoing));
    }

    private static EditionProfile read(Edition edition) {
        Properties file = new Properties();
        try (InputStream in = EditionProfile.class.getResourceAsStream(edition.id() + ".properties")) {
            file.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new EditionProfile(
                Stream.of(file.getProperty("practices").split(" "))
                        .map(Practice::valueOf)
                        .collect(Collectors.toSet()),
                Map.of(
                        Field.FORMAT, symbols("102 112 114 116 120 123"),
                        Field.CATEGORY, symbols(file.getProperty("categories")),
                        Field.NATURE, symbols(file.getProperty("natures")),
                        Field.TC1, symbols(file.getProperty("tc1")),
                        Field.MODE, symbols(file.getProperty("tc1")),
                        Field.TC2, symbols(file.getProperty("tc2")),
                        Field.EOS, symbols("117 122 127")));
    }

    /** Reads symbols of three digits and ranges of them: {@code 100-108 112}. */
    private static Set<Integer> symbols(String ranges) {
        return Stream.of(ranges.split(" "))
                .flatMap(range -> IntStream.rangeClosed(
                                Integer.parseInt(range.substring(0, 3)),
                                Integer.parseInt(range.substring(range.length() - 3)))
                        .boxed())
                .collect(Collectors.toUnmodifiableSet());
    }
}
