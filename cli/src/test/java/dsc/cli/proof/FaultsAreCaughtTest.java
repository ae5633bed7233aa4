package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.suite.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault fails a scenario that names its clause, and each scenario that can fail is failed by a fault. */
class FaultsAreCaughtTest {
    private static final long SEED = 1;

    private static final Set<String> FAILED_OUTLINES = new HashSet<>();
    private static final Map<String, List<Result>> RESULTS = new HashMap<>();

    /** An outline that an earlier fault has failed is played again only if a fault fails nothing else. */
    @BeforeAll
    static void playEveryFault() {
        for (Fault fault : faults().map(Faults::named).toList()) {
            RadioDescription radio = Bench.builtIn(fault.radio());
            Map<Boolean, List<Scenario>> byFailedBefore = Bench.playableOn(radio).stream()
                    .filter(scenario -> Bench.canFail(scenario)
                            || scenario.tags().has("receiver-test")
                            || scenario.id().startsWith("DSC-REPORT"))
                    .filter(scenario -> scenario.tags().values("clause").contains(fault.clause()))
                    .collect(Collectors.partitioningBy(scenario -> FAILED_OUTLINES.contains(scenario.outline())));
            List<Result> results = new ArrayList<>(Bench.play(radio, Set.of(fault), SEED, byFailedBefore.get(false)));
            if (failures(results).isEmpty()) {
                results.addAll(Bench.play(radio, Set.of(fault), SEED, byFailedBefore.get(true)));
            }
            if (!fault.name().equals("dead")) {
                failures(results).forEach(result -> FAILED_OUTLINES.add(Scenario.outlineOf(result.id())));
            }
            RESULTS.put(fault.name(), results);
        }
    }

    static Stream<String> faults() {
        return Faults.all().stream().filter(fault -> !fault.needsHistory()).map(Fault::name);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsAScenarioOfItsClause(String name) {
        Fault fault = Faults.named(name);

        assertThat(failures(RESULTS.get(name)))
                .as(
                        "failures of %s under %s, of %d scenarios",
                        fault.radio(), fault.clause(), RESULTS.get(name).size())
                .isNotEmpty();
        assertThat(Bench.linesOf(RESULTS.get(name), verdict -> verdict == Verdict.ERROR))
                .isEmpty();
    }

    @Test
    void everyScenarioThatCanFailIsFailedByAFault() {
        List<String> neverFailed = Bench.SUITE.scenarios().stream()
                .filter(Bench::canFail)
                .map(Scenario::outline)
                .distinct()
                .filter(outline -> !FAILED_OUTLINES.contains(outline))
                .toList();

        assertThat(neverFailed)
                .as("scenarios that no fault of their clause fails")
                .isEmpty();
    }

    private static List<Result> failures(List<Result> results) {
        return results.stream()
                .filter(result -> result.verdict() == Verdict.FAIL
                        || (result.advisory() && result.verdict() == Verdict.INCONCLUSIVE))
                .toList();
    }
}
