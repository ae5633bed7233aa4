package dsc.protocol;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;

/** One call of an edition's tables: its fields, and who sends and receives it. */
public final class CallRow {
    /** What a table says of a class, from the most binding down. */
    public enum Mark {
        REQUIRED,
        BACKWARD_COMPATIBLE,
        NOT_ALLOWED,
        /** The table has no column for this mode of class M. */
        UNLISTED,
        /** The class does not work in this band. */
        OTHER_BAND,
        /** The cell is blank, which may mean forbidden or merely not required. */
        BLANK;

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
    private static final String LETTERS = "RBNUXO";

    private final CSVRecord cells;
    private final Edition edition;
    private final Map<Field, TableCell> fields = new EnumMap<>(Field.class);

    CallRow(CSVRecord cells, Edition edition) {
        this.edition = edition;
        this.cells = cells;
        for (Field field : Field.values()) {
            fields.put(field, new TableCell(field, Tables.alternatives(cells.get(field.id())), edition));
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
        return edition.cite("Table " + cells.get("table"));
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
        return String.valueOf(fields.get(field));
    }

    /** The fields in which a call departs from the row as printed. */
    public List<Field> differences(Call call) {
        return fields.entrySet().stream()
                .filter(cell -> !cell.getValue().accepts(call))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether there are no {@link #differences}. Most rows are ruled out by the first field. */
    boolean fits(Call call) {
        for (TableCell cell : fields.values()) {
            if (!cell.accepts(call)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return id();
    }

    /** Whether the edition disagrees with itself on a point of this row. */
    public boolean disputed() {
        return hasFootnote("CLASH");
    }

    /** Why another passage allows a call that departs from this row, if {@code readings.csv} says that one does. */
    public Optional<String> reading(Call call) {
        List<String> differences = differences(call).stream().map(Field::id).toList();
        return Tables.read("readings.csv", edition)
                .filter(line -> line.get("rows").isEmpty() || hasFootnote(line.get("rows")))
                .filter(line -> Tables.alternatives(line.get("fields")).containsAll(differences))
                .filter(line -> CallCondition.holds(line.get("when"), call))
                .map(line -> line.get("why"))
                .findFirst();
    }

    private boolean hasFootnote(String key) {
        return Tables.alternatives(cells.get("notes")).contains(key);
    }

    private Mark mark(StationClass station, String direction) {
        if (station != StationClass.M) {
            return mark(station + direction);
        }
        return Collections.min(List.of(mark("m_open" + direction), mark("m_closed" + direction)));
    }

    private Mark mark(String column) {
        String name = column.toLowerCase(Locale.ROOT);
        return cells.isMapped(name) ? Mark.values()[LETTERS.indexOf(cells.get(name))] : Mark.NOT_ALLOWED;
    }
}
