package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.Words;
import dsc.steps.ScenarioContext;
import dsc.steps.listen.Transmission;
import dsc.steps.notation.Part;
import dsc.steps.notation.TestData;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that a scenario can expect in one field of a transmitted call. */
final class FieldValues {
    private static final Pattern RANGE = Pattern.compile("([0-9]{3})-([0-9]{3})");
    private static final String NOT = "not ";

    private final ScenarioContext context;
    private final TestData data;

    FieldValues(ScenarioContext context) {
        this.context = context;
        this.data = context.data();
    }

    /** Throws for a value that means nothing, which silence from the radio would otherwise let pass. */
    void check(Part part, String value) {
        boolean word = value.equals("absent")
                || value.equals("unchanged")
                || (part == Part.TIME && value.equals("fix"))
                || (part == Part.WORKING && (value.equals("inter-ship") || value.equals("left-open")));
        if (value.startsWith(NOT)) {
            check(part, value.substring(NOT.length()));
        } else if (!word && !RANGE.matcher(value).matches()) {
            data.symbols(part, value);
        }
    }

    boolean holds(Part part, String value, RadioCall heard) {
        Call call = Transmission.read(heard);
        Field field = Objects.requireNonNull(part.field());
        if (value.startsWith(NOT)) {
            return !holds(part, value.substring(NOT.length()), heard);
        }
        Optional<List<@Nullable Integer>> observed = part == Part.POSITION ? call.positionSymbols() : call.field(field);
        if (value.equals("absent") || observed.isEmpty()) {
            return value.equals("absent") && observed.isEmpty();
        }
        if (value.equals("unchanged")) {
            return call.field(field).equals(earlier().field(field));
        }
        Matcher range = RANGE.matcher(value);
        if (range.matches() && part != Part.NUMBER) {
            int symbol = call.symbol(field).orElse(-1);
            return symbol >= data.symbol(range.group(1)) && symbol <= data.symbol(range.group(2));
        }
        if (!TestData.literal(value) && !value.equals(TestData.UNKNOWN)) {
            if (part == Part.POSITION) {
                return call.position()
                        .filter(sent -> PositionMatch.toTheMinute(sent, data.position(value), !expanded(heard)))
                        .isPresent();
            }
            if (part == Part.WORKING) {
                return working(value, call, observed.get(), heard.frequencyHz());
            }
            if (part == Part.TIME && value.equals("fix")) {
                return UtcTime.of(observed.get())
                        .filter(fixTimes(heard)::contains)
                        .isPresent();
            }
        }
        return observed.get().equals(data.symbols(part, value));
    }

    String describe(Part part, String value, RadioCall heard) {
        Field field = Objects.requireNonNull(part.field());
        if (value.startsWith(NOT)) {
            return NOT + describe(part, value.substring(NOT.length()), heard);
        }
        return switch (value) {
            case "absent" -> value;
            case "unchanged" -> earlier().field(field).map(Symbols::text).orElse("absent") + ", as in the call before";
            case "fix" -> span(fixTimes(heard)) + ", when the position was valid";
            case "inter-ship" -> "one working channel or frequency, not for distress, in the band of the call";
            case "left-open" -> "no frequency: six 126, or the position";
            default -> RANGE.matcher(value).matches() && part != Part.NUMBER ? value : literal(part, field, value);
        };
    }

    private String literal(Part part, Field field, String value) {
        List<Integer> symbols = data.symbols(part, value);
        if (symbols.size() == 1) {
            return Words.symbol(field, symbols.get(0), context.radio().edition());
        }
        String words = part == Part.WORKING ? data.workingText(value) : value;
        return Symbols.text(symbols) + (TestData.literal(value) ? "" : " (" + words + ")");
    }

    private boolean working(String value, Call call, List<@Nullable Integer> message, long callHz) {
        Optional<List<FrequencyElement>> elements = FrequencyElement.ofMessage(message);
        return switch (value) {
            case "inter-ship" ->
                elements.filter(e -> Workings.interShip(e, call.band(), callHz)).isPresent();
            case "left-open" -> call.positionSymbols().isPresent() || message.equals(Symbols.none(message.size()));
            default ->
                elements.filter(e -> Workings.same(e, data.working(value))).isPresent();
        };
    }

    /** In an attempt, the expansion after the last alert refines them all. */
    private boolean expanded(RadioCall heard) {
        return context.session().heard().stream()
                .anyMatch(call ->
                        call.burst() == heard.burst() && call.call().reception().expansion() != null);
    }

    private List<UtcTime> fixTimes(RadioCall heard) {
        return context.positions().fixTimes(heard.call().endS());
    }

    private Call earlier() {
        return Transmission.read(context.transmissions().previous().calls().get(0));
    }

    private static String span(List<UtcTime> times) {
        if (times.isEmpty()) {
            return "no time";
        }
        return times.get(0) + (times.size() > 1 ? " to " + times.get(times.size() - 1) : "");
    }
}
