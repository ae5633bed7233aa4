package dsc.cli.bench;

import dsc.bench.calibration.ClockReference;
import dsc.bench.sound.LiveInput;
import dsc.bench.sound.SoundSettings;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.SoundCardWiring;
import dsc.cli.command.Exit;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.AudioSource;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc bench calibrate}. */
@Command(
        name = "calibrate",
        description = "Measure the sound card's clock against a reference at its input, and print the lines for the"
                + " bench file. Nothing is transmitted.",
        footer = {
            "%nExamples:",
            "  dsc bench calibrate --bench bench.toml --pps",
            "  dsc bench calibrate --recording reference.wav --tone 1000"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CalibrateCommand implements Callable<Integer> {
    private static final double LIVE_S = 120;
    private static final double SHORTEST_S = 12;

    @Spec
    private CommandSpec spec;

    @Option(names = "--bench", paramLabel = "FILE", description = "Listen to the input that this bench file names.")
    private @Nullable Path bench;

    @Option(
            names = "--recording",
            paramLabel = "FILE",
            description = "Read a recording instead, made with the same card at the same sample rate.")
    private @Nullable Path recording;

    @ArgGroup(multiplicity = "1")
    private Kind kind;

    @Option(
            names = "--channel",
            paramLabel = "SIDE",
            description = "left or right (default: the bench file's input channel; left in a recording).")
    private @Nullable Channel channel;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "How long to listen (default: 120; a whole recording).")
    private @Nullable Double seconds;

    @Option(
            names = "--reference-ppm",
            paramLabel = "PPM",
            description = "The uncertainty of the reference itself (default: ${DEFAULT-VALUE}).")
    private double referencePpm = 0.1;

    @Option(
            names = "--drift-ppm",
            paramLabel = "PPM",
            description = "How far the card may drift until it is calibrated again (default: ${DEFAULT-VALUE}).")
    private double driftPpm = 2;

    /** The reference. */
    static final class Kind {
        @Option(names = "--tone", paramLabel = "HZ", description = "The reference is a tone of exactly this frequency.")
        @Nullable
        Double toneHz;

        @Option(names = "--pps", description = "The reference is a pulse per second.")
        boolean pps;
    }

    @Override
    public Integer call() {
        if (seconds != null && !(seconds >= SHORTEST_S && seconds <= ClockReference.LONGEST_S)) {
            throw new InputException(
                    "--seconds must be from " + Plain.number(SHORTEST_S) + " to " + ClockReference.LONGEST_S);
        }
        if (!(referencePpm >= 0 && driftPpm >= 0 && referencePpm + driftPpm < 1000)) {
            throw new InputException("--reference-ppm and --drift-ppm must be from 0 to 1000");
        }
        SoundSettings sound = bench == null ? null : sound(bench);
        if (recording != null) {
            try (AudioSource source = AudioFiles.open(recording)) {
                if (sound != null && sound.sampleRate() != source.rate()) {
                    throw new InputException(recording + ": is at " + source.rate() + " Hz, but the bench runs at "
                            + sound.sampleRate() + " Hz, where the card's error may be another");
                }
                if (channel == Channel.RIGHT && source.channels() < 2) {
                    throw new InputException(recording + ": has no right channel");
                }
                return measure(
                        recording.toString(), source, channel == Channel.RIGHT ? 1 : 0, ClockReference.LONGEST_S);
            }
        }
        if (sound == null) {
            throw new InputException("give --bench to listen to its sound card, or --recording");
        }
        try (AudioSource source =
                new LiveInput(sound.input(), channel == null ? sound.inputChannel() : channel, sound.sampleRate())) {
            err().println("Listening for " + Plain.number(seconds == null ? LIVE_S : seconds) + " s");
            return measure("the sound input \"" + sound.input() + "\"", source, 0, LIVE_S);
        }
    }

    private static SoundSettings sound(Path bench) {
        if (BenchFile.read(bench).wiring() instanceof SoundCardWiring hardware) {
            return hardware.sound();
        }
        throw new InputException(bench + ": has no sound card; the clock of its link is exact");
    }

    private int measure(String name, AudioSource source, int side, double defaultS) {
        Double toneHz = kind.toneHz;
        try {
            Measurement fit = ClockReference.measure(source, side, toneHz, seconds == null ? defaultS : seconds);
            print(fit, toneHz == null ? "pulse per second" : "tone of " + Plain.number(toneHz) + " Hz", source.rate());
            return Exit.PASSED;
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }

    private void print(Measurement fit, String reference, int rate) {
        // The printed error is rounded, so its uncertainty is rounded up.
        double uncertainty =
                Math.ceil(100 * Math.hypot(fit.uncertainty(), Math.hypot(referencePpm, driftPpm)) + 0.5) / 100;
        err().printf(
                        Locale.ROOT,
                        "The card's clock runs %.2f ppm %s; the fit is good to %.2f ppm. For the bench file:%n",
                        Math.abs(fit.value()),
                        fit.value() < 0 ? "slow" : "fast",
                        fit.uncertainty());
        PrintWriter out = spec.commandLine().getOut();
        out.println("[calibration]");
        out.printf(Locale.ROOT, "clock_error_ppm = %.2f%nuncertainty_ppm = %.2f%n", fit.value(), uncertainty);
        out.println("sample_rate = " + rate);
        out.println("reference = \"" + reference + "\"");
        out.println("date = \"" + LocalDate.now(ZoneOffset.UTC) + "\"");
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
