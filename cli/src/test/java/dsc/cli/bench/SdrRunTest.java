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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void silenceCountsOnlyWhereTheSdrListened() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "mfhf-class-a")) {
            String file = rig.file(false, "").replace("buffer_ms = 2000", "receive_only = true");
            Ran ran = rig.runFeature(file, """
                    Feature: Silence
                      @LAB-001
                      Scenario: The call goes out where the bench was not listening before
                        Then the radio cannot send "call: to ship, on 8415"
                      @LAB-002
                      Scenario: The call may go out on more frequencies than it can watch
                        Then the radio cannot send "call: to ship, on default"
                      @LAB-003
                      Scenario: The report says where nothing was heard
                        When the operator sends "call: to ship, on 12577.5"
                        Then the radio transmits "to ship"
                        And the radio transmits nothing for 2 s
                    """);

            assertThat(rig.results())
                    .extracting(Result::verdict)
                    .as(ran.out() + ran.err())
                    .containsExactly(Verdict.FAIL, Verdict.NOT_RUN, Verdict.PASS);
            assertThat(rig.result("LAB-002").reason()).contains("frequencies at once");
            assertThat(rig.runFolder().resolve("report.html")).content().contains("none on 12577.5 kHz");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vhf-class-a", "mfhf-class-a"})
    void anAnswerIsTimedToAMillisecond(String radio) throws Exception {
        try (SdrRig rig = new SdrRig(folder, radio)) {
            rig.run(rig.file(true, ""), "DSC-AUTO-006");

            assertThat(rig.results())
                    .singleElement()
                    .satisfies(answer ->
                            assertThat(answer.measurements().get(0).value()).isCloseTo(lastGapS(rig), within(0.001)));
        }
    }

    /** The limit is a loose one, so that a few calls decide it. */
    @ParameterizedTest
    @CsvSource({"'', PASS", "high-noise-floor, FAIL"})
    void aReceiverIsTriedAtTheLevelThatItsSamplesHold(String fault, Verdict verdict) throws Exception {
        try (SdrRig rig =
                fault.isEmpty() ? new SdrRig(folder, "vhf-class-d") : new SdrRig(folder, "vhf-class-d", fault)) {
            rig.radio.fullScaleDbuv = 32;
            rig.runFeature(
                    rig.file(true, "")
                            + "[[level]]\nfrequency_khz = 156525\nfull_scale_dbuv = 32\nuncertainty_db = 0\n",
                    """
                    Feature: Receiver
                      @LAB-001
                      Scenario: Sensitivity
                        Then the symbol error ratio is at most 2 % at "level 0 dBµV"
                    """);

            assertThat(rig.result("LAB-001").verdict())
                    .as(rig.result("LAB-001").reason())
                    .isEqualTo(verdict);
            rig.assertSilent();
        }
    }

    private static void assertWaitIsTrue(SdrRig rig) {
        assertThat(figure(rig, BUSY)).isCloseTo(1000 * lastGapS(rig), within(1.0));
    }

    /** From the bench's signal to the radio's last, as the far end saw it in the raw samples. */
    private static double lastGapS(SdrRig rig) {
        double startS = rig.radio.radioStartsS.get(rig.radio.radioStartsS.size() - 1);
        return startS
                - rig.radio.benchEndsS.stream().filter(end -> end < startS).reduce(0.0, Math::max);
    }

    private static double figure(SdrRig rig, String id) {
        return rig.result(id).measurements().get(0).value();
    }
}
