package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.Benches;
import dsc.cli.Ran;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The commands that set an SDR bench up. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Tag("real-time")
@Execution(ExecutionMode.CONCURRENT)
class SdrCommandsTest {
    @TempDir
    Path folder;

    /** The Red Pitaya and audio modules are installed, and would each offer a device if they were asked. */
    @Test
    void onlyUsbIsSearchedForDevices() {
        Ran listed = Ran.line("list devices").succeeded();

        assertThat(listed.out()).doesNotContain("driver=");
        assertThat(listed.err()).contains("SoapySDR finds none on USB");
    }

    @Test
    void theCheckTriesAWholeBench() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a")) {
            String tooStrong = "[[level]]\nfrequency_khz = 156525\nfull_scale_dbuv = 55\n";
            assertThat(Ran.line("bench check --radio vhf-class-a --bench", rig.write(rig.file(true, "") + tooStrong))
                            .succeeded()
                            .out())
                    .containsPattern("OK +noise floor")
                    .containsPattern("UNTRIED +reference")
                    .containsPattern("UNTRIED +RF level +from 5 to 49 dBµV")
                    .contains("add 23 dB of attenuation")
                    .containsPattern("OK +test call +answered")
                    .containsPattern("OK +timing +to a millisecond")
                    .containsPattern("OK +level +the radio comes in at -20 dBFS");
        }
    }

    @Test
    void nothingOpensTheTransmitterUntilThePathIsClosed() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a")) {
            String open = rig.file(true, "carrier=156525000").replace("closed_path = true", "");
            Path bench = rig.write(open);
            for (Ran refused : List.of(
                    rig.run(open, "DSC-AUTO-001"),
                    Ran.line("bench calibrate --level 156525 --bench", bench),
                    Ran.line("benchmark sdr --bench", bench))) {
                assertThat(refused.err()).contains("not declared closed");
            }
            assertThat(rig.log()).isEmpty();

            assertThat(Ran.line("bench check --bench", bench).out())
                    .containsPattern("MEND +noise floor +-20 dBFS")
                    .containsPattern("MEND +RF path");
            assertThat(rig.log()).containsExactly("opened", "closed");
        }
    }

    @Test
    void theReferenceIsMeasuredAgainstACarrier() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "mfhf-class-a")) {
            // An SDR that runs 25 ppm fast finds 10 MHz here.
            Path bench = rig.write(rig.file(true, "carrier=" + 10e6 / (1 + 25e-6))
                    + SdrRig.CALIBRATED.replace("ppm = 0\n", "ppm = -7\n"));
            Ran.line("bench calibrate --carrier 10000 --seconds 12 --drift-ppm 0.5 --write --bench", bench)
                    .succeeded();

            LinkTraits traits = BenchFile.read(bench).plannedTraits();
            assertThat(traits.clockPpm().value()).isCloseTo(25, within(0.02));
            assertThat(traits.can(LinkTraits.Ability.EXACT_TUNING)).isTrue();
            assertThat(rig.log()).containsExactly("opened", "closed");
        }
    }

    @Test
    void aMeasuredCarrierGivesTheLevelOfTheReceiverTests() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "mfhf-class-a")) {
            Path bench = rig.write(rig.file(true, ""));
            Ran.line("bench calibrate --level 2187.5 --seconds 12 --bench", bench)
                    .succeeded();
            double carrierDb = 10 * Math.log10(rig.radio.benchPower);
            assertThat(carrierDb).isCloseTo(-12, within(0.1));
            // 21 dBµV e.m.f.
            Ran.line("bench calibrate --level 2187.5 --dbm=-92 --write --bench", bench)
                    .succeeded();

            try (RadioLink link = Benches.link(BenchFile.read(bench), Band.HF, new PrintWriter(Writer.nullWriter()))) {
                link.begin();
                link.level(2_187_500, new RfLevel(17, 0, null));
                short[] call = Pcm.of(Modulator.modulate(
                        new boolean[50], Modulation.of(Band.HF), link.traits().sampleRate()));
                for (int at = 0, step = link.traits().samplesPerTick(); at < call.length; at += step) {
                    link.exchange(new Block(1, new AirSignal(2_187_500, Arrays.copyOfRange(call, at, at + step)), ""));
                }
                link.confirm();
            }
            assertThat(10 * Math.log10(rig.radio.benchPower) - carrierDb).isCloseTo(-4, within(0.1));
        }
    }
}
