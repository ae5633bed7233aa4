package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.cli.run.Simulation;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Looks for a fault of its clause that fails each row. Starting the runner costs more than a row does, so the search
 * goes in rounds, in each of which every open row tries one fault.
 */
final class FaultSearch {
    private static final long SEED = 1;

    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<Fault, Integer> failedAnywhere = new HashMap<>();
    private final Map<String, Set<Fault>> failedInOutline = new HashMap<>();
    private final Map<String, Set<Fault>> triedInOutline = new HashMap<>();
    private final Set<Fault> caughtAtHome = new HashSet<>();
    private final List<Failure> failures = new ArrayList<>();

    /** A row, and the radio and the fault with which it failed. */
    record Failure(Scenario row, String radio, Fault fault) {}

    /** One scenario, as each built-in radio that it applies to has it. */
    private static final class Row {
        final Map<String, Scenario> byRadio = new LinkedHashMap<>();
        final List<Fault> untried = new ArrayList<>();
        boolean failed;

        Scenario first() {
            return byRadio.values().iterator().next();
        }

        /** The fault's own radio if it can be, and else the first on which the row has a clause of the fault's. */
        Optional<String> radioFor(Fault fault) {
            return Stream.concat(Stream.of(fault.radio()), byRadio.keySet().stream())
                    .filter(radio -> byRadio.containsKey(radio) && fault.breaksAnyOf(clauses(byRadio.get(radio))))
                    .findFirst();
        }
    }

    FaultSearch(Predicate<Scenario> which) {
        for (String radio : RadioFile.BUILT_IN) {
            Bench.playableOn(radio).stream()
                    .filter(Bench::canFail)
                    .filter(which)
                    .forEach(scenario -> rows.computeIfAbsent(scenario.id(), id -> new Row())
                            .byRadio
                            .put(radio, scenario));
        }
        List<Fault> faults = Faults.all().stream()
                .filter(fault -> !fault.needsHistory() && !fault.name().equals("dead"))
                .toList();
        for (Row row : rows.values()) {
            List<String> clauses = row.byRadio.values().stream()
                    .flatMap(scenario -> clauses(scenario).stream())
                    .distinct()
                    .toList();
            faults.stream().filter(fault -> fault.breaksAnyOf(clauses)).forEach(row.untried::add);
        }
        while (rows.values().stream().anyMatch(row -> !row.failed && !row.untried.isEmpty())) {
            deal().forEach(this::play);
        }
    }

    Set<String> rowIds() {
        return rows.keySet();
    }

    List<Failure> failures() {
        return failures;
    }

    List<String> neverFailed() {
        return rows.values().stream()
                .filter(row -> !row.failed)
                .map(row -> row.first().id() + " " + clauses(row.first()))
                .toList();
    }

    /** Whether the search has seen a fault fail its own clause on its own radio. */
    boolean caught(Fault fault) {
        return caughtAtHome.contains(fault);
    }

    static List<String> clauses(Scenario scenario) {
        return scenario.tags().values("clause");
    }

    /** A row tries first what has failed its neighbours, then what none of them has tried. */
    private Map<String, Map<Row, Fault>> deal() {
        Map<String, Map<Row, Fault>> byRadio = new LinkedHashMap<>();
        for (Row row : rows.values()) {
            if (!row.failed && !row.untried.isEmpty()) {
                Set<Fault> proved = failedInOutline.getOrDefault(row.first().outline(), Set.of());
                Set<Fault> tried = triedInOutline.computeIfAbsent(row.first().outline(), outline -> new HashSet<>());
                Fault next = Collections.max(
                        row.untried,
                        Comparator.<Fault, Boolean>comparing(proved::contains)
                                .thenComparing(fault -> !proved.contains(fault) && !tried.contains(fault))
                                .thenComparing(fault -> failedAnywhere.getOrDefault(fault, 0))
                                .thenComparing(fault -> fault.otherClauses().size()));
                row.untried.remove(next);
                tried.add(next);
                byRadio.computeIfAbsent(row.radioFor(next).orElseThrow(), radio -> new LinkedHashMap<>())
                        .put(row, next);
            }
        }
        return byRadio;
    }

    private void play(String name, Map<Row, Fault> dealt) {
        RadioDescription radio = Bench.builtIn(name);
        RadioConnector connector = (scenario, seed) ->
                new Simulation(radio, Set.of(dealt.get(rows.get(scenario.id())))).connect(scenario, seed);
        List<Scenario> scenarios =
                dealt.keySet().stream().map(row -> row.byRadio.get(name)).toList();
        for (Result result : new Runner(radio, connector, SEED, Runner.allCores())
                .results(scenarios)
                .subList(0, scenarios.size())) {
            Row row = rows.get(result.id());
            Fault fault = dealt.get(row);
            assertThat(result.verdict())
                    .as("%s with %s: %s", result.id(), fault.name(), result.reason())
                    .isNotEqualTo(Verdict.ERROR);
            if (result.verdict() == Verdict.FAIL) {
                row.failed = true;
                failures.add(new Failure(row.byRadio.get(name), name, fault));
                failedAnywhere.merge(fault, 1, Integer::sum);
                failedInOutline
                        .computeIfAbsent(row.first().outline(), outline -> new HashSet<>())
                        .add(fault);
                if (fault.radio().equals(name) && clauses(row.byRadio.get(name)).contains(fault.clause())) {
                    caughtAtHome.add(fault);
                }
            }
        }
    }
}
