package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.nmea.Sentence;
import dsc.cli.Ran;
import dsc.evidence.Check;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code dsc check} on inputs that never end. */
class WatchTest {
    private static final int RATE = 12_000;
    private static final String ALERT = "112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127";

    @TempDir
    Path folder;

    @Test
    void aKilledWatchKeepsEveryCallThatItPrintedAndNeverPasses() throws Exception {
        Path run = folder.resolve("run");
        try (Programs programs = new Programs(folder)) {
            Programs.Running watch = twoCallsOnStandardInput(programs, run);

            assertThat(Ran.dsc("report", run).err()).contains("another dsc is still writing");
            assertThat(Ran.dsc("report", run, "--out", folder.resolve("so-far")).out())
                    .contains("2 PASS");
            watch.process().destroyForcibly().waitFor();
        }

        assertThat(Ran.dsc("report", run).succeeded().out()).contains("INCONCLUSIVE: ", "2 PASS");
        assertThat(Files.readString(run.resolve("report.html"))).contains("Partial check", "440123456");
        assertThat(Ran.dsc("verify", run).succeeded().out()).contains("2 results were judged again");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWatchThatIsStoppedWritesItsReportsWithTheTimesOfTheClock() throws Exception {
        Path run = folder.resolve("run");
        Instant before = Instant.now().minusSeconds(1);
        try (Programs programs = new Programs(folder)) {
            Programs.Running watch = twoCallsOnStandardInput(programs, run);
            // Process.destroy would close standard input too.
            watch.process().toHandle().destroy();
            assertThat(watch.awaitExit(0).printed()).contains("PASS: 2 calls", "Report: ");
        }

        assertThat(RunFolder.open(run).results())
                .hasSize(2)
                .allSatisfy(call -> assertThat(call.heard()).isBetween(before, Instant.now()));
        Ran.dsc("verify", run).succeeded();
    }

    @Test
    @Tag("real-time")
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void aSoundCardIsWatched() throws Exception {
        Path alert = folder.resolve("alert.wav");
        Ran.dsc("encode", "--band", "vhf", "--symbols", ALERT, "--out", alert).succeeded();
        try (VirtualBench bench = new VirtualBench(folder)) {
            Programs.Running watch = bench.programs
                    .start(
                            Map.of("PULSE_SOURCE", bench.fromRadio + ".monitor"),
                            Programs.dsc("check", "--device", "default", "--out", bench.runFolder()))
                    .awaitPrinting("listening to");
            bench.programs.run("paplay --device=" + bench.fromRadio + " " + alert);
            watch.awaitPrinting("distress alert from 440123456")
                    .process()
                    .destroyForcibly()
                    .waitFor();

            assertThat(bench.results())
                    .singleElement()
                    .satisfies(call -> assertThat(call.heard()).isNotNull());
        }
    }

    @Test
    @Tag("real-time")
    @EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
    void anSdrIsWatchedWithItsTransmitterShut() throws Exception {
        try (SdrRig rig = new SdrRig(folder, "vhf-class-a")) {
            Programs.Running watch = rig.programs
                    .start(
                            Map.of(),
                            Programs.dsc(
                                    "check",
                                    "--sdr",
                                    rig.write(rig.file(true, "")),
                                    "--frequency",
                                    "156.525M",
                                    "--out",
                                    rig.runFolder()))
                    .awaitPrinting("listening to");
            Files.writeString(
                    folder.resolve("dsc-bench"),
                    Sentence.of("PDSCC", "1", "PRESS", "DISTRESS", "5").line().strip() + "\r\n");
            watch.awaitPrinting("VHF 156525 kHz: distress alert")
                    .process()
                    .toHandle()
                    .destroy();
            watch.awaitPrinting("Report: ").process().waitFor();

            assertThat(rig.results().get(0).checks())
                    .filteredOn(check -> check.rule().equals("index.y"))
                    .extracting(Check::verdict)
                    .containsExactly(Verdict.PASS);
            assertThat(rig.log()).containsExactly("opened", "closed");
        }
    }

    /** Returns once both are printed, with the input still open. */
    private static Programs.Running twoCallsOnStandardInput(Programs programs, Path run) throws IOException {
        Programs.Running watch =
                programs.start(Map.of(), Programs.dsc("check", "-", "--rate", RATE, "--start", "now", "--out", run));
        float[] call = Modulator.modulate(Frame.of(Symbols.parse(ALERT), 20).bits(), Modulation.of(Band.VHF), RATE);
        ByteBuffer samples = ByteBuffer.allocate(Short.BYTES * 3 * RATE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(Short.BYTES * RATE / 2);
        for (float sample : call) {
            samples.putShort((short) (sample * Short.MAX_VALUE / 2));
        }
        OutputStream in = watch.process().getOutputStream();
        in.write(samples.array());
        in.write(samples.array());
        in.flush();
        return watch.awaitPrinting("PASS - at 3.5");
    }
}
