package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.cli.RowSample;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.simulator.fault.Faults;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing passes by accident. */
class DeadRadioTest {
    @ParameterizedTest
    @MethodSource("dsc.cli.proof.GoodRadiosTest#builtIn")
    void aDeadRadioPassesNothing(String name) {
        RadioDescription radio = Bench.builtIn(name);

        List<Result> results =
                Bench.play(radio, Set.of(Faults.named("dead")), 1, Bench.worthPlayingOn(radio, new RowSample(8, 3), 1));

        assertThat(Bench.linesOf(results, verdict -> verdict == Verdict.PASS || verdict == Verdict.ERROR))
                .isEmpty();
        assertThat(Bench.linesOf(results, verdict -> verdict == Verdict.FAIL)).isNotEmpty();
    }
}
