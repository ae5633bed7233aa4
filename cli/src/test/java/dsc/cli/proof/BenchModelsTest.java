package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.steps.runner.suite.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

    @Test
    void aWaitThatTheSdrsBufferHidesIsNotPromised() {
        RadioDescription radio = Bench.builtIn("vhf-class-a");
        List<Scenario> wait = Bench.playableOn("vhf-class-a").stream()
                .filter(row -> row.id().equals("DSC-BUSY-001.vhf"))
                .toList();

        assertThat(ids(BenchModel.SDR_DUPLEX.dryRun(radio, wait), Verdict.NOT_RUN))
                .hasSize(1);
        assertThat(ids(BenchModel.SDR_DUPLEX.play(radio, row -> Set.of(), wait), Verdict.NOT_RUN))
                .hasSize(1);
    }

    private static Set<String> ids(List<Result> results, Verdict verdict) {
        return results.stream()
                .filter(result -> result.verdict() == verdict)
                .map(Result::id)
                .collect(Collectors.toSet());
    }
}
