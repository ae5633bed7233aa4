package dsc.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** One call of the M.493-16 tables: its fields, and who sends and receives it. */
public final class CallRow {
    /** What a table says of a class, from the most binding down. */
    public enum Mark {
        REQUIRED,
        BACKWARD_COMPATIBLE,
        NOT_ALLOWED,
        /** The table has no column for this mode of class M. */
        UNLISTED,
        /** The class does not work in this band. */
        OTHER_BAND;

        public boolean allowed() {
            return this == REQUIRED || this == BACKWARD_COMPATIBLE;
        }
    }

    /** The two modes of a class M device (A1 §16.1). */
    public enum Loop {
        OPEN,
        CLOSED
    }

    /** The marks as the table writes them, in the order of {@link Mark}. */
    private static final String LETTERS = "RBNUX";

    private final CSVRecord cells;
    private final List<FieldRule> fields = new ArrayList<>();

    CallRow(CSVRecord cells) {
        this.cells = cells;
        for (Field field : Field.values()) {
            fields.add(new FieldRule(field, Tables.alternatives(cells.get(field.id()))));
        }
    }

    /** A permanent key, such as {@code vhf-alert}. */
    public String id() {
        return cells.get("id");
    }

    public String name() {
        return cells.get("name");
    }

    /** The row's table, cited as {@code M.493-16 Table A1-4.1}. */
    public String clause() {
        return "M.493-16 Table " + cells.get("table");
    }

    public Band band() {
        return cells.get("band").equals(Band.VHF.title()) ? Band.VHF : Band.HF;
    }

    /** {@code MF} or {@code HF} where the table tells them apart; otherwise empty. */
    public String onlyOn() {
        return cells.get("only_on");
    }

    /** Whether a class sends the call; for class M, in either mode. */
    public Mark sends(StationClass sender) {
        return mark(sender, "_tx");
    }

    /** Whether a class M device sends the call in one mode. */
    public Mark sends(Loop loop) {
        return mark("m_" + loop + "_tx");
    }

    /** Whether a class receives the call; for class M, in either mode. */
    public Mark receives(StationClass receiver) {
        return mark(receiver, "_rx");
    }

    /** Whether a class M device receives the call in one mode. */
    public Mark receives(Loop loop) {
        return mark("m_" + loop + "_rx");
    }

    /** Whether the call belongs to the automatic service, which binds only a radio that offers it. */
    public boolean optional() {
        return hasFootnote("OPT");
    }

    /** Whether an expansion may follow (Table A1-4.11). */
    public boolean takesExpansion() {
        return !cells.get("expansion").isEmpty();
    }

    /** The ids of the rows that answer this call. */
    public List<String> replies() {
        return Tables.alternatives(cells.get("replies"));
    }

    /** One valid call of this row. */
    public List<Integer> example() {
        return Symbols.parse(cells.get("example"));
    }

    /** What the row has in a field, in words. */
    public String describe(Field field) {
        return fields.stream()
                .filter(rule -> rule.field() == field)
                .findFirst()
                .orElseThrow()
                .toString();
    }

    /** The fields in which a call departs from the row as printed. */
    public List<Field> differences(Call call) {
        return fields.stream()
                .filter(rule -> !rule.accepts(call))
                .map(FieldRule::field)
                .toList();
    }

    @Override
    public String toString() {
        return id();
    }

    boolean hasFootnote(String key) {
        return Tables.alternatives(cells.get("notes")).contains(key);
    }

    private Mark mark(StationClass station, String direction) {
        return switch (station) {
            case B -> Mark.NOT_ALLOWED;
            case M ->
                Stream.of(Loop.values())
                        .map(loop -> mark("m_" + loop + direction))
                        .sorted()
                        .findFirst()
                        .orElseThrow();
            default -> mark(station + direction);
        };
    }

    private Mark mark(String column) {
        return Mark.values()[LETTERS.indexOf(cells.get(column.toLowerCase(Locale.ROOT)))];
    }
}
