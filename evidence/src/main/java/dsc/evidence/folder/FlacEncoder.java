package dsc.evidence.folder;

import java.util.Arrays;

/**
 * Writes FLAC (RFC 9639) in a single pass. General encoders search for the best predictor, which
 * would take longer than the run; FSK is two tones, and one fourth-order predictor cancels both.
 */
final class FlacEncoder {
    static final int MAGIC = 0x664c6143;
    static final int BLOCK = 4096;
    static final int ORDER = 4;
    static final int PRECISION = 15;
    static final int SHIFT = 11;
    static final int VERBATIM = 1;
    static final int LPC = 32 + ORDER - 1;
    static final int SYNC = 0xfff8;
    /** The block size follows in 16 bits; the rate is the stream's; one channel of 16 bits. */
    static final int FRAME_KIND = 0x7008;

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
        this.out = new byte[64 + 2 * samples.length + 32 * (samples.length / BLOCK + 1)];
    }

    static byte[] encode(Clip clip) {
        FlacEncoder encoder = new FlacEncoder(clip.samples());
        encoder.streamInfo(clip.rate());
        for (int start = 0; start < clip.samples().length; start += BLOCK) {
            encoder.frame(start, Math.min(BLOCK, clip.samples().length - start));
        }
        return Arrays.copyOf(encoder.out, encoder.length);
    }

    private void streamInfo(int rate) {
        put(MAGIC, 32);
        put(0x80000022, 32);
        put(BLOCK, 16);
        put(BLOCK, 16);
        put(0, 24);
        put(0, 24);
        put(rate, 20);
        put(15, 8);
        put(0, 4);
        put(samples.length, 32);
        // No MD5: the file's name is the hash of its samples.
        for (int i = 0; i < 4; i++) {
            put(0, 32);
        }
        align();
    }

    private void frame(int start, int size) {
        int first = length;
        put(SYNC, 16);
        put(FRAME_KIND, 16);
        frameNumber(start / BLOCK);
        put(size - 1, 16);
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

    /** Coded as in UTF-8; three bytes are enough for the longest clip. */
    private void frameNumber(int n) {
        if (n < 0x80) {
            put(n, 8);
        } else if (n < 0x800) {
            put(0xc080 | (n >> 6) << 8 | (n & 0x3f), 16);
        } else {
            put(0xe08080 | (n >> 12) << 16 | (n >> 6 & 0x3f) << 8 | (n & 0x3f), 24);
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
