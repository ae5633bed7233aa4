package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Provision;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.Words;
import dsc.protocol.notation.CallComposer;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.CallValue.Keyword;
import dsc.protocol.notation.SymbolNames;
import dsc.protocol.notation.WorkingChannel;
import dsc.steps.ScenarioContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One value that a scenario expects in a field of a transmitted call.
 *
 * @param words what to call it in a report; it may depend on when the call was sent
 */
record FieldExpectation(Predicate<RadioCall> holds, Function<RadioCall, String> words) {
    private static final Pattern RANGE = Pattern.compile("([0-9]{3})-([0-9]{3})");
    private static final String NOT = "not ";
    private static final List<Integer> DISTRESS_CHANNELS = List.of(16, 70);
    private static final int TOP_OF_MF_HZ = 4_000_000;
    /** Each HF maritime band lies within this of its calling frequency, and no other band does. */
    private static final int HF_BAND_HZ = 1_000_000;

    /** Throws at once for a value that means nothing, which silence from the radio would otherwise let pass. */
    static FieldExpectation parse(ScenarioContext context, CallField name, String text) {
        Field field = name.onAir().orElseThrow();
        Matcher range = RANGE.matcher(text);
        if (text.startsWith(NOT)) {
            FieldExpectation other = parse(context, name, text.substring(NOT.length()));
            return new FieldExpectation(other.holds.negate(), heard -> NOT + other.words.apply(heard));
        } else if (text.equals("unchanged")) {
            return unchanged(context, field);
        } else if (name == CallField.TIME && text.equals("fix")) {
            return fixTime(context);
        } else if (name == CallField.WORKING && text.equals("inter-ship")) {
            return new FieldExpectation(
                    FieldExpectation::interShip,
                    heard -> "one working channel or frequency, not for distress, in the band of the call");
        } else if (name == CallField.WORKING && text.equals("left-open")) {
            return of("no frequency: six 126, or the position", FieldExpectation::leftOpen);
        } else if (range.matches() && name != CallField.NUMBER) {
            int[] symbols = IntStream.rangeClosed(
                            SymbolNames.number(range.group(1)), SymbolNames.number(range.group(2)))
                    .toArray();
            return of(text, call -> call.has(field, symbols));
        }
        return value(context, name, text);
    }

    private static FieldExpectation value(ScenarioContext context, CallField name, String text) {
        Field field = name.onAir().orElseThrow();
        CallValue value = context.data().value(name, text);
        Function<Call, Optional<List<@Nullable Integer>>> sent =
                call -> name == CallField.POSITION ? call.positionSymbols() : call.field(field);
        if (value == Keyword.ABSENT) {
            return of(text, call -> sent.apply(call).isEmpty());
        }
        List<Integer> symbols = CallComposer.symbols(context.radio().band(), name, value);
        String gloss = value instanceof CallValue.Working ? value.text() : text;
        String words = symbols.size() == 1
                ? Words.symbol(field, symbols.get(0), context.radio().edition())
                : Symbols.text(symbols) + (value instanceof CallValue.Literal ? "" : " (" + gloss + ")");
        if (value instanceof CallValue.Place place) {
            return new FieldExpectation(
                    heard -> heard.read()
                            .position()
                            .filter(at -> PositionMatch.toTheMinute(at, place.position(), !expanded(context, heard)))
                            .isPresent(),
                    heard -> words);
        }
        if (value instanceof CallValue.Identity identity
                && (field == Field.SELF_ID
                        || identity.mmsi().digits().equals(context.radio().mmsi()))
                && context.radio().edition().has(Provision.TENTH_DIGIT)) {
            // Equipment built to M.1080 puts a tenth digit of its own after the ship's nine.
            return of(words, call -> call.identity(field).equals(Optional.of(identity.mmsi())));
        }
        if (value instanceof CallValue.Working working) {
            return of(
                    words,
                    call -> channel(call).filter(working.channel()::sameAs).isPresent());
        }
        return of(words, call -> sent.apply(call).equals(Optional.of(symbols)));
    }

    private static FieldExpectation of(String words, Predicate<Call> holds) {
        return new FieldExpectation(heard -> holds.test(heard.read()), heard -> words);
    }

    private static FieldExpectation unchanged(ScenarioContext context, Field field) {
        Supplier<Optional<List<@Nullable Integer>>> earlier =
                () -> context.transmissions().previous().read().field(field);
        return new FieldExpectation(
                heard -> heard.read().field(field).isPresent()
                        && heard.read().field(field).equals(earlier.get()),
                heard -> earlier.get().map(Symbols::text).orElse("absent") + ", as in the call before");
    }

    private static FieldExpectation fixTime(ScenarioContext context) {
        Function<RadioCall, List<UtcTime>> times =
                heard -> context.positions().fixTimes(heard.call().endS());
        return new FieldExpectation(
                heard -> heard.read()
                        .field(Field.TIME)
                        .flatMap(UtcTime::of)
                        .filter(times.apply(heard)::contains)
                        .isPresent(),
                heard -> span(times.apply(heard)) + ", when the position was valid");
    }

    private static boolean leftOpen(Call call) {
        return call.positionSymbols().isPresent()
                || call.field(Field.MESSAGE2)
                        .filter(message -> message.equals(Symbols.none(message.size())))
                        .isPresent();
    }

    /** Whether it names a channel or, on MF/HF, one frequency in the call's own band, and not for distress. */
    private static boolean interShip(RadioCall heard) {
        Call call = heard.read();
        List<FrequencyElement> elements =
                channel(call).map(channel -> channel.shortest().elements()).orElse(List.of());
        if (elements.size() != 1) {
            return false;
        }
        FrequencyElement element = elements.get(0);
        if (call.band() == Band.VHF) {
            return element.form() == FrequencyElement.Form.VHF_CHANNEL && !DISTRESS_CHANNELS.contains(element.value());
        }
        long hertz = element.value();
        long callHz = heard.frequencyHz();
        boolean distress = FrequencyPlan.distress(call.band()).stream()
                .anyMatch(dsc -> dsc == hertz || FrequencyPlan.voiceFor(dsc).orElse(0) == hertz);
        boolean inBand =
                callHz == 0 || (callHz < TOP_OF_MF_HZ ? hertz < TOP_OF_MF_HZ : Math.abs(hertz - callHz) < HF_BAND_HZ);
        return element.form() == FrequencyElement.Form.FREQUENCY && !distress && inBand;
    }

    private static Optional<WorkingChannel> channel(Call call) {
        return call.field(Field.MESSAGE2).flatMap(WorkingChannel::ofMessage);
    }

    /** In an attempt, the expansion after the last alert refines them all. */
    private static boolean expanded(ScenarioContext context, RadioCall heard) {
        return context.session().heard().stream()
                .anyMatch(call ->
                        call.burst() == heard.burst() && call.call().reception().expansion() != null);
    }

    private static String span(List<UtcTime> times) {
        if (times.isEmpty()) {
            return "no time";
        }
        return times.get(0) + (times.size() > 1 ? " to " + times.get(times.size() - 1) : "");
    }
}
