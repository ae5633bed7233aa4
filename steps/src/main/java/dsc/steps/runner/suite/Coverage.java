package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.CallRow;
import dsc.protocol.CallTable;
import dsc.protocol.Edition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/**
 * A requirement, and the scenarios that try it.
 *
 * @param scenarios the ids of their results
 * @param whyNone why no scenario tries it; empty where one should
 */
public record Coverage(String id, String clause, String requirement, List<String> scenarios, String whyNone) {
    /** The requirements of every edition. One that several share is cited by the newest. */
    public static List<Coverage> of(List<Scenario> scenarios) {
        Map<String, List<String>> covering = covering(scenarios);
        Map<String, Coverage> all = new LinkedHashMap<>();
        Stream.of(Edition.values())
                .flatMap(edition -> CallTable.rows(edition).stream())
                .forEach(row -> all.putIfAbsent(row.id(), ofCall(row, covering)));
        return withRequirements(all, covering, Optional::of);
    }

    /**
     * The requirements of the radios' one edition, by its own clause numbers, and the selected scenarios
     * that apply to any of those radios.
     */
    public static List<Coverage> of(Suite suite, Selection selection, List<RadioDescription> radios) {
        Edition edition = radios.get(0).edition();
        Map<String, Scenario> counted = new LinkedHashMap<>();
        Map<String, String> omitted = new HashMap<>();
        for (RadioDescription radio : radios) {
            for (Scenario scenario : selection.from(suite.scenariosFor(radio))) {
                if (Applicability.exclusion(scenario, radio).isEmpty()) {
                    counted.putIfAbsent(scenario.id(), scenario);
                }
                Inheritance.omission(scenario, radio)
                        .ifPresent(why -> scenario.tags().covers().forEach(id -> omitted.putIfAbsent(id, why)));
            }
        }
        Map<String, List<String>> covering = covering(List.copyOf(counted.values()));
        Map<String, Coverage> calls = new LinkedHashMap<>();
        CallTable.rows(edition).forEach(row -> calls.put(row.id(), ofCall(row, covering)));
        return withRequirements(
                        calls, covering, clause -> ClauseMap.in(edition, clause).map(ClauseCitation::cite))
                .stream()
                .filter(line -> !line.scenarios().isEmpty()
                        || ClauseMap.editionOf(line.clause()).stream().allMatch(edition::equals))
                .map(line -> line.gap() ? line.because(omitted.getOrDefault(line.id(), "")) : line)
                .toList();
    }

    /** It has neither a scenario nor a reason. */
    public boolean gap() {
        return scenarios.isEmpty() && whyNone.isBlank();
    }

    private Coverage because(String why) {
        return new Coverage(id, clause, requirement, scenarios, why);
    }

    /** A call needs a line among the requirements only to say why it has no scenario, and then has no clause there. */
    private static List<Coverage> withRequirements(
            Map<String, Coverage> calls,
            Map<String, List<String>> covering,
            Function<String, Optional<String>> renumber) {
        Map<String, Coverage> all = new LinkedHashMap<>(calls);
        for (CSVRecord line : SuiteFixtures.table("requirements.csv")) {
            String id = line.get("id");
            String whyNone = line.get("why_none");
            if (line.get("clause").isEmpty()) {
                all.computeIfPresent(id, (key, call) -> call.because(whyNone));
            } else {
                renumber.apply(line.get("clause"))
                        .ifPresent(clause -> all.put(
                                id,
                                new Coverage(
                                        id,
                                        clause,
                                        line.get("requirement"),
                                        covering.getOrDefault(id, List.of()),
                                        whyNone)));
            }
        }
        return List.copyOf(all.values());
    }

    private static Coverage ofCall(CallRow row, Map<String, List<String>> covering) {
        return new Coverage(row.id(), row.clause(), row.name(), covering.getOrDefault(row.id(), List.of()), "");
    }

    private static Map<String, List<String>> covering(List<Scenario> scenarios) {
        Map<String, List<String>> covering = new HashMap<>();
        for (Scenario scenario : scenarios) {
            scenario.tags()
                    .covers()
                    .forEach(id -> covering.computeIfAbsent(id, key -> new ArrayList<>())
                            .add(scenario.id()));
        }
        return covering;
    }
}
