package dsc.evidence.folder;

import java.util.Arrays;

/**
 * Writes FLAC (RFC 9639) in a single pass. General encoders search for the best predictor, which
 * would take longer than the run; FSK is two tones, and one fourth-order predictor cancels both.
 */
final class FlacEncoder {
    static final int BLOCK = 4096;
    static final int ORDER = 4;
    static final int PRECISION = 15;
    static final int SHIFT = 11;
    static final int VERBATIM = 1;
    static final int LPC = 32 + ORDER - 1;
    /** Frames are numbered by their first sample. Were they counted, Chromium could not seek into the last. */
    static final int SYNC = 0xfff9;

    static final int HEADER_BYTES = 64;

    private static final int MAGIC = 0x664c6143;
    private static final int RATE_IN_HZ = 0xd;
    private static final int RATE_IN_TENS = 0xe;
    private static final int LARGEST_RICE = 14;
    private static final int PARTITION_ORDER = 4;
    private static final int[] CRC8 = crcTable(0x07, 8);
    private static final int[] CRC16 = crcTable(0x8005, 16);

    private final short[] samples;
    private final int[] folded = new int[BLOCK];
    private final byte[] out;
    private int length;
    private long pending;
    private int pendingBits;

    private FlacEncoder(short[] samples) {
        this.samples = samples;
        this.out = new byte[128 + 2 * samples.length + 32 * (samples.length / BLOCK + 1)];
    }

    static byte[] encode(Clip clip) {
        FlacEncoder encoder = new FlacEncoder(clip.samples());
        encoder.streamInfo(clip.rate(), clip.samples().length);
        encoder.seekTable(clip.samples().length);
        for (int start = 0; start < clip.samples().length; start += BLOCK) {
            encoder.frame(clip.rate(), start, Math.min(BLOCK, clip.samples().length - start));
        }
        return Arrays.copyOf(encoder.out, encoder.length);
    }

    /** All that comes before the first frame. */
    static byte[] header(int rate, int count) {
        FlacEncoder encoder = new FlacEncoder(new short[0]);
        encoder.streamInfo(rate, count);
        encoder.seekTable(count);
        return Arrays.copyOf(encoder.out, HEADER_BYTES);
    }

    /**
     * What follows a frame's sync code: the block size and the rate will each come in 16 bits; one
     * channel of 16 bits. Some players need the rate in every frame.
     */
    static int frameKind(int rate) {
        int rateCode = rate <= 0xffff ? RATE_IN_HZ : rate % 10 == 0 && rate / 10 <= 0xffff ? RATE_IN_TENS : 0;
        return 0x7008 | rateCode << 8;
    }

    /** The rate as a frame states it; 0 where it cannot. */
    static int frameRate(int rate) {
        return switch (frameKind(rate) >> 8 & 0xf) {
            case RATE_IN_HZ -> rate;
            case RATE_IN_TENS -> rate / 10;
            default -> 0;
        };
    }

    private void streamInfo(int rate, int count) {
        put(MAGIC, 32);
        put(0x00000022, 32);
        put(BLOCK, 16);
        put(BLOCK, 16);
        put(0, 24);
        put(0, 24);
        put(rate, 20);
        put(15, 8);
        put(0, 4);
        put(count, 32);
        // No MD5: the file's name is the hash of its samples.
        for (int i = 0; i < 4; i++) {
            put(0, 32);
        }
        align();
    }

    /** One point, at the start. Without it Chromium searches for frames, and fails in a short clip. */
    private void seekTable(int count) {
        put(0x83000012, 32);
        for (int i = 0; i < 4; i++) {
            put(0, 32);
        }
        put(Math.min(BLOCK, count), 16);
        align();
    }

    private void frame(int rate, int start, int size) {
        int first = length;
        put(SYNC, 16);
        put(frameKind(rate), 16);
        sampleNumber(start);
        put(size - 1, 16);
        put(frameRate(rate), frameRate(rate) == 0 ? 0 : 16);
        align();
        put(crc(CRC8, 8, first), 8);
        if (size <= ORDER || !predicted(start, size)) {
            put(VERBATIM << 1, 8);
            putSamples(start, size);
        }
        align();
        put(crc(CRC16, 16, first), 16);
        align();
    }

    /** Coded as UTF-8 codes a character. */
    private void sampleNumber(int n) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(n);
        int more = bits <= 7 ? 0 : (bits - 2) / 5;
        put(more == 0 ? n : (0xff80 >> more & 0xff) | (n >> (6 * more)), 8);
        for (int i = more - 1; i >= 0; i--) {
            put(0x80 | ((n >> (6 * i)) & 0x3f), 8);
        }
    }

    /** Writes the block as prediction errors, unless that would be longer than the samples. */
    private boolean predicted(int start, int size) {
        int[] c = Predictor.fit(samples, start, size);
        for (int i = ORDER, at = start + ORDER; i < size; i++, at++) {
            int error = samples[at] - Predictor.predict(c, samples, at);
            folded[i] = (error << 1) ^ (error >> 31);
        }
        int order = size == BLOCK ? PARTITION_ORDER : 0;
        int span = size >> order;
        int[] rice = new int[1 << order];
        long bits = ORDER * (16 + PRECISION) + 15;
        for (int p = 0; p < rice.length; p++) {
            long sum = 0;
            for (int i = Math.max(ORDER, p * span); i < (p + 1) * span; i++) {
                sum += folded[i];
            }
            rice[p] = Math.min(LARGEST_RICE, 63 - Long.numberOfLeadingZeros(sum / span | 1));
            bits += 4 + (long) span * (rice[p] + 1) + (sum >> rice[p]);
        }
        if (bits >= 16L * size) {
            return false;
        }
        put(LPC << 1, 8);
        putSamples(start, ORDER);
        put(PRECISION - 1, 4);
        put(SHIFT, 5);
        for (int coefficient : c) {
            put(coefficient & ((1 << PRECISION) - 1), PRECISION);
        }
        put(order, 6);
        for (int p = 0; p < rice.length; p++) {
            put(rice[p], 4);
            putRice(Math.max(ORDER, p * span), (p + 1) * span, rice[p]);
        }
        return true;
    }

    private void putRice(int from, int to, int k) {
        int stop = 1 << k;
        for (int i = from; i < to; i++) {
            int zeros = folded[i] >>> k;
            for (; zeros > 16; zeros -= 16) {
                put(0, 16);
            }
            put(stop | (folded[i] & (stop - 1)), zeros + 1 + k);
        }
    }

    private void putSamples(int start, int count) {
        for (int i = start; i < start + count; i++) {
            put(samples[i] & 0xffff, 16);
        }
    }

    private void put(int value, int bits) {
        pending = pending << bits | Integer.toUnsignedLong(value);
        pendingBits += bits;
        if (pendingBits >= 32) {
            pendingBits -= 32;
            int word = (int) (pending >>> pendingBits);
            out[length] = (byte) (word >> 24);
            out[length + 1] = (byte) (word >> 16);
            out[length + 2] = (byte) (word >> 8);
            out[length + 3] = (byte) word;
            length += 4;
        }
    }

    private void align() {
        put(0, -pendingBits & 7);
        while (pendingBits > 0) {
            pendingBits -= 8;
            out[length++] = (byte) (pending >>> pendingBits);
        }
    }

    private int crc(int[] table, int width, int from) {
        int crc = 0;
        for (int i = from; i < length; i++) {
            crc = crc << 8 ^ table[(crc >> (width - 8) ^ out[i]) & 0xff];
        }
        return crc & ((1 << width) - 1);
    }

    private static int[] crcTable(int polynomial, int width) {
        int[] table = new int[256];
        for (int i = 0; i < table.length; i++) {
            int crc = i << (width - 8);
            for (int bit = 0; bit < 8; bit++) {
                crc = crc << 1 ^ ((crc >> (width - 1) & 1) == 1 ? polynomial : 0);
            }
            table[i] = crc & ((1 << width) - 1);
        }
        return table;
    }
}
