package dsc.steps.runner.suite;

import dsc.protocol.Edition;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/**
 * Where each clause stands in each edition, by {@code fixtures/suite/clause-map.csv}. A clause may be
 * given as a tag's value or as a citation, and comes back as a tag's value.
 */
final class ClauseMap {
    private static final Map<String, CSVRecord> ROWS = rows();

    private ClauseMap() {}

    /** The edition that a clause is of; empty for any other text. */
    static Optional<Edition> editionOf(String clause) {
        return Stream.of(Edition.values())
                .filter(edition -> key(clause).startsWith(key(edition.cite(""))))
                .findFirst();
    }

    static boolean lists(String clause) {
        return ROWS.containsKey(key(clause));
    }

    /** The clause by an edition's own numbers; empty if it has no such clause. What is not listed stays as it is. */
    static Optional<String> in(Edition edition, String clause) {
        CSVRecord row = ROWS.get(key(clause));
        if (row == null
                || editionOf(clause).filter(edition.buildsOn()::contains).isEmpty()) {
            return Optional.of(clause);
        }
        return Optional.of(row.get(edition.id()))
                .filter(place -> !place.isEmpty())
                .map(place -> edition.shortTitle() + "/" + place);
    }

    /** Where several clauses have one counterpart, the first of them stands for it. */
    private static Map<String, CSVRecord> rows() {
        Map<String, CSVRecord> rows = new HashMap<>();
        for (CSVRecord row : SuiteFixtures.table("clause-map.csv")) {
            for (Edition edition : Edition.values()) {
                if (row.isMapped(edition.id())) {
                    rows.putIfAbsent(key(edition.cite(row.get(edition.id()))), row);
                }
            }
        }
        return rows;
    }

    private static String key(String clause) {
        return clause.replaceAll("\\.?[ §/-]+", "/").toLowerCase(Locale.ROOT);
    }
}
