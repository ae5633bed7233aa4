package dsc.cli.encode;

import dsc.cli.input.FileNames;
import dsc.cli.input.RawFormat;
import dsc.modem.audio.AudioDecoder;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import dsc.modem.audio.SampleWriter;
import dsc.modem.iq.SigMf;
import dsc.protocol.InputException;
import dsc.protocol.notation.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import net.sourceforge.javaflacencoder.FLAC_FileEncoder;
import org.jspecify.annotations.Nullable;

/** The file that encode writes. Its extension says what kind it is, and it appears only once it is whole. */
final class SignalFile {
    private static final int MIN_RATE = 8000;
    private static final int MAX_IQ_RATE = 20_000_000;
    private static final Set<String> CONVERTED = Set.of("flac", "au", "aif", "aiff");

    /** The encodings that a user can ask for. */
    enum Depth {
        U8,
        S16,
        S24,
        S32,
        F32
    }

    private final String name;
    private final Path path;
    private final String extension;
    private final boolean sigMf;
    private final boolean bare;
    private final PcmFormat format;

    SignalFile(String name, double rate, @Nullable Depth depth, boolean iq) {
        this.name = FileNames.printable(name);
        path = FileNames.path(name);
        extension = AudioFiles.extension(path);
        sigMf = extension.equals(SigMf.META) || extension.equals(SigMf.DATA);
        Optional<RawFormat> raw = sigMf ? Optional.of(RawFormat.CF32) : RawFormat.named(path);
        bare = raw.isPresent();
        Encoding encoding = depth == null ? Encoding.S16 : Encoding.valueOf(depth.name());
        format = raw.map(type -> type.at((int) rate)).orElse(new PcmFormat(encoding, (int) rate, iq ? 2 : 1));
        Numbers.within(rate, MIN_RATE, isIq() ? MAX_IQ_RATE : AudioDecoder.MAX_RATE, "--rate");
        if (rate != Math.rint(rate)) {
            throw new InputException("--rate is a whole number of samples a second");
        }
        if (name.equals("-") || Files.isDirectory(path)) {
            throw refusal("--out names a file, such as call.wav");
        }
        boolean converted = CONVERTED.contains(extension);
        if ((depth != null && (bare || converted)) || (iq && (converted || !isIq()))) {
            throw refusal("--encoding and --iq are for WAV; any other file gets what its extension says");
        }
        if (extension.equals("sigmf")
                || (AudioFiles.isNamedAsAudio(path) && !converted && !extension.startsWith("wav"))) {
            throw refusal("." + extension + " cannot be written; write a WAV, and convert it: ffmpeg -i call.wav call."
                    + extension);
        }
    }

    PcmFormat format() {
        return format;
    }

    boolean isIq() {
        return format.channels() == 2;
    }

    /** @param centreHz the radio frequency at the centre, for SigMF */
    void write(Synthesiser synthesiser, OptionalDouble centreHz) {
        Path target = sigMf ? SigMf.sibling(path, SigMf.DATA) : path;
        try {
            if (Files.exists(target)) {
                if (!Files.isRegularFile(target)) {
                    throw refusal("it is not an ordinary file");
                }
                target = target.toRealPath();
            }
            Path folder = Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
            writeThrough(Files.createTempDirectory(folder, ".dsc-"), synthesiser, target);
            if (sigMf) {
                SigMf.writeMeta(SigMf.sibling(path, SigMf.META), format, centreHz);
            }
        } catch (AccessDeniedException e) {
            throw refusal("no permission to write it");
        } catch (FileSystemException e) {
            throw refusal("it cannot be written: " + (e.getReason() == null ? "check its folder" : e.getReason()));
        } catch (IOException | UnsupportedAudioFileException e) {
            throw refusal("it cannot be written: " + e.getMessage());
        }
    }

    private void writeThrough(Path scratch, Synthesiser synthesiser, Path target)
            throws IOException, UnsupportedAudioFileException {
        Path samples = scratch.resolve("samples");
        Path converted = scratch.resolve("converted");
        try {
            try (SampleWriter writer = bare ? SampleWriter.raw(samples, format) : SampleWriter.wav(samples, format)) {
                synthesiser.writeTo(writer);
            }
            if (CONVERTED.contains(extension)) {
                convert(samples, converted);
            }
            Files.move(Files.exists(converted) ? converted : samples, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(samples);
            Files.deleteIfExists(converted);
            Files.delete(scratch);
        }
    }

    private void convert(Path wav, Path to) throws IOException, UnsupportedAudioFileException {
        if (extension.equals("flac")) {
            FLAC_FileEncoder encoder = new FLAC_FileEncoder();
            encoder.useThreads(false);
            FLAC_FileEncoder.Status status = encoder.encode(wav.toFile(), to.toFile());
            if (status != FLAC_FileEncoder.Status.FULL_ENCODE) {
                throw new IOException("the FLAC encoder says " + status);
            }
            return;
        }
        try (AudioInputStream in = AudioSystem.getAudioInputStream(wav.toFile());
                OutputStream out = Files.newOutputStream(to)) {
            AudioSystem.write(in, extension.equals("au") ? AudioFileFormat.Type.AU : AudioFileFormat.Type.AIFF, out);
        }
    }

    private InputException refusal(String cause) {
        return new InputException(name + ": " + cause);
    }
}
