package dsc.cli.input;

import dsc.bench.sdr.SdrSource;
import dsc.bench.sdr.driver.DeviceAddress;
import dsc.bench.sdr.driver.SdrSettings;
import dsc.bench.sound.LiveInput;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.SdrWiring;
import dsc.modem.audio.AudioSource;
import dsc.protocol.InputException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a device to listen to, as a picocli mixin. */
public final class LiveOptions {
    private static final int CARD_RATE = 48_000;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "Listen to this sound card until Ctrl-C: default, or a name from dsc list devices.")
    private @Nullable String card;

    @Option(
            names = "--channel",
            paramLabel = "left|right|both",
            description = "The sound card's channel (default: left).")
    private @Nullable Channel channel;

    @Option(
            names = "--sdr",
            paramLabel = "DEVICE",
            description =
                    "Listen to this SDR until Ctrl-C, as driver=rtlsdr, or to that of a bench file, FILE.toml. Needs --frequency.")
    private @Nullable String sdr;

    @Option(
            names = "--frequency",
            paramLabel = "HZ",
            converter = HertzConverter.class,
            description = "The SDR's DSC frequency, such as 156.525M or 8414.5k.")
    private @Nullable Double frequencyHz;

    @Option(names = "--gain", paramLabel = "DB", description = "The SDR's gain (default: the middle of its range).")
    private @Nullable Double gainDb;

    /** A device that is open, and the name by which its calls go. */
    public record LiveDevice(String name, AudioSource source, Consumer<InputReader> reading) implements AutoCloseable {
        @Override
        public void close() {
            source.close();
        }
    }

    public boolean named() {
        if (channel != null && card == null) {
            throw new InputException("--channel is for a sound card; in a file, every channel is searched");
        }
        if (card != null && sdr != null) {
            throw new InputException("listen either to a sound card with --device, or to an SDR with --sdr");
        }
        if (gainDb != null && !Double.isFinite(gainDb)) {
            throw new InputException("--gain is a number of decibels");
        }
        if ((sdr == null) != (frequencyHz == null) || (sdr == null && gainDb != null)) {
            throw new InputException("--sdr and --frequency go together, and --gain with them");
        }
        return card != null || sdr != null;
    }

    /** @throws InputException if the device cannot be had */
    public LiveDevice open(InputOptions options, PrintWriter err) {
        LiveDevice device = card != null
                ? openCard(card, options)
                : openSdr(Objects.requireNonNull(sdr), Objects.requireNonNull(frequencyHz));
        err.println("listening to " + FileNames.printable(device.name()) + "; Ctrl-C stops");
        return device;
    }

    private LiveDevice openSdr(String given, double hertz) {
        SdrSettings settings =
                given.endsWith(".toml") ? ofBench(given) : SdrSettings.of(new DeviceAddress(given), gainDb);
        AudioSource source = SdrSource.open(settings, Math.round(hertz)).source();
        return new LiveDevice(settings.device().text(), source, reader -> reader.readTuned(source, hertz));
    }

    private SdrSettings ofBench(String file) {
        if (gainDb != null) {
            throw new InputException("--gain cannot go with a bench file, which gives the gain itself");
        }
        if (BenchFile.read(FileNames.path(file)).wiring() instanceof SdrWiring wiring) {
            return wiring.sdr();
        }
        throw new InputException(FileNames.printable(file) + ": --sdr needs a bench file with link = \"sdr\"");
    }

    private LiveDevice openCard(String name, InputOptions options) {
        int rate = options.rate().map(Double::intValue).orElse(CARD_RATE);
        AudioSource source = new LiveInput(name, channel == null ? Channel.LEFT : channel, rate);
        return new LiveDevice(name, source, reader -> reader.read(source, false));
    }
}
