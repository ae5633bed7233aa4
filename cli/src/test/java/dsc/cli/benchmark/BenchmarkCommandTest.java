package dsc.cli.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Dsc;
import dsc.cli.command.Exit;
import dsc.modem.audio.SampleWriter;
import dsc.protocol.Band;
import dsc.protocol.Symbols;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private int run(String... args) {
        return Dsc.execute(new PrintWriter(out), new PrintWriter(out), args);
    }

    @Test
    void quickRunPrintsFiguresAndDrawsTheCurves() throws IOException {
        Path plot = folder.resolve("curves.png");
        assertThat(run(
                        "benchmark",
                        "--quick",
                        "--only",
                        "sensitivity,tolerance,measurement,iq",
                        "--plot",
                        plot.toString()))
                .isZero();
        assertThat(out.toString())
                .contains(
                        "VHF, ideal hard decisions",
                        "MF/HF, rate 1 % off",
                        "MF/HF, 10 s of dots",
                        "modulation index on B")
                .doesNotContain("NaN", "Infinity", "Speed");
        assertThat(ImageIO.read(plot.toFile()).getWidth()).isPositive();
    }

    @Test
    void aMissedTargetFailsTheCommand() throws IOException {
        TestAlert alert = TestAlert.random(Band.VHF, 1);
        SampleWriter.writeWav(folder.resolve("a.wav"), TestAlert.RATE, alert.noisy(20));
        Path labels = folder.resolve("expected.csv");
        Files.writeString(labels, "file,status,symbols\na.wav,good," + Symbols.text(alert.symbols()) + "\n");
        assertThat(run("benchmark", "--only", "recordings", "--recordings", folder.toString()))
                .isZero();

        Files.writeString(labels, "file,status,symbols\na.wav,none,\n");
        assertThat(run("benchmark", "--only", "recordings", "--recordings", folder.toString()))
                .isEqualTo(Exit.FAILED);
        assertThat(out.toString()).contains("1 of 1", "Not in the labels: a.wav", "MISSED");
    }

    @Test
    void theHardReceiverNeedsAboutTenDecibels() {
        assertThat(TestAlert.trials(Band.VHF, "test", 20, alert -> HardReceiver.reads(alert, 14)))
                .doesNotContain(false);
        assertThat(TestAlert.trials(Band.VHF, "test", 20, alert -> HardReceiver.reads(alert, 4)))
                .doesNotContain(true);
    }
}
