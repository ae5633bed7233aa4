package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.steps.runner.suite.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole suites, in simulated time, through models of the benches that the manual describes. */
class BenchModelsTest {
    @ParameterizedTest
    @EnumSource
    void aGoodRadioPassesAllThatTheDryRunPromised(BenchModel bench) {
        RadioDescription radio = Bench.builtIn(bench.radio);
        List<Scenario> scenarios =
                Bench.playableOn(bench.radio).stream().filter(Bench::sampled).toList();

        List<Result> results = bench.play(radio, scenario -> Set.of(), scenarios);
        Set<String> passed = ids(results, Verdict.PASS);
        List<Result> planned = bench.dryRun(
                radio,
                scenarios.stream().filter(one -> !passed.contains(one.id())).toList());
        Set<String> foretold = ids(planned, Verdict.NOT_RUN);

        List<Result> surprises = results.stream()
                .filter(result -> result.verdict() != Verdict.NOT_RUN || !foretold.contains(result.id()))
                .toList();
        assertThat(Bench.linesOf(surprises, verdict -> verdict != Verdict.PASS)).isEmpty();
        assertThat(passed.size())
                .isGreaterThanOrEqualTo(System.getProperty("dsc.rows") == null ? scenarios.size() / 2 : 0);
    }

    /** Faults of the signal, the framing, the coding and the procedures. {@code -Ddsc.faults=REGEX} tries others. */
    static Stream<Arguments> faults() {
        String chosen = System.getProperty(
                "dsc.faults",
                "wrong-ecc|short-dots|tone-offset|slow-rate|wide-shift|four-alerts|gaps-between-alerts"
                        + "|repeats-too-soon|ignores-ecc|needs-both-copies|answers-every-address|cancel-loses-nature|answer-keeps-identities|longitude-hundreds-lost"
                        + "|rate-error|all-ships-on-mf|dead");
        return Faults.all().stream()
                .filter(fault -> fault.name().matches(chosen))
                .map(fault -> Arguments.of(
                        fault.name(),
                        Bench.builtIn(fault.radio()).band() == Band.VHF
                                ? BenchModel.VHF_TRANSCEIVER
                                : BenchModel.HF_TRANSCEIVER));
    }

    /** A bench can see a fault if it runs a row that the fault fails without a bench. These two are the poorest benches. */
    @ParameterizedTest
    @MethodSource("faults")
    void aFaultThatTheBenchCanSeeIsCaught(String name, BenchModel bench) {
        Fault fault = Faults.named(name);
        RadioDescription radio = Bench.builtIn(fault.radio());
        List<Result> missed = new ArrayList<>();

        boolean caught = Bench.inGrowingBatches(Bench.bindingOfClause(fault)).anyMatch(rows -> {
            Set<String> failed = ids(Bench.play(radio, Set.of(fault), BenchModel.SEED, rows), Verdict.FAIL);
            List<Result> results = bench.play(
                    radio,
                    row -> Set.of(fault),
                    rows.stream().filter(row -> failed.contains(row.id())).toList());
            missed.addAll(results);
            return !ids(results, Verdict.FAIL).isEmpty();
        });

        assertThat(caught ? List.of() : Bench.linesOf(missed, verdict -> verdict != Verdict.NOT_RUN))
                .isEmpty();
    }

    private static Set<String> ids(List<Result> results, Verdict verdict) {
        return results.stream()
                .filter(result -> result.verdict() == verdict)
                .map(Result::id)
                .collect(Collectors.toSet());
    }
}
