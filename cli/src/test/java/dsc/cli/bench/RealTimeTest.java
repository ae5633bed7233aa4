package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import dsc.cli.bench.Programs.Running;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real drivers: Java's sound on PulseAudio, jssc on a pseudo-terminal, and Hamlib. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Tag("real-time")
@Execution(ExecutionMode.CONCURRENT)
class RealTimeTest {
    /** One MF/HF test call, which leaves 7 s in which to break the bench. With no radio there, it would FAIL. */
    private static final Object[] LONG_CALL = {"--radio", "mfhf-class-a", "--tags", "DSC-AUTO-001"};

    @TempDir
    Path folder;

    private VirtualBench bench;

    @BeforeEach
    void wireUp() throws Exception {
        bench = new VirtualBench(folder);
    }

    @AfterEach
    void takeDown() throws Exception {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({
        "mfhf-class-a, DSC-AUTO-001 or DSC-MOD-002 or DSC-MOD-004, 3, 2185800",
        "vhf-class-a, DSC-AUTO-001 or DSC-AUTO-008 or DSC-ALERT-001 or DSC-DOTS-001 or DSC-MOD-004, 5, 156525000"
    })
    void aGoodRadioPasses(String radio, String tags, int least, String dialHz) throws Exception {
        Running farEnd = bench.switchOnRadio("--radio", radio);
        Running run = bench.run(bench.file(), "--radio", radio, "--tags", tags).awaitPrinting("Report");
        assertThat(farEnd.printed()).as(run::printed).doesNotContain("warning");
        run.awaitExit(0);

        assertThat(bench.results())
                .filteredOn(result -> result.verdict() == Verdict.PASS)
                .hasSizeGreaterThanOrEqualTo(least);
        assertThat(bench.rig("f")).isEqualTo(dialHz);
        assertThat(bench.rig("t")).isEqualTo("0");
        Ran verified = Ran.dsc("verify", bench.runFolder());
        assertThat(verified.code()).as(verified.out()).isZero();
    }

    @Test
    void aGeneratorIsOnOnlyDuringTheCall() throws Exception {
        try (ScpiStandIn generator = new ScpiStandIn()) {
            bench.switchOnRadio();
            String file = bench.file()
                    .replaceFirst(
                            "(?s)\\[ptt].*",
                            "[generator]\nmaker = 'rigol'\nloss_db = 30\naddress = " + generator.port());
            bench.run(file, "--tags", "DSC-AUTO-001").awaitExit(0);

            assertThat(generator.log)
                    .containsSubsequence("OUTP OFF", "FREQ 156525000", "LEV -43", "OUTP ON", "OUTP OFF");
            assertThat(generator.isOn()).isFalse();
        }
    }

    @Test
    void aFaultyRadioFails() throws Exception {
        bench.switchOnRadio("--fault", "wrong-ecc");
        Running run = bench.run(bench.file(), "--tags", "DSC-FRAME-007").awaitExit(1);
        assertThat(run.printed()).contains("FAIL DSC-FRAME-007");
    }

    @Test
    void anUnpluggedPortIsAnError() throws Exception {
        Running run = inMidCall();
        bench.cable.process().destroy();
        assertError(run, "has gone; was it unplugged?");
    }

    @Test
    void aStalledCardIsAnError() throws Exception {
        Running run = inMidCall();
        bench.programs.run("pactl suspend-sink " + bench.fromRadio + " 1");
        assertError(run, "the sound card has stalled");
    }

    @Test
    void droppedSamplesAreAnError() throws Exception {
        Running run = inMidCall();
        String sink = "pactl suspend-sink " + bench.fromRadio;
        bench.programs
                .start(Map.of(), List.of("sh", "-c", sink + " 1; sleep 0.1; " + sink + " 0"))
                .awaitExit(0);
        assertError(run, "the sound card dropped samples");
    }

    @ParameterizedTest
    @CsvSource({"true, a flood of bytes", "false, a line of over 1024 bytes"})
    void rubbishOnTheSerialPortIsAnError(boolean garbage, String cause) throws Exception {
        Running run = inMidCall();
        byte[] bytes = "$GPTXT,".repeat(1000).getBytes(StandardCharsets.US_ASCII);
        if (garbage) {
            new Random(493).nextBytes(bytes);
        }
        try (OutputStream port = Files.newOutputStream(bench.radioPort())) {
            port.write(bytes);
        }
        assertError(run, cause);
    }

    @Test
    void pttIsReleasedAtItsTimeLimit() throws Exception {
        assertError(bench.run(bench.unattended() + "limit_s = 1\n", LONG_CALL), "time limit of 1 s");
    }

    @Test
    void pttIsReleasedWhenTheRunIsInterrupted() throws Exception {
        Running run = inMidCall();
        run.process().destroy();
        run.awaitExit(3);
        assertThat(bench.rig("t")).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({"rts, false, [RTS 0 DTR 0], [RTS 1 DTR 0]", "dtr, true, [RTS 0 DTR 1], [RTS 0 DTR 0]"})
    void onePortKeysAndTunes(String line, boolean inverted, String resting, String keyed) throws Exception {
        bench.addModemLines();
        Running transceiver = bench.programs.start("cat " + bench.radioPort());
        String file = bench.unattended().replaceAll("(?s)\\[tuning].*", "") + "[tuning]\ndriver = 'fsi'\nport = '"
                + folder.resolve("dsc-bench") + "'\n[ptt]\ndriver = '" + line + "'\ninverted = " + inverted;
        Running run = bench.run(file, LONG_CALL).awaitPrinting(keyed);
        run.process().destroy();

        assertThat(run.awaitExit(3).printed().lines().filter(printed -> printed.startsWith("[RTS")))
                .containsExactly(resting, keyed, resting);
        transceiver.awaitPrinting("$CDFSI,021858,021858,m,1,C*");
    }

    @ParameterizedTest
    @CsvSource({"rts = false, [RTS 0 DTR 1]", "dtr = false, [RTS 1 DTR 0]"})
    void theRadiosPortRestsHighUnlessToldOtherwise(String key, String resting) throws Exception {
        bench.addModemLines();
        String file = bench.unattended().replace("[serial]", "[serial]\n" + key);
        Running run = bench.run(file, LONG_CALL).awaitPrinting("[RTS");
        run.process().destroy();

        assertThat(run.awaitExit(3).printed().lines().filter(printed -> printed.startsWith("[RTS")))
                .containsOnly(resting);
    }

    @Test
    void theCheckMeasuresALoop() throws Exception {
        String loop = bench.unattended().replace("[sound]", "[sound]\nlatency_ms = 1000");
        Running check = bench.start(bench.toRadio, bench.toRadio, loop, Programs.dsc("bench", "check"))
                .awaitExit(0);
        assertThat(check.printed())
                .containsPattern("OK +level +a call peaks at -12 dBFS")
                .containsPattern("OK +latency +[0-9]+ ms out and back")
                .containsPattern("OK +dropped samples");
    }

    @Test
    void theCheckOnlyListensUntilThePathIsClosed() throws Exception {
        bench.programs.run("sox -n -r 48000 -b 16 hum.wav synth 120 sine 100 vol 0.1");
        bench.programs.start("paplay -d " + bench.fromRadio + " hum.wav");
        String before = bench.rig("f");
        String open = bench.file().replace("closed_path = true", "");
        Running check = bench.start(bench.toRadio, bench.fromRadio, open, Programs.dsc("bench", "check"))
                .awaitExit(3);
        assertThat(check.printed())
                .containsPattern("MEND +noise floor +a steady tone or hum, peak -20 dBFS")
                .containsPattern("MEND +RF path")
                .doesNotContain("test call");
        assertThat(bench.rig("f")).isEqualTo(before);
    }

    @Test
    void theClockIsCalibratedLive() throws Exception {
        // A card 100 ppm fast hears 1000 Hz as this.
        bench.programs.run("sox -n -r 48000 -b 16 tone.wav synth 120 sine 999.90001 vol 0.3");
        bench.programs.start("paplay -d " + bench.fromRadio + " tone.wav");
        List<String> calibrate = Programs.dsc("bench", "calibrate", "--tone", 1000, "--seconds", 12);
        assertThat(bench.start(bench.toRadio, bench.fromRadio, bench.file(), calibrate)
                        .awaitExit(0)
                        .printed())
                .contains("clock_error_ppm = 100.00");
    }

    private Running inMidCall() throws Exception {
        Running run = bench.run(bench.unattended(), LONG_CALL);
        bench.awaitKeyed(run);
        return run;
    }

    private void assertError(Running run, String cause) throws InterruptedException {
        run.awaitExit(3);
        assertThat(bench.results()).extracting(Result::verdict).containsExactly(Verdict.ERROR);
        assertThat(bench.results().get(0).reason()).contains(cause);
        assertThat(bench.rig("t")).as("PTT").isEqualTo("0");
    }
}
