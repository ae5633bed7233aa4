package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Term;
import dsc.steps.notation.TestData;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one readout must show: any of the alternatives or, if it is negative, none of them. */
record ExpectedReading(Readout readout, boolean negative, List<Alternative> alternatives) {
    /** A timer may be shown in whole minutes. */
    private static final double COARSEST_S = 60;

    private static final double SLACK_S = 5;
    private static final Pattern SINCE = Pattern.compile("since (bench|radio) ([1-9][0-9]?)");
    private static final String NOT = "not ";
    private static final String EXACTLY = "exactly ";
    private static final String AT_LEAST = "at least ";

    /** A reading, made at some time between these two. */
    record Shown(PanelValue value, double askedS, double answeredS) {}

    record Alternative(Function<Shown, String> words, Predicate<Shown> test) {
        Alternative(String words, Predicate<PanelValue> test) {
            this(shown -> words, (Shown shown) -> test.test(shown.value()));
        }
    }

    static ExpectedReading of(Readout readout, PanelValue value) {
        return new ExpectedReading(readout, false, List.of(showing(value)));
    }

    static ExpectedReading parse(Term<Readout> term, TestData data, BenchSession session) {
        boolean negative = term.value().startsWith(NOT);
        return new ExpectedReading(
                term.name(),
                negative,
                new Term<>(term.name(), term.value().substring(negative ? NOT.length() : 0))
                        .alternatives().stream()
                                .map(text -> parse(term.name(), text, data, session))
                                .toList());
    }

    /** The same, but a display that leaves it out will do. */
    ExpectedReading orNone() {
        return new ExpectedReading(
                readout,
                negative,
                Stream.concat(alternatives.stream(), Stream.of(showing(Word.NONE)))
                        .toList());
    }

    boolean metBy(Shown shown) {
        return negative != alternatives.stream().anyMatch(one -> one.test().test(shown));
    }

    String words(Shown shown) {
        return alternatives.stream()
                .map(one -> one.words().apply(shown))
                .collect(Collectors.joining(" or ", negative ? NOT : "", ""));
    }

    private static Alternative parse(Readout readout, String text, TestData data, BenchSession session) {
        for (Word word : List.of(Word.NONE, Word.UNKNOWN)) {
            if (text.equals(word.text())) {
                return showing(word);
            }
        }
        return switch (readout.form()) {
            case CHOICE, CHOICES ->
                new Alternative(Spelling.oneOf(text, readout.choices()), value -> value.includes(text));
            case IDENTITY ->
                showing(
                        text.contains("?")
                                ? new PanelValue.Text(text)
                                : text.equals(Word.VOICE.text())
                                        ? Word.VOICE
                                        : PanelValue.of(data.value(CallField.SELF_ID, text)));
            case POSITION -> position(data.position(text.replace(EXACTLY, "")), text.startsWith(EXACTLY));
            case WORKING -> showing(PanelValue.of(data.value(CallField.WORKING, text)));
            case FREQUENCIES -> showing(PanelValue.of(data.value(CallField.ON, text)));
            case SYMBOL, TIME, DIGITS ->
                showing(PanelValue.of(data.value(readout.field().orElseThrow(), text)));
            case COUNT -> count(text);
            case SECONDS -> timer(text, session);
        };
    }

    private static Alternative showing(PanelValue expected) {
        CallValue value = expected.as(CallValue.class).orElse(CallValue.Keyword.NONE);
        if (value instanceof CallValue.Place place) {
            return position(place.position(), false);
        }
        return new Alternative(expected.text(), shown -> {
            if (value instanceof CallValue.Working working) {
                return shown.as(CallValue.Working.class)
                        .filter(read -> working.channel().shownAs(read.channel()))
                        .isPresent();
            }
            if (value instanceof CallValue.Frequencies all) {
                return shown.as(CallValue.Frequencies.class)
                        .filter(read -> Set.copyOf(read.hertz()).equals(Set.copyOf(all.hertz())))
                        .isPresent();
            }
            return shown.equals(expected) || (expected == Word.UNKNOWN && shown == Word.NONE);
        });
    }

    private static Alternative position(Position expected, boolean exactly) {
        return new Alternative(
                expected.toString(),
                value -> value instanceof PanelValue.Coordinates shown
                        && (exactly
                                ? PositionMatch.exactly(shown.position(), expected)
                                : PositionMatch.toTheMinute(shown.position(), expected, true)));
    }

    private static Alternative count(String text) {
        int count = Numbers.whole(text.replace(AT_LEAST, ""));
        return new Alternative(
                text,
                value -> value.as(CallValue.Count.class)
                        .filter(read -> read.count() == count || (read.count() > count && text.startsWith(AT_LEAST)))
                        .isPresent());
    }

    /** A timer that was started by a call, at any moment of it. */
    private static Alternative timer(String text, BenchSession session) {
        Matcher since = SINCE.matcher(text);
        if (!since.matches()) {
            throw new InputException(
                    "a time is expected as \"since bench 1\" or \"since radio 1\", not \"" + text + "\"");
        }
        record Span(double startS, double endS) {}
        Stream<Span> calls = since.group(1).equals("bench")
                ? session.sent().stream().map(sent -> new Span(sent.startS(), sent.endS()))
                : session.heard().stream()
                        .map(heard ->
                                new Span(heard.call().startS(), heard.call().endS()));
        Span call = calls.skip(Integer.parseInt(since.group(2)) - 1)
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + text + "\" names a call that was not sent"));
        Function<Shown, Double> least = shown -> shown.askedS() - call.endS() - COARSEST_S - SLACK_S;
        Function<Shown, Double> most = shown -> shown.answeredS() - call.startS() + SLACK_S;
        return new Alternative(
                shown -> Math.round(Math.max(0, least.apply(shown))) + " to " + Math.round(most.apply(shown)) + " s",
                shown -> shown.value() instanceof PanelValue.Seconds timer
                        && timer.seconds() >= least.apply(shown)
                        && timer.seconds() - timer.coarsestStepS() <= most.apply(shown));
    }
}
