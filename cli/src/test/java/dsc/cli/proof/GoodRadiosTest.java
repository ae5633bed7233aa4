package dsc.cli.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.cli.RowSample;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No scenario holds up a good radio. {@code -Ddsc.seed=N} tries other random values. */
class GoodRadiosTest {
    private static final long FIRST_SEED = Long.getLong("dsc.seed", 1);

    static List<String> builtIn() {
        return Bench.chosenRadios();
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void aBuiltInRadioPassesItsSuite(String name) {
        assertPasses(Bench.builtIn(name), FIRST_SEED + RadioFile.BUILT_IN.indexOf(name));
    }

    @Test
    void soDoesAWatchReceiver() {
        String file = RadioFile.load("vhf-class-a")
                .text()
                .replaceAll("(?m)^options = .*", "options = [\"receive-only\"]")
                .replaceAll("(?m)^automatic = .*", "automatic = []");
        assertPasses(
                RadioFile.parse("watch.toml", file.getBytes(StandardCharsets.UTF_8))
                        .description(),
                FIRST_SEED);
    }

    private static void assertPasses(RadioDescription radio, long seed) {
        List<Result> results =
                Bench.play(radio, Set.of(), seed, Bench.worthPlayingOn(radio, new RowSample(4, 1), seed));

        assertThat(results).isNotEmpty();
        assertThat(Bench.linesOf(results, verdict -> verdict != Verdict.PASS))
                .as("results of %s with seed %d", radio.name(), seed)
                .isEmpty();
    }
}
