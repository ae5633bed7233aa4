package dsc.cli.bench;

import dsc.bench.calibration.ClockReference;
import dsc.bench.sound.LiveInput;
import dsc.bench.sound.SoundSettings;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.BenchFileEdit;
import dsc.bench.wiring.SdrWiring;
import dsc.bench.wiring.SoundCardWiring;
import dsc.bench.wiring.Wiring;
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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc bench calibrate}. */
@Command(
        name = "calibrate",
        description =
                "Measure the clock of a sound card or an SDR against a reference at its input, or an SDR's level, and print the lines for the bench file. Only --level transmits.",
        footer = {
            "%nExamples:",
            "  dsc bench calibrate --bench bench.toml --pps",
            "  dsc bench calibrate --recording reference.wav --tone 1000",
            "  dsc bench calibrate --bench sdr.toml --carrier 10000 --write",
            "  dsc bench calibrate --bench sdr.toml --level 156525",
            "  dsc bench calibrate --bench sdr.toml --level 156525 --dbm=-93.4 --write"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CalibrateCommand implements Callable<Integer> {
    private static final double LIVE_S = 120;
    private static final double SDR_S = 30;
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
            description = "How long to listen or send (default: 120; 30 with an SDR; a whole recording).")
    private @Nullable Double seconds;

    @Option(
            names = "--reference-ppm",
            paramLabel = "PPM",
            description = "The uncertainty of the reference itself (default: ${DEFAULT-VALUE}).")
    private double referencePpm = 0.1;

    @Option(
            names = "--drift-ppm",
            paramLabel = "PPM",
            description = "How far the clock may drift until it is calibrated again (default: ${DEFAULT-VALUE}).")
    private double driftPpm = 2;

    @Option(
            names = "--dbm",
            paramLabel = "DBM",
            description = "With --level: the power that you measured. Nothing is then transmitted.")
    private @Nullable Double dbm;

    @Option(
            names = "--uncertainty-db",
            paramLabel = "DB",
            description = "Of that power, with the SDR's drift (default: ${DEFAULT-VALUE}).")
    private double uncertaintyDb = 2;

    @Option(
            names = "--write",
            description = "Also put the lines into the bench file. Those that they replace become comments.")
    private boolean write;

    /** The reference. */
    static final class Kind {
        @Option(names = "--tone", paramLabel = "HZ", description = "The reference is a tone of exactly this frequency.")
        @Nullable
        Double toneHz;

        @Option(names = "--pps", description = "The reference is a pulse per second.")
        boolean pps;

        @Option(
                names = "--carrier",
                paramLabel = "KHZ",
                description = "The reference is a bare carrier of exactly this frequency, at an SDR's input.")
        @Nullable
        Double carrierKhz;

        @Option(
                names = "--level",
                paramLabel = "KHZ",
                description = "Have an SDR send a carrier on this frequency, for you to measure.")
        @Nullable
        Double levelKhz;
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
        if (dbm != null && kind.levelKhz == null) {
            throw new InputException("--dbm goes with --level");
        }
        if (bench == null && write) {
            throw new InputException("--write needs --bench");
        }
        if (kind.carrierKhz != null) {
            return carrier(SdrCalibration.hertz("--carrier", kind.carrierKhz));
        }
        if (kind.levelKhz != null) {
            return level(SdrCalibration.hertz("--level", kind.levelKhz));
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

    private SdrCalibration sdr() {
        if (bench == null || recording != null || channel != null) {
            throw new InputException("--carrier and --level need --bench, and take neither --recording nor --channel");
        }
        return new SdrCalibration(BenchFile.read(bench));
    }

    private int carrier(long hertz) {
        SdrCalibration sdr = sdr();
        double lengthS = seconds == null ? SDR_S : seconds;
        err().println("Listening for " + Plain.number(lengthS) + " s");
        print("SDR", sdr.clockPpm(hertz, lengthS), "reference = \"carrier of " + Plain.kilohertz(hertz) + " kHz\"\n");
        return Exit.PASSED;
    }

    private int level(long hertz) {
        if (dbm != null) {
            put(sdr().level(hertz, dbm, uncertaintyDb), old -> SdrCalibration.isFor(old, hertz));
        } else {
            sdr().sendCarrier(hertz, seconds == null ? SDR_S : seconds, err());
            err().println("Now give this command again, with --dbm= and the power that you measured.");
        }
        return Exit.PASSED;
    }

    private static SoundSettings sound(Path bench) {
        Wiring wiring = BenchFile.read(bench).wiring();
        if (wiring instanceof SoundCardWiring hardware) {
            return hardware.sound();
        }
        throw new InputException(bench + ": has no sound card; "
                + (wiring instanceof SdrWiring
                        ? "an SDR is calibrated with --carrier"
                        : "the clock of its link is exact"));
    }

    private int measure(String name, AudioSource source, int side, double defaultS) {
        Double toneHz = kind.toneHz;
        Measurement fit;
        try {
            fit = ClockReference.measure(source, side, toneHz, seconds == null ? defaultS : seconds);
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
        String reference = toneHz == null ? "pulse per second" : "tone of " + Plain.number(toneHz) + " Hz";
        print("card", fit, "sample_rate = " + source.rate() + "\nreference = \"" + reference + "\"\n");
        return Exit.PASSED;
    }

    private void print(String device, Measurement fit, String moreLines) {
        // The printed error is rounded, so its uncertainty is rounded up.
        double uncertainty =
                Math.ceil(100 * Math.hypot(fit.uncertainty(), Math.hypot(referencePpm, driftPpm)) + 0.5) / 100;
        err().printf(
                        Locale.ROOT,
                        "The %s's clock runs %.2f ppm %s; the fit is good to %.2f ppm. For the bench file:%n",
                        device,
                        Math.abs(fit.value()),
                        fit.value() < 0 ? "slow" : "fast",
                        fit.uncertainty());
        put(
                String.format(
                                Locale.ROOT,
                                "[calibration]\nclock_error_ppm = %.2f\nuncertainty_ppm = %.2f\n",
                                fit.value(),
                                uncertainty)
                        + moreLines,
                old -> true);
    }

    private void put(String lines, Predicate<String> outdated) {
        String section = lines + "date = \"" + LocalDate.now(ZoneOffset.UTC) + "\"\n";
        section.lines().forEach(spec.commandLine().getOut()::println);
        if (write && bench != null) {
            BenchFileEdit.put(bench, section, outdated);
            err().println("Written to " + bench);
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
