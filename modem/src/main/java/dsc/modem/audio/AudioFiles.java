package dsc.modem.audio;

import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Opens WAV, FLAC, MP3, AIFF, AU and SDRangel's IQ. The content decides which it is, never the name. */
public final class AudioFiles {
    /** How much may stand before the first sample. */
    static final int MAX_HEADER_BYTES = 64 << 20;

    private static final int MAX_SAMPLES_IN_MEMORY = 1 << 23;

    /** With the formats that need converting, so that they are reported rather than passed over. */
    private static final Set<String> EXTENSIONS = Set.of(
            "wav", "wave", "rf64", "bwf", "flac", "mp3", "aif", "aiff", "aifc", "au", "snd", "ogg", "oga", "opus",
            "m4a", "aac", "wma", "w64", "caf", "amr", "sdriq");

    private AudioFiles() {}

    public static AudioSource open(Path file) {
        return detect(input(file));
    }

    /** Opens a stream that starts with a header; the name is for messages. */
    public static AudioSource open(String name, InputStream stream) {
        return detect(new ByteInput(name, Channels.newChannel(stream)));
    }

    /** Opens a file of samples with no header. */
    public static AudioSource raw(Path file, PcmFormat format, ByteOrder order) {
        ByteInput in = input(file);
        in.buffer().order(order);
        return new PcmSource(in, format, PcmSource.TO_THE_END);
    }

    /** Opens a stream of little-endian samples with no header. */
    public static AudioSource raw(String name, InputStream stream, PcmFormat format) {
        return raw(name, stream, format, ByteOrder.LITTLE_ENDIAN);
    }

    /** Opens a stream of samples with no header. */
    public static AudioSource raw(String name, InputStream stream, PcmFormat format, ByteOrder order) {
        ByteInput in = new ByteInput(name, Channels.newChannel(stream));
        in.buffer().order(order);
        return new PcmSource(in, format, PcmSource.TO_THE_END);
    }

    /** The first channel of a file of up to 8 million samples. Longer ones are for {@link #open(Path)}. */
    public static Audio read(Path file) {
        try (AudioSource source = open(file)) {
            float[] block = new float[1 << 14];
            float[] all = new float[block.length];
            int count = 0;
            for (int frames = source.read(block); frames >= 0; frames = source.read(block)) {
                if (count + frames > MAX_SAMPLES_IN_MEMORY) {
                    throw new InputException(file + ": longer than the limit of " + MAX_SAMPLES_IN_MEMORY + " samples");
                }
                all = count + frames > all.length ? Arrays.copyOf(all, 2 * all.length) : all;
                for (int i = 0; i < frames; i++) {
                    all[count++] = block[i * source.channels()];
                }
            }
            return new Audio(source.rate(), Arrays.copyOf(all, count));
        }
    }

    /** Whether a file met in a folder should be tried. */
    public static boolean isNamedAsAudio(Path file) {
        return EXTENSIONS.contains(extension(file));
    }

    /** The end of a file's name after the last full stop, in lower case; empty if it has none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static ByteInput input(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not a file");
        }
        try {
            return new ByteInput(file.toString(), FileChannel.open(file));
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": no permission to read it", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be opened: " + e.getMessage(), e);
        }
    }

    private static AudioSource detect(ByteInput in) {
        try {
            if (!in.has(1)) {
                throw in.refusal("it is empty");
            }
            skipId3Tags(in);
            if (in.holds(0, "RIFF", "RIFX", "RF64", "BW64") && in.holds(8, "WAVE")) {
                return new WavReader(in).open();
            } else if (in.holds(0, "FORM") && in.holds(8, "AIFF", "AIFC")) {
                return AiffReader.open(in);
            } else if (in.holds(0, ".snd", "dns.")) {
                return AuReader.open(in);
            } else if (in.holds(0, "fLaC")) {
                return new FlacSource(in);
            } else if (SdrHeaders.isSdriq(in)) {
                return SdrHeaders.openSdriq(in);
            }
            refuse(in, "Ogg", 0, "OggS");
            refuse(in, "CAF", 0, "caff");
            refuse(in, "Wave64", 0, "riff");
            refuse(in, "AMR", 0, "#!AMR");
            refuse(in, "WMA", 0, "0&\u00b2u");
            refuse(in, "WebM or Matroska", 0, "\u001aE\u00df\u00a3");
            refuse(in, "AAC", 0, "\u00ff\u00f1", "\u00ff\u00f9");
            refuse(in, "MPEG layer II", 0, "\u00ff\u00fd", "\u00ff\u00f5");
            refuse(in, "M4A or MP4", 4, "ftyp");
            boolean freeFormat = Mp3Frame.isFreeFormat(in);
            return Mp3Source.find(in)
                    .orElseThrow(() -> freeFormat
                            ? in.needsConverting("free-format MP3")
                            : in.refusal("not WAV, FLAC, MP3, AIFF or AU audio; samples without a header"
                                    + " need their encoding and rate stated"));
        } catch (InputException e) {
            in.close();
            throw e;
        }
    }

    private static void skipId3Tags(ByteInput in) {
        while (in.holds(0, "ID3") && in.has(10)) {
            int size = 0;
            for (int i = 6; i < 10; i++) {
                size = size << 7 | (in.peek(i) & 0x7f);
            }
            boolean footer = (in.peek(5) & 0x10) != 0;
            in.skipInHeader(size + (footer ? 20L : 10L));
        }
    }

    private static void refuse(ByteInput in, String format, int offset, String... signatures) {
        if (in.holds(offset, signatures)) {
            throw in.needsConverting(format);
        }
    }
}
