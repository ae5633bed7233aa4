package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.Threads;
import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Debian's own SoapySDR modules. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Tag("real-time")
@Execution(ExecutionMode.CONCURRENT)
class SdrModulesTest {
    @TempDir
    Path folder;

    @Test
    void aRedPitayaThatDropsItsSocketsIsAnErrorAndThenWorks() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "mfhf-class-a");
                StandInRedPitaya board = rig.redPitaya()) {
            board.dropsInCall = true;
            Ran ran = rig.run(rig.fileFor(true, board.address()), "DSC-AUTO-001 or DSC-AUTO-002.coast");

            assertThat(rig.results())
                    .extracting(Result::verdict)
                    .as(ran.err())
                    .containsExactly(Verdict.ERROR, Verdict.PASS);
        }
    }

    @Test
    void aRedPitayaIsFoundOutWhenItIgnoresVhf() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a");
                StandInRedPitaya board = rig.redPitaya()) {
            Ran ran = rig.run(
                    rig.fileFor(true, board.address()).replace("sample_rate = " + rig.rate, ""), "DSC-AUTO-001");

            assertThat(ran.code()).isEqualTo(3);
            assertThat(ran.out() + ran.err()).contains("ignored a setting: its frequency in Hz is 600000");
        }
    }

    @Test
    void theAudioModuleBringsIqFromASoundCard() throws Exception {
        String sink = "iq" + UUID.randomUUID();
        try (Programs programs = new Programs(folder)) {
            String module = programs.run(
                    "pactl load-module module-null-sink norewinds=1 rate=96000 format=float32le sink_name=" + sink);
            try {
                // The receiver stands 24 kHz below the channel. One that runs 10 ppm fast finds 10 MHz 100 Hz low.
                programs.run("sox -r 96000 -c 2 -n -b 16 iq.wav synth 1 sine 23900 0 25 sine 23900 vol 0.3 repeat 200");
                programs.start("paplay --latency-msec=2000 -d " + sink + " iq.wav");
                // On a quick computer the calibration would begin before the carrier.
                Threads.sleep(3000);
                Path bench = Files.writeString(
                        folder.resolve("bench.toml"),
                        "link = 'sdr'\n[sdr]\ndevice = 'driver=audio'\nstream_args = 'chan=stereo_iq'\n");
                String printed = programs.start(
                                Map.of("PULSE_SOURCE", sink + ".monitor"),
                                Programs.dsc(
                                        "bench", "calibrate", "--carrier", 10_000, "--seconds", 12, "--bench", bench))
                        .awaitExit(0)
                        .printed();

                assertThat(printed).contains("clock_error_ppm = 10.00");
            } finally {
                programs.run("pactl unload-module " + module);
            }
        }
    }
}
