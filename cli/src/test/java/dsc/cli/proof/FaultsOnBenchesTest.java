package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.cli.RowSample;
import dsc.cli.proof.FaultSearch.Failure;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.suite.Scenario;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What fails without a bench fails through each bench model too, unless the bench says that it cannot judge it. */
class FaultsOnBenchesTest {
    private static final RowSample FAULTS = new RowSample(150, 10);
    private static final RowSample ROWS = new RowSample(400, 40);

    /** Each leans on something that only a bench does, so every build plays them. */
    private static final Set<String> ALWAYS =
            Set.of("tone-offset", "deaf-after-call", "calls-on-distress-frequency", "acknowledges-relays-by-itself");

    /** The faults that a bench leaves INCONCLUSIVE, though it runs their scenarios. */
    private static final Map<String, Set<BenchModel>> UNDECIDED = Map.of(
            // The bench's own receiver could be on the wrong sideband.
            "wrong-sideband", Set.of(BenchModel.HF_FIXED, BenchModel.HF_TRANSCEIVER),
            // The card's delay is longer than the time for reading the display.
            "tunes-without-warning", Set.of(BenchModel.HF_TRANSCEIVER),
            // Within the uncertainty of the levels, and of the timing.
            "poor-capture", Set.of(BenchModel.SDR_DUPLEX),
            "wait-not-random", Set.of(BenchModel.SDR_DUPLEX),
            // The dots may begin before the SDR listens again.
            "legacy-relay-short-dots", Set.of(BenchModel.SDR_HALF_DUPLEX));

    /** It breaks a call off and goes straight on with the next, which a bench cannot tell from a loss of its own. */
    private static final String LIKE_LOST_SAMPLES = "cancel-cuts-alert";

    /** {@code -Ddsc.faults=REGEX} chooses them by name. */
    static Stream<String> faults() {
        String chosen = System.getProperty("dsc.faults");
        return Faults.all().stream()
                .filter(fault -> !fault.needsHistory())
                .map(Fault::name)
                .filter(name -> chosen == null ? ALWAYS.contains(name) || FAULTS.draws(name) : name.matches(chosen));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsCaughtByEachBenchThatRunsItsScenario(String name) {
        Fault fault = Faults.named(name);
        RadioDescription radio = Bench.builtIn(fault.radio());
        List<Scenario> binding = Bench.bindingOfClause(fault);
        Iterator<List<Scenario>> batches = Bench.inGrowingBatches(binding.isEmpty() ? Bench.ofClause(fault) : binding)
                .iterator();
        List<BenchModel> missed = new ArrayList<>(BenchModel.serving(radio));
        List<Scenario> tried = new ArrayList<>();

        while (!missed.isEmpty() && batches.hasNext()) {
            List<Scenario> failing = failing(radio, fault, batches.next());
            tried.addAll(failing);
            missed.removeIf(bench ->
                    neverPassed(bench, radio, row -> fault, failing).stream().anyMatch(FaultsOnBenchesTest::caught));
        }

        assertThat(tried).isNotEmpty();
        missed.removeAll(UNDECIDED.getOrDefault(name, Set.of()));
        for (BenchModel bench : missed) {
            assertThat(Bench.linesOf(bench.dryRun(radio, tried), verdict -> verdict != Verdict.NOT_RUN))
                    .as("rows that %s promises to judge, and does not fail with %s", bench, name)
                    .isEmpty();
        }
    }

    /** The search above stops at the first row that catches a fault, and so does not come to every row. */
    @Test
    void noBenchPassesARowThatAFaultFails() {
        Map<String, List<Failure>> byRadio =
                new FaultSearch(ROWS::holds).failures().stream().collect(Collectors.groupingBy(Failure::radio));

        assertThat(byRadio).isNotEmpty().allSatisfy((name, failures) -> {
            RadioDescription radio = Bench.builtIn(name);
            Map<String, Fault> faults =
                    failures.stream().collect(Collectors.toMap(one -> one.row().id(), Failure::fault));
            List<Scenario> rows = failures.stream().map(Failure::row).toList();
            assertThat(BenchModel.serving(radio))
                    .allSatisfy(bench -> neverPassed(bench, radio, row -> faults.get(row.id()), rows));
        });
    }

    private static List<Result> neverPassed(
            BenchModel bench, RadioDescription radio, Function<Scenario, Fault> fault, List<Scenario> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<Result> results =
                bench.play(radio, row -> Set.of(fault.apply(row)), rows).subList(0, rows.size());
        boolean mayErr = rows.stream().map(fault).map(Fault::name).anyMatch(LIKE_LOST_SAMPLES::equals);
        assertThat(Bench.linesOf(results, verdict -> verdict == Verdict.PASS || verdict == Verdict.ERROR))
                .filteredOn(line -> !(mayErr && line.startsWith("ERROR DSC-CANCEL-004")))
                .as("%s on %s", radio.name(), bench)
                .isEmpty();
        return results;
    }

    private static List<Scenario> failing(RadioDescription radio, Fault fault, List<Scenario> rows) {
        Set<String> failed = Bench.play(radio, Set.of(fault), BenchModel.SEED, rows).stream()
                .filter(FaultsOnBenchesTest::caught)
                .map(Result::id)
                .collect(Collectors.toSet());
        return rows.stream().filter(row -> failed.contains(row.id())).toList();
    }

    private static boolean caught(Result result) {
        return result.verdict() == Verdict.FAIL || Bench.missesAdvisoryLimit(result);
    }
}
