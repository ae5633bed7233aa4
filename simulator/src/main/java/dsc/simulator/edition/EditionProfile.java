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
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the simulated radio knows of an edition.
 *
 * @param assigned the command symbols that have a meaning, for each field that holds a command
 * @param repertoire which calls a class may send
 * @param shortDots which MF/HF calls have 20 dot bits, since whoever they are for is not scanning
 */
public record EditionProfile(
        Set<Practice> practices,
        Map<Field, Set<Integer>> assigned,
        BiPredicate<RadioDescription, OutgoingCall> repertoire,
        Predicate<Message> shortDots) {
    // Table A1-3 and A1 §3.4.
    private static final EditionProfile M493_16 = new EditionProfile(
            EnumSet.complementOf(EnumSet.of(Practice.FREE_MESSAGE_2, Practice.PAIRED_MF_CALLING)),
            commands("100-110 112", "100-101 103-106 109-110 112-113 115 118 121 126", "100-113 120-126"),
            Repertoire::allows,
            call -> (call.toCoast() || (call.individual() && call.is(Field.EOS, EOS_BQ)))
                    && !call.is(Field.CATEGORY, ACS));

    // Table 11 and Table 4 note (1).
    private static final EditionProfile LEGACY = new EditionProfile(
            EnumSet.of(Practice.FREE_MESSAGE_2, Practice.PAIRED_MF_CALLING),
            commands(
                    "100-108 112",
                    "100-101 103-106 109-113 115-116 118-121 123-124 126",
                    "100-112 115-116 118-121 123-124 126"),
            LegacyRepertoire::allows,
            call -> call.toCoast() && !call.kind().carriesDistress() && !call.is(Field.TC1, TESTING));

    public static EditionProfile of(Edition edition) {
        return switch (edition) {
            case M493_16 -> M493_16;
            case LEGACY -> LEGACY;
        };
    }

    /** Whether every command in a call has a meaning. An error is no unassigned symbol. */
    public boolean understands(Message call) {
        return assigned.entrySet().stream()
                .filter(command -> call.has(command.getKey()) && !call.damaged(command.getKey()))
                .allMatch(command -> command.getValue().contains(call.code(command.getKey())));
    }

    /** Whether a radio has this call. */
    public boolean allows(RadioDescription radio, OutgoingCall outgoing) {
        Message call = outgoing.call();
        return !radio.has(Option.RECEIVE_ONLY)
                && (!call.is(Field.FORMAT, AUTOMATIC_CALL) || radio.has(Option.AUTOMATIC_SERVICE))
                && understands(call)
                && call.working()
                        .map(working -> Channels.fits(working, radio.band()))
                        .orElse(true)
                && repertoire.test(radio, outgoing);
    }

    private static Map<Field, Set<Integer>> commands(String natures, String first, String second) {
        return Map.of(
                Field.FORMAT, symbols("102 112 114 116 120 123"),
                Field.CATEGORY, symbols("100 106 108 110 112"),
                Field.NATURE, symbols(natures),
                Field.TC1, symbols(first),
                Field.MODE, symbols(first),
                Field.TC2, symbols(second),
                Field.EOS, symbols("117 122 127"));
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
