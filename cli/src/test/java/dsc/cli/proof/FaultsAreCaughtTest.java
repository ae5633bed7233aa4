package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.suite.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault fails a scenario that names its clause, and each row that can fail is failed by a fault of its clause. */
class FaultsAreCaughtTest {
    private static final long SEED = 1;
    private static final FaultSearch SEARCH = new FaultSearch(Bench::sampled);

    /** A fault that needs history is the soak's to catch. */
    static Stream<String> faults() {
        return Faults.all().stream().filter(fault -> !fault.needsHistory()).map(Fault::name);
    }

    /** Where the clause has only advisory limits, the fault must miss one. */
    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsAScenarioOfItsClause(String name) {
        Fault fault = Faults.named(name);
        List<Scenario> binding = Bench.bindingOfClause(fault);
        List<Scenario> tried = binding.isEmpty() ? Bench.ofClause(fault) : binding;

        boolean caught = SEARCH.caught(fault)
                || Bench.inGrowingBatches(tried)
                        .anyMatch(rows -> play(fault, fault.radio(), rows).stream()
                                .anyMatch(result -> result.verdict() == Verdict.FAIL
                                        || (binding.isEmpty() && Bench.missesAdvisoryLimit(result))));

        assertThat(caught)
                .as("a failure of %s under %s, in %d scenarios", fault.radio(), fault.clause(), tried.size())
                .isTrue();
    }

    @Test
    void everyRowThatCanFailIsFailedByAFaultOfItsClause() {
        assertThat(SEARCH.rowIds())
                .containsAll(Bench.SUITE.scenarios().stream()
                        .filter(Bench::canFail)
                        .filter(Bench::sampled)
                        .map(Scenario::id)
                        .toList());
        assertThat(SEARCH.neverFailed())
                .as("rows that no fault of their clause fails")
                .isEmpty();
    }

    private static List<Result> play(Fault fault, String radio, List<Scenario> scenarios) {
        List<Result> results = Bench.play(Bench.builtIn(radio), Set.of(fault), SEED, scenarios);
        assertThat(Bench.linesOf(results, verdict -> verdict == Verdict.ERROR))
                .as(fault.name())
                .isEmpty();
        return results;
    }
}
