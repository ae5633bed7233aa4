package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Verdicts through the real SoapySDR, with the simulated radio at the far end. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Tag("real-time")
@Execution(ExecutionMode.CONCURRENT)
class SdrRunTest {
    private static final String BUSY = "DSC-BUSY-003.vhf-safety";

    @TempDir
    Path folder;

    @Test
    void aGoodRadioPassesThoughTheSdrsReferenceIsOff() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a")) {
            rig.radio.sdrPpm = 12;
            rig.run(
                            rig.file(true, "") + SdrRig.CALIBRATED.replace("ppm = 0\n", "ppm = 12\n"),
                            "DSC-AUTO-001 or DSC-MOD-006 or DSC-MOD-008 or " + BUSY)
                    .succeeded();

            assertThat(rig.results()).extracting(Result::verdict).hasSize(4).containsOnly(Verdict.PASS);
            assertThat(figure(rig, "DSC-MOD-006")).isCloseTo(6.02, within(0.1));
            assertThat(figure(rig, "DSC-MOD-008"))
                    .as("uncorrected, it would be 1878 Hz")
                    .isCloseTo(0, within(1.0));
            assertWaitIsTrue(rig);
            rig.assertSilent();
            Ran.dsc("verify", rig.runFolder()).succeeded();
        }
    }

    @Test
    void withoutTimestampsItsOwnEchoTimesTheRadio() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a", "low-modulation-index")) {
            Ran ran = rig.run(rig.file(true, "times=0"), "DSC-MOD-005 or DSC-MOD-008 or " + BUSY);

            assertThat(rig.results())
                    .extracting(Result::verdict)
                    .as(ran.err())
                    .containsExactly(Verdict.FAIL, Verdict.NOT_RUN, Verdict.PASS);
            assertThat(figure(rig, "DSC-MOD-005")).isCloseTo(1.6, within(0.01));
            assertThat(rig.result("DSC-MOD-008").reason()).contains("calibrated reference");
            assertWaitIsTrue(rig);
        }
    }

    @Test
    void aRadioThatTalksOverTheBenchIsHeard() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a", "no-carrier-sense")) {
            rig.run(rig.file(true, ""), BUSY);

            assertThat(rig.result(BUSY).verdict()).as(rig.result(BUSY).reason()).isEqualTo(Verdict.FAIL);
            assertThat(figure(rig, BUSY)).isNegative();
        }
    }

    @Test
    void halfDuplexCallsButHoldsNoChannelBusy() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a")) {
            Ran ran = rig.run(rig.file(false, "times=0"), "DSC-AUTO-001 or " + BUSY);

            assertThat(rig.results())
                    .extracting(Result::verdict)
                    .as(ran.err())
                    .containsExactly(Verdict.PASS, Verdict.NOT_RUN);
            rig.assertSilent();
        }
    }

    @Test
    void aReceiverFollowsAMultiFrequencyAttempt() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "mfhf-class-a", "carrier-error")) {
            String file = rig.file(false, "").replace("buffer_ms = 2000", "receive_only = true") + SdrRig.CALIBRATED;
            Ran ran = rig.run(file, "DSC-MOD-007 or DSC-AUTO-001 or DSC-ALERT-009");

            assertThat(rig.results())
                    .extracting(Result::verdict)
                    .as(ran.err())
                    .containsExactly(Verdict.FAIL, Verdict.NOT_RUN, Verdict.PASS);
            assertThat(figure(rig, "DSC-MOD-007")).isCloseTo(25, within(0.5));
            assertThat(rig.log()).containsExactly("opened", "closed");
        }
    }

    /** The wait that was reported is the one that the far end saw in the raw samples. */
    private static void assertWaitIsTrue(SdrRig rig) {
        double startS = rig.radio.radioStartsS.get(rig.radio.radioStartsS.size() - 1);
        double endS = rig.radio.benchEndsS.stream().filter(end -> end < startS).reduce(0.0, Math::max);
        assertThat(figure(rig, BUSY)).isCloseTo(1000 * (startS - endS), within(1.0));
    }

    private static double figure(SdrRig rig, String id) {
        return rig.result(id).measurements().get(0).value();
    }
}
