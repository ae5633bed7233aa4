package dsc.steps.runner.suite;

import dsc.evidence.Resources;
import dsc.protocol.CallTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A requirement, and the scenarios that try it.
 *
 * @param scenarios the ids of their results
 * @param whyNone why no scenario tries it; empty where one should
 */
public record Coverage(String id, String clause, String requirement, List<String> scenarios, String whyNone) {
    private static final String REQUIREMENTS = "/dsc/fixtures/suite/requirements.csv";
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

    /**
     * Each call of the tables, then each other requirement. A call needs a line among the
     * requirements only to say why it has no scenario.
     */
    public static List<Coverage> of(List<Scenario> scenarios) {
        Map<String, List<String>> covering = new HashMap<>();
        for (Scenario scenario : scenarios) {
            scenario.tags()
                    .covers()
                    .forEach(id -> covering.computeIfAbsent(id, key -> new ArrayList<>())
                            .add(scenario.id()));
        }
        List<Coverage> others = new ArrayList<>();
        Map<String, String> whyNoCall = new HashMap<>();
        for (CSVRecord line : requirements()) {
            String id = line.get("id");
            if (CallTable.row(id).isPresent()) {
                whyNoCall.put(id, line.get("why_none"));
            } else {
                others.add(new Coverage(
                        id,
                        line.get("clause"),
                        line.get("requirement"),
                        covering.getOrDefault(id, List.of()),
                        line.get("why_none")));
            }
        }
        List<Coverage> all = new ArrayList<>();
        CallTable.rows()
                .forEach(row -> all.add(new Coverage(
                        row.id(),
                        row.clause(),
                        row.name(),
                        covering.getOrDefault(row.id(), List.of()),
                        whyNoCall.getOrDefault(row.id(), ""))));
        all.addAll(others);
        return all;
    }

    /** It has neither a scenario nor a reason. */
    public boolean gap() {
        return scenarios.isEmpty() && whyNone.isBlank();
    }

    private static List<CSVRecord> requirements() {
        try {
            return CSVParser.parse(Resources.text(Coverage.class, REQUIREMENTS), FORMAT)
                    .getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
