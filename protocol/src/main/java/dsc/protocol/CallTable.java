package dsc.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The calls of an edition, Tables A1-4.1 to A1-4.10.2. The methods that name no edition are of M.493-16. */
public final class CallTable {
    private static final Map<Edition, List<CallRow>> ROWS = new ConcurrentHashMap<>();

    private CallTable() {}

    public static List<CallRow> rows() {
        return rows(Edition.DEFAULT);
    }

    /** Every row, in the standard's order; none for an edition that has no closed list of calls. */
    public static List<CallRow> rows(Edition edition) {
        return ROWS.computeIfAbsent(
                edition,
                key -> key.callsFile().stream()
                        .flatMap(file -> Tables.read(file).stream())
                        .map(cells -> new CallRow(cells, edition))
                        .toList());
    }

    public static Optional<CallRow> row(String id) {
        return row(id, Edition.DEFAULT);
    }

    public static Optional<CallRow> row(String id, Edition edition) {
        return rows(edition).stream().filter(row -> row.id().equals(id)).findFirst();
    }

    public static List<CallRow> match(Call call) {
        return match(call, Edition.DEFAULT);
    }

    /**
     * The rows whose command symbols and kinds of field a call has; the digits in its fields are not
     * judged. Some rows differ only in frequency or in their place in an exchange, so there can be
     * several. A call that fits no row as printed is tried again under the readings that the text
     * leaves open.
     */
    public static List<CallRow> match(Call call, Edition edition) {
        List<CallRow> printed =
                inBand(call, edition).filter(row -> row.fits(call)).toList();
        return printed.isEmpty() ? byReading(call, edition) : printed;
    }

    /** The rows that a call fits only under a reading that the text leaves open. */
    public static List<CallRow> byReading(Call call, Edition edition) {
        return inBand(call, edition)
                .filter(row ->
                        !row.differences(call).isEmpty() && row.reading(call).isPresent())
                .toList();
    }

    public static CallRow nearest(Call call) {
        return nearest(call, Edition.DEFAULT);
    }

    /** The row that a call most likely was meant to be. */
    public static CallRow nearest(Call call, Edition edition) {
        return inBand(call, edition)
                .min(Comparator.comparingInt(row -> row.differences(call).stream()
                        .mapToInt(CallTable::weight)
                        .sum()))
                .orElseThrow();
    }

    private static Stream<CallRow> inBand(Call call, Edition edition) {
        return rows(edition).stream().filter(row -> row.band() == call.band());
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
