package dsc.modem.audio;

import org.jspecify.annotations.Nullable;

/**
 * The header of an MPEG audio layer III frame (ISO/IEC 11172-3 §2.4.1.3).
 *
 * @param bytes the length of the whole frame
 */
record Mp3Frame(int rate, int channels, int bytes) {
    private static final int[] RATES = {44100, 48000, 32000};
    private static final int[] MPEG_1_KBITS = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320};
    private static final int[] MPEG_2_KBITS = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160};

    /** The frame that starts this far ahead, if one does. */
    static @Nullable Mp3Frame at(ByteInput in, int offset) {
        if (in.peek(offset) != 0xff || !in.has(offset + 4) || (in.peek(offset + 1) & 0xe6) != 0xe2) {
            return null;
        }
        int version = (in.peek(offset + 1) >> 3) & 3;
        int third = in.peek(offset + 2);
        int bitRate = third >> 4;
        int rateIndex = (third >> 2) & 3;
        if (version == 1 || bitRate == 0 || bitRate == 15 || rateIndex == 3) {
            return null;
        }
        int rate = RATES[rateIndex] >> (version == 3 ? 0 : version == 2 ? 1 : 2);
        int bytes = version == 3 ? 144_000 * MPEG_1_KBITS[bitRate] / rate : 72_000 * MPEG_2_KBITS[bitRate] / rate;
        return new Mp3Frame(rate, in.peek(offset + 3) >> 6 == 3 ? 1 : 2, bytes + ((third >> 1) & 1));
    }

    /** Whether a frame starts here whose header leaves its bit rate open, which the decoder cannot follow. */
    static boolean isFreeFormat(ByteInput in) {
        return in.has(4) && in.peek(0) == 0xff && (in.peek(1) & 0xe6) == 0xe2 && in.peek(2) >> 4 == 0;
    }

    /** Samples in each channel. */
    int samples() {
        return rate >= 32000 ? 1152 : 576;
    }

    /** Where the side information ends, which is where an encoder puts its tag. */
    int tagOffset() {
        return 4 + (rate >= 32000 ? (channels == 1 ? 17 : 32) : (channels == 1 ? 9 : 17));
    }

    boolean matches(@Nullable Mp3Frame other) {
        return other != null && other.rate == rate && other.channels == channels;
    }
}
