package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.Threads;
import dsc.cli.Ran;
import dsc.cli.bench.Programs.Running;
import dsc.cli.bench.StandInSdr.Mishap;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever goes wrong with an SDR is an ERROR, and leaves it silent. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Tag("real-time")
@Execution(ExecutionMode.CONCURRENT)
class SdrMishapTest {
    private static final String VHF = "vhf-class-a";

    @TempDir
    Path folder;

    @Test
    void eachMishapSpoilsItsOwnScenarioAlone() throws Exception {
        try (SdrRig rig = new SdrRig(folder, VHF)) {
            rig.sdr.inject(Mishap.OVERFLOWS, Mishap.LATE_BURST, Mishap.NONE, Mishap.LOSES_SAMPLES, Mishap.UNPLUGGED);
            Ran ran = rig.run(
                    rig.file(true, ""),
                    Stream.of("random", "coast", "zeros", "handheld", "ecc-117", "ecc-122")
                            .map(row -> "DSC-AUTO-002." + row)
                            .collect(Collectors.joining(" or ")));

            List<Result> results = rig.results();
            assertThat(results)
                    .extracting(Result::verdict)
                    .as(ran.err())
                    .containsExactly(
                            Verdict.ERROR, Verdict.ERROR, Verdict.PASS, Verdict.ERROR, Verdict.ERROR, Verdict.PASS);
            assertThat(results.get(0).reason()).contains("overflowed");
            assertThat(results.get(1).reason()).contains("a burst was late");
            assertThat(results.get(3).reason()).contains("about 10 ms are missing");
            assertThat(results.get(4).reason()).contains("was it unplugged?");
        }
    }

    @Test
    void aLossThatIsNeverReportedIsFound() throws Exception {
        try (SdrRig rig = new SdrRig(folder, VHF)) {
            rig.sdr.inject(Mishap.LOSES_SAMPLES);
            assertError(rig, rig.run(rig.file(true, "times=0"), "DSC-AUTO-001"), "dropped samples");
        }
    }

    @Test
    void afterACrashTheRadioIsInStandbyAndTheSdrIsSilent() throws Exception {
        try (SdrRig rig = new SdrRig(folder, VHF)) {
            rig.sdr.inject(Mishap.CRASHES);
            assertError(rig, rig.run(rig.file(true, ""), "DSC-AUTO-001"), "the SDR's driver ended");

            Threads.until(
                    () -> rig.radio.told.lastIndexOf("RESET") > rig.radio.told.indexOf("RESET"),
                    Programs.PATIENCE_S / 10.0);
            assertThat(rig.radio.told.toString().lines()).last().asString().contains("RESET");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "frequency, its frequency in Hz is 0",
        "gain, its gain in dB is 60",
        "rate, its sample rate is 1000000",
        "agc, its automatic gain stays on"
    })
    void anIgnoredSettingStopsTheRun(String setting, String cause) throws Exception {
        try (SdrRig rig = new SdrRig(folder, VHF)) {
            Ran ran = rig.run(rig.file(true, "ignore=" + setting), "DSC-AUTO-001");
            assertThat(ran.code()).isEqualTo(3);
            assertThat(ran.out() + ran.err()).contains("ERROR", "ignored a setting", cause);
        }
    }

    @Test
    void theTransmitterIsSilencedWhenTheHarnessIsKilled() throws Exception {
        try (SdrRig rig = new SdrRig(folder, VHF)) {
            Running run =
                    rig.programs.start(Map.of(), Programs.dsc(rig.runArguments(rig.file(true, ""), "DSC-BUSY-009")));
            Threads.until(
                    () -> rig.radio.benchTicks > RadioOnRf.IN_CALL_TICKS
                            || !run.process().isAlive(),
                    Programs.PATIENCE_S);
            assertThat(rig.log()).as(run::printed).endsWith("transmitter gain 30");
            run.process().toHandle().destroyForcibly();

            Threads.until(() -> rig.log().contains("closed"), Programs.PATIENCE_S);
            rig.assertSilent();
        }
    }

    private static void assertError(SdrRig rig, Ran ran, String cause) {
        assertThat(ran.code()).as(ran.err()).isEqualTo(3);
        assertThat(rig.results()).extracting(Result::verdict).containsExactly(Verdict.ERROR);
        assertThat(rig.results().get(0).reason()).contains(cause);
        rig.assertSilent();
    }
}
