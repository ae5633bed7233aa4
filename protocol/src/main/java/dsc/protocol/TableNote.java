package dsc.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a numbered note allows in a command field, in an edition that has no closed list of calls.
 *
 * @param only the class that the note binds; null if it binds every station
 */
public record TableNote(int number, @Nullable StationClass only, Field field, List<Integer> allowed) {
    /** For each field, the first note of {@code notes.csv} that concerns the call, and the first for the class. */
    public static List<TableNote> of(Call call, Edition edition, @Nullable StationClass sender) {
        List<TableNote> notes = new ArrayList<>();
        Tables.read("notes.csv", edition).forEach(row -> {
            StationClass only = row.get("class").isEmpty() ? null : StationClass.valueOf(row.get("class"));
            Field field = Field.valueOf(row.get("field").toUpperCase(Locale.ROOT));
            if ((only == null || only == sender)
                    && notes.stream().noneMatch(note -> note.only == only && note.field == field)
                    && CallCondition.holds(row.get("when"), call)) {
                List<Integer> allowed = row.get("allowed").equals("assigned")
                        ? List.copyOf(Words.commands(field, edition).keySet())
                        : Tables.alternatives(row.get("allowed"), Integer::valueOf);
                notes.add(new TableNote(Integer.parseInt(row.get("note")), only, field, allowed));
            }
        });
        return notes;
    }
}
