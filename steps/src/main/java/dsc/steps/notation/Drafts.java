package dsc.steps.notation;

import dsc.bench.control.Draft;
import dsc.bench.control.Entry;
import dsc.bench.control.Request;
import dsc.bench.control.Request.Entered;
import dsc.protocol.Area;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Term;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns a call as a scenario states it into what the operator enters. */
public final class Drafts {
    /** Where every MF/HF bench listens. */
    public static final String MF_DISTRESS_KHZ = "2187.5";

    private static final String DEFAULT = "default";
    private static final List<String> PRIORITY_CATEGORIES = List.of("108", "110", "112");
    private static final int PARTS_OF_A_MINUTE = 10_000;

    private Drafts() {}

    public static Request.Compose parse(String text, TestData data, boolean send) {
        HeadedTerms headed = HeadedTerms.parse(text);
        Draft draft = Spelling.parse(Draft.class, headed.head());
        List<Entered> entries = new ArrayList<>();
        Term.parse(Part.class, headed.terms()).forEach(term -> entries.add(entered(term, data)));
        // Unless a scenario says otherwise, distress and safety go out where every bench listens.
        if (data.band() == Band.HF && !has(entries, Entry.ON) && !has(entries, Entry.METHOD)) {
            if (draft == Draft.ALERT) {
                entries.add(new Entered(Entry.METHOD, "single"));
            }
            if (draft != Draft.AMEND && (draft != Draft.CALL || priority(entries))) {
                entries.add(new Entered(Entry.ON, MF_DISTRESS_KHZ));
            }
        }
        entries.removeIf(entered -> entered.value().equals(DEFAULT));
        return new Request.Compose(draft, List.copyOf(entries), send && draft != Draft.ALERT);
    }

    /** A position as the control sentences write it. */
    public static String text(Position position) {
        return angle(position.latitude(), 2)
                + (position.south() ? " S " : " N ")
                + angle(position.longitude(), 3)
                + (position.west() ? " W" : " E");
    }

    private static String angle(int parts, int degreeDigits) {
        int minutes = parts / PARTS_OF_A_MINUTE;
        return String.format(
                Locale.ROOT,
                "%0" + degreeDigits + "d %02d.%04d",
                minutes / 60,
                minutes % 60,
                parts % PARTS_OF_A_MINUTE);
    }

    private static Entered entered(Term<Part> term, TestData data) {
        String value = term.value();
        boolean unknown = value.equals(TestData.UNKNOWN);
        return switch (term.name()) {
            case FORMAT, CATEGORY, TC1, TC2, NATURE, MODE ->
                new Entered(Entry.valueOf(term.name().name()), Integer.toString(data.symbol(value)));
            case TO -> new Entered(Entry.ADDRESS, data.identity(value).digits());
            case CASUALTY ->
                new Entered(
                        Entry.DISTRESS_ID,
                        unknown ? value : data.identity(value).digits());
            case AREA ->
                new Entered(
                        Entry.AREA,
                        Symbols.text(new ArrayList<>(Area.parse(value).symbols()))
                                .replace(" ", ""));
            case POSITION -> new Entered(Entry.POSITION, unknown ? value : text(data.position(value)));
            case TIME -> new Entered(Entry.TIME, unknown ? value : text(data.time(value)));
            case WORKING -> new Entered(Entry.WORKING, value.equals("position") ? value : data.workingText(value));
            case NUMBER -> new Entered(Entry.NUMBER, data.number(value).digits());
            case ON -> new Entered(Entry.ON, value.equals(DEFAULT) ? value : TestData.frequenciesText(value));
            case METHOD -> new Entered(Entry.METHOD, Spelling.oneOf(value, List.of("single", "multi", DEFAULT)));
            case RANGE -> new Entered(Entry.RANGE, value.equals(DEFAULT) ? value : "" + Numbers.whole(value));
            case STEP -> new Entered(Entry.STEP, Spelling.oneOf(value, List.of("request", "start", "test", "end")));
            default -> throw new InputException("an operator cannot enter \"" + Plain.word(term.name()) + "\"");
        };
    }

    /** A time as the control sentences write it. */
    public static String text(UtcTime time) {
        return String.format(Locale.ROOT, "%02d:%02d", time.hour(), time.minute());
    }

    private static boolean has(List<Entered> entries, Entry entry) {
        return entries.stream().anyMatch(entered -> entered.entry() == entry);
    }

    private static boolean priority(List<Entered> entries) {
        return entries.stream().anyMatch(e -> e.entry() == Entry.CATEGORY && PRIORITY_CATEGORIES.contains(e.value()));
    }
}
