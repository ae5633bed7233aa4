package dsc.steps.notation;

import dsc.bench.nmea.NavigationFix;
import dsc.bench.radio.RadioDescription.PositionSentence;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Term;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A navigation receiver's output. The date is fixed, so that a run repeats exactly.
 *
 * @param start the time of its first fix
 * @param sentences empty for those that suit the radio
 */
public record PositionFeed(
        Position position,
        Instant start,
        boolean valid,
        List<PositionSentence> sentences,
        NavigationFix.Style style,
        Set<SentenceForm> forms) {
    private static final LocalDate USUAL_DATE = LocalDate.of(2026, 6, 15);
    private static final UtcTime USUAL_TIME = new UtcTime(14, 30);

    private enum Name {
        POSITION,
        TIME,
        DATE,
        STATUS,
        SENTENCE,
        TALKER,
        DECIMALS,
        FORM
    }

    private enum Status {
        VALID,
        INVALID
    }

    /** Reads a position, which {@code at 14:40} may follow. */
    public static PositionFeed at(String text, TestData data) {
        return parse("position " + text.replace(" at ", ", time "), data);
    }

    public static PositionFeed parse(String text, TestData data) {
        Position position = data.position("home");
        UtcTime time = USUAL_TIME;
        LocalDate date = USUAL_DATE;
        boolean valid = true;
        List<PositionSentence> sentences = new ArrayList<>();
        Set<SentenceForm> forms = EnumSet.noneOf(SentenceForm.class);
        String talker = NavigationFix.Style.DEFAULT.talker();
        int decimals = NavigationFix.Style.DEFAULT.decimals();
        try {
            for (Term<Name> term : Term.parse(Name.class, text)) {
                switch (term.name()) {
                    case POSITION -> position = data.position(term.value());
                    case TIME -> time = data.time(term.value());
                    case DATE -> date = LocalDate.parse(term.value());
                    case STATUS -> valid = Spelling.parse(Status.class, term.value()) == Status.VALID;
                    case SENTENCE -> sentences.add(Spelling.parse(PositionSentence.class, term.value()));
                    case FORM -> forms.add(Spelling.parse(SentenceForm.class, term.value()));
                    case TALKER -> talker = term.value();
                    case DECIMALS -> decimals = Numbers.whole(term.value());
                }
            }
            Instant start = date.atTime(time.hour(), time.minute()).toInstant(ZoneOffset.UTC);
            return new PositionFeed(
                    position,
                    start,
                    valid,
                    List.copyOf(sentences),
                    new NavigationFix.Style(talker, decimals, true),
                    Collections.unmodifiableSet(forms));
        } catch (DateTimeParseException | IllegalArgumentException e) {
            throw new InputException("in \"" + text + "\": " + e.getMessage(), e);
        }
    }

    /** Whether a radio is to take its position from it. */
    public boolean usable() {
        return valid && forms.stream().allMatch(SentenceForm::usable);
    }

    /** What the line carries in one second: sentences of these types, and the date if none of them has it. */
    public List<String> lines(List<PositionSentence> types, long second) {
        NavigationFix now = new NavigationFix(position, start.plusSeconds(second), valid);
        List<String> lines = SentenceForm.lines(
                types.stream().map(type -> now.sentence(type, style)).toList(), forms);
        if (!types.contains(PositionSentence.RMC)) {
            lines.add(now.zda(style).line());
        }
        return lines;
    }

    /** The time of the fix so many seconds after the first. */
    public UtcTime timeAfter(long seconds) {
        var time = start.plusSeconds(seconds).atOffset(ZoneOffset.UTC);
        return new UtcTime(time.getHour(), time.getMinute());
    }
}
