package dsc.cli.input;

import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.Encoding;
import dsc.modem.audio.PcmFormat;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Little-endian samples with no header: mono audio, or IQ where the name starts with C. */
public enum RawFormat {
    U8(Encoding.U8, 1, "u8"),
    S16(Encoding.S16, 1, "s16", "raw", "pcm"),
    S32(Encoding.S32, 1, "s32"),
    F32(Encoding.F32, 1, "f32"),
    CU8(Encoding.U8_SDR, 2, "cu8"),
    CS8(Encoding.S8, 2, "cs8"),
    CS16(Encoding.S16, 2, "cs16"),
    CF32(Encoding.F32, 2, "cf32", "cfile");

    private final Encoding encoding;
    private final int channels;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    RawFormat(Encoding encoding, int channels, String... extensions) {
        this.encoding = encoding;
        this.channels = channels;
        this.extensions = List.of(extensions);
    }

    public static Optional<RawFormat> named(Path file) {
        String extension = AudioFiles.extension(file);
        return Arrays.stream(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst();
    }

    boolean isIq() {
        return channels == 2;
    }

    public PcmFormat at(int rate) {
        return new PcmFormat(encoding, rate, channels);
    }
}
