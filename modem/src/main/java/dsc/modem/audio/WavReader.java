package dsc.modem.audio;

import java.nio.ByteOrder;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** RIFF, RIFX, RF64 and BW64. The sizes in a header are taken as hints, since recorders leave them wrong. */
final class WavReader {
    static final int PCM = 1;
    static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int EXTENSIBLE = 0xfffe;

    /** What recorders put for a size that they do not know yet. */
    private static final Set<Long> PLACEHOLDERS = Set.of(0L, 0x7fffffffL, 0x80000000L, 0xffffffffL);

    /** SoX puts this, rounded down to a whole frame. */
    private static final long SOX_PLACEHOLDER = 0x7ffff000L;

    private final ByteInput in;
    private long dataBytes;

    WavReader(ByteInput in) {
        this.in = in;
    }

    AudioSource open() {
        in.buffer().order(in.holds(0, "RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(12);
        PcmFormat format = null;
        long size64 = 0;
        RecordingMetadata metadata = RecordingMetadata.NONE;
        while (true) {
            String id = in.code();
            long size = in.unsignedInt();
            long start = in.position();
            if (id.equals("data")) {
                if (format == null) {
                    throw in.needsConverting("a WAV with no fmt chunk before its data");
                }
                boolean unknown =
                        PLACEHOLDERS.contains(size) || size == SOX_PLACEHOLDER - SOX_PLACEHOLDER % format.frameBytes();
                dataBytes = size64 > 0 ? size64 : unknown ? PcmSource.TO_THE_END : size;
                PcmSource source = new PcmSource(in, format, dataBytes, this::nextRun);
                source.metadata = metadata;
                return source;
            } else if (id.equals("fmt ")) {
                format = format(size);
            } else if (id.equals("auxi")) {
                metadata = SdrHeaders.auxi(in, size);
            } else if (id.equals("kiwi")) {
                metadata = metadata.or(SdrHeaders.KIWI);
            } else if (id.equals("ds64") && size >= 16) {
                in.skip(8);
                size64 = in.header(8).getLong();
            }
            in.skipInHeader(size - (in.position() - start));
            in.skip(padding(size));
        }
    }

    private PcmFormat format(long size) {
        if (size < 16) {
            throw in.refusal("its fmt chunk has " + size + " bytes, but needs 16");
        }
        int tag = in.unsignedShort();
        int channels = in.unsignedShort();
        long rate = in.unsignedInt();
        in.skip(4);
        int frameBytes = in.unsignedShort();
        int bits = in.unsignedShort();
        if (tag == EXTENSIBLE && size >= 28) {
            in.skip(8);
            // The tag is the GUID's first field, of 32 bits; some writers of RIFX put it in the first 16.
            int field = in.header(4).getInt();
            tag = (field | field >>> 16) & 0xffff;
        }
        in.checkLayout(rate, channels);
        // 24 bits are sometimes stored in four bytes, which only the frame size tells.
        int bytes = bits == 24 && frameBytes == 4 * channels ? 4 : (bits + 7) / 8;
        return new PcmFormat(encoding(tag, bytes), (int) rate, channels);
    }

    private Encoding encoding(int tag, int bytes) {
        Stream<Encoding> candidates =
                switch (tag) {
                    case PCM -> Stream.of(Encoding.U8, Encoding.S16, Encoding.S24, Encoding.S32);
                    case FLOAT -> Stream.of(Encoding.F32, Encoding.F64);
                    case A_LAW -> Stream.of(Encoding.A_LAW);
                    case MU_LAW -> Stream.of(Encoding.MU_LAW);
                    default -> throw in.needsConverting("a compressed WAV (format 0x%04x)".formatted(tag));
                };
        return candidates
                .filter(candidate -> candidate.bytes() == bytes)
                .findFirst()
                .orElseThrow(() -> in.needsConverting("a WAV with " + bytes + " bytes a sample"));
    }

    /** Not every writer pads a chunk of odd size. */
    private int padding(long size) {
        return size % 2 == 1 && !isCodeCharacter(in.peek(0)) ? 1 : 0;
    }

    /**
     * A KiwiSDR writes many data chunks. And what is no chunk at all is more audio, behind a header
     * that was last updated before a crash, or whose size wrapped round at 4 GB.
     */
    private long nextRun() {
        int padding = padding(dataBytes);
        if (!in.has(padding + 8) || in.holds(padding, "ID3", "TAG")) {
            return -1;
        }
        if (!chunkAt(padding)) {
            return PcmSource.TO_THE_END;
        }
        in.skip(padding);
        while (in.has(8) && chunkAt(0)) {
            String id = in.code();
            long size = in.unsignedInt();
            if (id.equals("data")) {
                dataBytes = size;
                return size;
            }
            in.skip(size);
            in.skip(padding(size));
        }
        return -1;
    }

    private boolean chunkAt(int offset) {
        // Samples can spell a name by chance, but hardly a modest size as well.
        return IntStream.range(0, 4).allMatch(i -> isCodeCharacter(in.peek(offset + i)))
                && Integer.toUnsignedLong(in.buffer().getInt(in.buffer().position() + offset + 4))
                        <= AudioFiles.MAX_HEADER_BYTES;
    }

    private static boolean isCodeCharacter(int c) {
        return c == ' ' || c == '_' || (c > 0 && c < 128 && Character.isLetterOrDigit(c));
    }
}
