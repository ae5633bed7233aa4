package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.control.Readout;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Term;
import dsc.protocol.notation.Unit;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import dsc.steps.notation.TestData;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares what a radio shows and sounds with what a scenario expects. */
public final class DisplayCheck {
    /** Time for a radio to decode a call and bring its display up to date. */
    private static final double SETTLE_S = 1;
    /** A timer may be shown in whole minutes. */
    private static final double COARSEST_S = 60;

    private static final double SLACK_S = 5;
    private static final Pattern SINCE = Pattern.compile("since (bench|radio) ([1-9][0-9]?)");
    private static final String NOT = "not ";
    private static final String EXACTLY = "exactly ";
    private static final String AT_LEAST = "at least ";

    private final ScenarioContext context;
    private final BenchSession session;
    private final TestData data;

    private record Shown(String text, double askedS, double answeredS) {}

    public DisplayCheck(ScenarioContext context) {
        this.context = context;
        this.session = context.session();
        this.data = context.data();
    }

    public void settle() {
        session.pass(SETTLE_S);
    }

    /** Reads each readout once, however many terms name it. */
    public List<Observation> compare(List<Term<Readout>> terms) {
        Map<Readout, Shown> read = new EnumMap<>(Readout.class);
        List<Observation> made = new ArrayList<>();
        for (Term<Readout> term : terms) {
            Shown shown = read.computeIfAbsent(term.name(), this::read);
            boolean negative = term.value().startsWith(NOT);
            List<String> values =
                    new Term<>(term.name(), term.value().substring(negative ? NOT.length() : 0)).alternatives();
            boolean held = negative != values.stream().anyMatch(value -> agrees(term.name(), value, shown));
            if (held && !negative && !shown.text().equals(Readout.NONE)) {
                context.ledger().shows(ofACall(term.name()) ? SignOfLife.RECEIVES : SignOfLife.ALIVE);
            }
            String expected = (negative ? NOT : "")
                    + String.join(
                            " or ",
                            values.stream()
                                    .map(value -> describe(term.name(), value, shown))
                                    .toList());
            made.add(Observation.of(held, "display: " + Plain.word(term.name()), expected, shown.text()));
        }
        return made;
    }

    private Shown read(Readout readout) {
        double askedS = session.now();
        return new Shown(context.operator().read(readout), askedS, session.now());
    }

    private static boolean ofACall(Readout readout) {
        return readout.compareTo(Readout.NUMBER) <= 0;
    }

    private boolean agrees(Readout readout, String value, Shown shown) {
        String text = shown.text();
        if (value.equals(Readout.NONE) || value.equals(Readout.UNKNOWN)) {
            return text.equals(value) || text.equals(Readout.NONE);
        }
        return switch (readout.form()) {
            case CHOICE -> text.equals(Spelling.oneOf(value, readout.choices()));
            case CHOICES -> List.of(text.split(" +")).contains(Spelling.oneOf(value, readout.choices()));
            case SYMBOL, IDENTITY, DIGITS -> text.equals(describe(readout, value, shown));
            case POSITION -> position(value, text);
            case TIME -> parsed(() -> data.time(text), data.time(value)::equals);
            case WORKING -> parsed(() -> data.working(text), data.working(value)::shownAs);
            case FREQUENCIES ->
                parsed(
                        () -> new HashSet<>(CallNotation.frequencies(text)),
                        new HashSet<>(CallNotation.frequencies(value))::equals);
            case COUNT -> {
                int count = Numbers.whole(value.replace(AT_LEAST, ""));
                yield parsed(() -> Numbers.whole(text), n -> n == count || (n > count && value.startsWith(AT_LEAST)));
            }
            case SECONDS -> {
                double[] window = window(value, shown);
                yield parsed(
                        () -> Quantity.read(text, Unit.SECOND),
                        seconds -> seconds >= window[0] && seconds <= window[1]);
            }
        };
    }

    private String describe(Readout readout, String value, Shown shown) {
        if (value.equals(Readout.NONE) || value.equals(Readout.UNKNOWN)) {
            return value;
        }
        return switch (readout.form()) {
            case SYMBOL -> data.value(CallField.parse(readout.name()), value).text();
            case IDENTITY ->
                value.contains("?") || value.equals("voice")
                        ? value
                        : data.identity(value).digits();
            case POSITION -> data.position(value.replace(EXACTLY, "")).toString();
            case TIME -> data.time(value).toString();
            case WORKING -> data.working(value).toString();
            case DIGITS -> data.number(value).digits();
            case SECONDS -> {
                double[] window = window(value, shown);
                yield Math.round(Math.max(0, window[0])) + " to " + Math.round(window[1]) + " s";
            }
            default -> value;
        };
    }

    private boolean position(String value, String text) {
        Position expected = data.position(value.replace(EXACTLY, ""));
        return parsed(
                () -> Position.parse(text),
                shown -> value.startsWith(EXACTLY)
                        ? PositionMatch.exactly(shown, expected)
                        : PositionMatch.toTheMinute(shown, expected, true));
    }

    /** The least and the most that a timer started by a call can show. */
    private double[] window(String value, Shown shown) {
        Matcher since = SINCE.matcher(value);
        if (!since.matches()) {
            throw new InputException(
                    "a time is expected as \"since bench 1\" or \"since radio 1\", not \"" + value + "\"");
        }
        int index = Integer.parseInt(since.group(2)) - 1;
        Optional<double[]> call = since.group(1).equals("bench")
                ? session.sent().stream().skip(index).findFirst().map((SentCall c) ->
                        new double[] {c.startS(), c.endS()})
                : session.heard().stream().skip(index).findFirst().map((RadioCall c) ->
                        new double[] {c.call().startS(), c.call().endS()});
        double[] span = call.orElseThrow(() -> new InputException("\"" + value + "\" names a call that was not sent"));
        return new double[] {shown.askedS() - span[1] - COARSEST_S - SLACK_S, shown.answeredS() - span[0] + SLACK_S};
    }

    /** What a radio shows may be anything; if it cannot be read, it is not what was expected. */
    private static <T> boolean parsed(Supplier<T> shown, Predicate<T> test) {
        try {
            return test.test(shown.get());
        } catch (InputException e) {
            return false;
        }
    }
}
