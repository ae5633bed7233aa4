package dsc.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The 91 calls of M.493-16, Tables A1-4.1 to A1-4.10.2. The legacy edition has no closed list of calls. */
public final class CallTable {
    private static final List<CallRow> ROWS =
            Tables.read("calls.csv").stream().map(CallRow::new).toList();

    private CallTable() {}

    /** Every row, in the standard's order. */
    public static List<CallRow> rows() {
        return ROWS;
    }

    public static Optional<CallRow> row(String id) {
        return ROWS.stream().filter(row -> row.id().equals(id)).findFirst();
    }

    /**
     * The rows whose command symbols and kinds of field a call has; the digits in its fields are not
     * judged. Some rows differ only in frequency or in their place in an exchange, so there can be
     * several. A call that fits no row as printed is tried again under the readings that the text
     * leaves open.
     */
    public static List<CallRow> match(Call call) {
        List<CallRow> printed = ROWS.stream()
                .filter(row ->
                        row.band() == call.band() && row.differences(call).isEmpty())
                .toList();
        if (!printed.isEmpty()) {
            return printed;
        }
        return ROWS.stream()
                .filter(row -> row.band() == call.band() && OpenReadings.fit(row, call))
                .toList();
    }

    /** The row that a call most likely was meant to be. */
    public static CallRow nearest(Call call) {
        return ROWS.stream()
                .filter(row -> row.band() == call.band())
                .min(Comparator.comparingInt(row -> row.differences(call).stream()
                        .mapToInt(CallTable::weight)
                        .sum()))
                .orElseThrow();
    }

    /** The format and the first telecommand say most about what a call is for. */
    private static int weight(Field field) {
        return switch (field) {
            case FORMAT -> 7;
            case TC1 -> 5;
            case CATEGORY, EOS -> 3;
            default -> 2;
        };
    }
}
