package dsc.cli.input;

import dsc.modem.audio.AudioCall;
import dsc.modem.audio.AudioDecoder;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.AudioSource;
import dsc.modem.audio.PcmFormat;
import dsc.modem.iq.IqCall;
import dsc.modem.iq.IqDecoder;
import dsc.modem.iq.IqRecording;
import dsc.modem.iq.SigMf;
import dsc.protocol.InputException;
import dsc.protocol.text.Plain;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Decodes one input, as audio or as IQ, by what the options, its name and its content say. */
public final class InputReader {
    private static final Set<String> HEADERS = Set.of("RIFF", "RF64", "fLaC", "FORM", ".snd");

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
        Optional<RawFormat> raw = Optional.ofNullable(options.raw).or(() -> RawFormat.named(file));
        if (options.raw == null && (extension.equals(SigMf.META) || extension.equals(SigMf.DATA))) {
            readIq(SigMf.open(file));
        } else if (extension.equals("sigmf")) {
            throw new InputException(name + ": a SigMF archive cannot be read; unpack it first: tar -xf FILE");
        } else if (raw.isPresent() && !hasHeader(file)) {
            readRaw(AudioFiles.raw(file, format(raw.get()), ByteOrder.LITTLE_ENDIAN), raw.get());
        } else {
            readWithHeader(file);
        }
    }

    void readStream(InputStream stream) {
        BufferedInputStream in = new BufferedInputStream(stream);
        if ((options.raw == null && options.rate == null) || hasHeader(in)) {
            AudioSource source = AudioFiles.open("standard input", in);
            read(source, options.iq || options.offsetHz != null);
        } else {
            RawFormat raw = options.raw != null ? options.raw : options.iq ? RawFormat.CS16 : RawFormat.S16;
            readRaw(AudioFiles.raw("standard input", in, format(raw)), raw);
        }
    }

    /** Reads a source to its end and closes it. */
    public void read(AudioSource source, boolean iq) {
        if (iq || (source.channels() == 2 && source.rate() > AudioDecoder.MAX_RATE)) {
            toTheEnd(source, () -> readIq(IqRecording.of(source)));
        } else {
            Consumer<AudioCall> sink = found -> report(new RecordedCall(name, found.call(), null, found.excerpt()));
            toTheEnd(source, () -> AudioDecoder.decode(source, options.band, excerpts, sink));
        }
    }

    private void toTheEnd(AudioSource source, Runnable decoding) {
        try (source) {
            sourceWarnings = source::warnings;
            decoding.run();
            passOnWarnings();
        }
    }

    private void readWithHeader(Path file) {
        AudioSource source = AudioFiles.open(file);
        boolean told = options.iq || options.offsetHz != null;
        if (told || source.channels() != 2 || !Files.isRegularFile(file)) {
            read(source, told);
            return;
        }
        boolean likelyIq;
        try (source) {
            likelyIq = IqRecording.tracesCircle(source);
        }
        if (likelyIq) {
            read(AudioFiles.open(file), true);
        }
        if (!heardAny) {
            read(AudioFiles.open(file), false);
        }
        if (likelyIq && !heardAny) {
            warnings.accept("it looks like IQ; if the DSC frequency is not at its centre, give --offset");
        }
    }

    private void readRaw(AudioSource source, RawFormat raw) {
        if (raw.isIq()) {
            readIq(new IqRecording(source, options.rate().orElseThrow(), OptionalDouble.empty()));
        } else {
            read(source, options.iq);
        }
    }

    private void readIq(IqRecording recording) {
        double offsetHz = options.offsetHz != null ? options.offsetHz : plannedOffset(recording);
        Consumer<IqCall> sink =
                found -> report(new RecordedCall(name, found.call(), found.emission(), found.excerpt()));
        toTheEnd(recording.source(), () -> IqDecoder.decode(recording, options.band, offsetHz, sink));
    }

    private double plannedOffset(IqRecording recording) {
        Optional<Long> frequency = recording.dscFrequency();
        double offsetHz =
                frequency.map(hz -> hz - recording.centreHz().orElseThrow()).orElse(0.0);
        if (offsetHz != 0) {
            String kilohertz = Plain.kilohertz(frequency.orElseThrow());
            warnings.accept("listening on " + kilohertz + " kHz; --offset chooses another frequency");
        }
        return offsetHz;
    }

    private void report(RecordedCall heard) {
        heardAny = true;
        passOnWarnings();
        calls.accept(heard);
    }

    /** Also before each call, since a live source has no end. */
    private void passOnWarnings() {
        sourceWarnings.get().stream().filter(warned::add).forEach(warnings);
    }

    private PcmFormat format(RawFormat raw) {
        String remedy = ": samples without a header need --rate, such as --rate 48000";
        return raw.at(options.rate()
                .orElseThrow(() -> new InputException(name + remedy))
                .intValue());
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
