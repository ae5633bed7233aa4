package dsc.cli.input;

import dsc.modem.HeardCall;
import dsc.modem.UnframedSignal;
import dsc.modem.audio.AudioDecoder;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.AudioSource;
import dsc.modem.audio.Excerpt;
import dsc.modem.audio.RecordingMetadata;
import dsc.modem.iq.Emission;
import dsc.modem.iq.IqCall;
import dsc.modem.iq.IqChannel;
import dsc.modem.iq.IqDecoder;
import dsc.modem.iq.IqRecording;
import dsc.modem.iq.SigMf;
import dsc.modem.iq.SigMf.Stretch;
import dsc.protocol.InputException;
import dsc.protocol.text.Plain;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decodes one input, as audio or as IQ, by what the options, its name and its content say. */
public final class InputReader {
    private static final Set<String> HEADERS = Set.of("RIFF", "RIFX", "RF64", "fLaC", "FORM", ".snd");

    private final InputOptions options;
    private final boolean excerpts;
    private final String name;
    private final Consumer<RecordedCall> calls;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private Supplier<List<String>> sourceWarnings = List::of;
    private boolean heardAny;

    public InputReader(
            InputOptions options,
            boolean excerpts,
            String name,
            Consumer<RecordedCall> calls,
            Consumer<String> warnings) {
        this.options = options;
        this.excerpts = excerpts;
        this.name = name;
        this.calls = calls;
        this.warnings = warnings;
    }

    void readFile(Path file) {
        String extension = AudioFiles.extension(file);
        SdrFileName named = SdrFileName.of(file);
        Optional<RawFormat> raw = Optional.ofNullable(options.raw)
                .or(() -> named.rate() != null ? Optional.of(RawFormat.CF32) : RawFormat.named(file));
        if (SigMf.isArchive(file)
                || (options.raw == null && (extension.equals(SigMf.META) || extension.equals(SigMf.DATA)))) {
            SigMf.read(file, stretch -> read(stretch, stretch.metadata().iq()));
        } else if (raw.isPresent() && !hasHeader(file)) {
            double rate = rate(named.rate());
            AudioSource source = AudioFiles.raw(file, raw.get().at((int) rate), ByteOrder.LITTLE_ENDIAN);
            read(new Stretch(source, rate, 0, named.metadata()), raw.get().isIq() || options.iq);
        } else {
            readWithHeader(file, named);
        }
    }

    void readStream(InputStream stream) {
        BufferedInputStream in = new BufferedInputStream(stream);
        if ((options.raw == null && options.rate == null) || hasHeader(in)) {
            AudioSource source = AudioFiles.open("standard input", in);
            read(
                    source,
                    toldIq() || (source.channels() == 2 && source.metadata().iq()));
        } else {
            RawFormat raw = options.raw != null ? options.raw : options.iq ? RawFormat.CS16 : RawFormat.S16;
            double rate = rate(null);
            AudioSource source = AudioFiles.raw("standard input", in, raw.at((int) rate));
            read(new Stretch(source, rate, 0, RecordingMetadata.NONE), raw.isIq() || options.iq);
        }
    }

    /** Reads a source to its end and closes it. */
    public void read(AudioSource source, boolean iq) {
        read(whole(source, RecordingMetadata.NONE), iq);
    }

    /** Reads an SDR that is tuned to a frequency. Its oscillator is not calibrated, so the centre is not exact. */
    void readTuned(AudioSource source, double centreHz) {
        read(whole(source, new RecordingMetadata(true, centreHz, true, null)), true);
    }

    private static Stretch whole(AudioSource source, RecordingMetadata byName) {
        return new Stretch(source, source.rate(), 0, source.metadata().or(byName));
    }

    private boolean toldIq() {
        return options.iq || options.offsetHz != null;
    }

    private void readWithHeader(Path file, SdrFileName named) {
        Stretch whole = whole(AudioFiles.open(file), named.metadata());
        boolean mayBeIq = whole.source().channels() == 2 && !named.audio();
        boolean iq = toldIq() || (mayBeIq && whole.metadata().iq());
        if (iq || !mayBeIq || !Files.isRegularFile(file)) {
            read(whole, iq);
            return;
        }
        boolean likelyIq;
        try (AudioSource source = whole.source()) {
            likelyIq = IqRecording.tracesCircle(source);
        }
        if (likelyIq) {
            read(whole(AudioFiles.open(file), named.metadata()), true);
        }
        if (!heardAny) {
            read(whole(AudioFiles.open(file), named.metadata()), false);
        }
        if (likelyIq && !heardAny) {
            warnings.accept("it looks like IQ; if the DSC frequency is not at its centre, give --offset");
        }
    }

    private void read(Stretch stretch, boolean iq) {
        try (AudioSource source = stretch.source()) {
            sourceWarnings = source::warnings;
            if (iq || (source.channels() == 2 && source.rate() > AudioDecoder.MAX_RATE)) {
                decodeIq(stretch);
            } else {
                AudioDecoder.decode(
                        source,
                        options.band,
                        excerpts,
                        found -> report(stretch, found.call(), null, found.excerpt(), null),
                        signal -> describe(stretch, signal, null));
            }
            passOnWarnings();
        }
    }

    private void decodeIq(Stretch stretch) {
        List<IqChannel> channels = options.offsetHz != null
                ? List.of(IqChannel.at(options.offsetHz, stretch.metadata(), options.band))
                : IqChannel.within(stretch.metadata(), stretch.rate(), options.band);
        IqRecording recording = new IqRecording(stretch.source(), stretch.rate(), OptionalDouble.empty());
        IqDecoder.decode(recording, channels, new IqDecoder.Listener() {
            @Override
            public void call(IqChannel channel, IqCall found) {
                report(stretch, found.call(), found.emission(), found.excerpt(), channel);
            }

            @Override
            public void unframed(IqChannel channel, UnframedSignal signal) {
                describe(stretch, signal, channel.frequencyHz());
            }
        });
    }

    private void report(
            Stretch stretch,
            HeardCall found,
            @Nullable Emission emission,
            @Nullable Excerpt excerpt,
            @Nullable IqChannel channel) {
        HeardCall call = found.delayed(stretch.startS());
        Instant start = stretch.metadata().start();
        heardAny = true;
        passOnWarnings();
        calls.accept(new RecordedCall(
                name,
                call,
                emission,
                excerpt == null ? null : new Excerpt(stretch.startS() + excerpt.startS(), excerpt.audio()),
                channel == null ? null : channel.frequencyHz(),
                channel != null && channel.assumed(),
                start == null ? null : start.plusMillis(Math.round(1000 * call.startS()))));
    }

    private void describe(Stretch stretch, UnframedSignal found, @Nullable Long frequencyHz) {
        UnframedSignal signal = found.delayed(stretch.startS());
        heardAny = true;
        warnings.accept(String.format(
                Locale.ROOT,
                "a signal like DSC on %s is there from %.1f s to %.1f s (tones of %.0f and %.0f Hz, %.0f Bd), but it has no phasing sequence",
                frequencyHz == null ? signal.band().title() : Plain.kilohertz(frequencyHz) + " kHz",
                signal.startS(),
                signal.endS(),
                signal.lowHz(),
                signal.highHz(),
                signal.baud()));
    }

    /** Also before each call, since a live source has no end. */
    private void passOnWarnings() {
        sourceWarnings.get().stream().filter(warned::add).forEach(warnings);
    }

    private double rate(@Nullable Double byName) {
        Double rate = options.rate != null ? options.rate : byName;
        if (rate == null) {
            throw new InputException(name + ": samples without a header need --rate, such as --rate 48000");
        }
        return rate;
    }

    private static boolean hasHeader(Path file) {
        if (!Files.isRegularFile(file)) {
            return !Files.exists(file);
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return hasHeader(in);
        } catch (IOException e) {
            // Opening it again gives the message.
            return true;
        }
    }

    private static boolean hasHeader(InputStream in) {
        try {
            in.mark(4);
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            in.reset();
            return HEADERS.contains(start);
        } catch (IOException e) {
            throw new InputException("cannot be read: " + e.getMessage(), e);
        }
    }
}
