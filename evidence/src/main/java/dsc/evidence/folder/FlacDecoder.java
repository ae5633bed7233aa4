package dsc.evidence.folder;

import static dsc.evidence.folder.FlacEncoder.BLOCK;
import static dsc.evidence.folder.FlacEncoder.ORDER;
import static dsc.evidence.folder.FlacEncoder.PRECISION;

import java.util.Arrays;

/** Reads the FLAC that {@link FlacEncoder} writes and refuses any other. The caller checks the samples' hash. */
final class FlacDecoder {
    private final byte[] in;
    private int next;
    private long window;
    private int windowBits;

    private FlacDecoder(byte[] in) {
        this.in = in;
    }

    static Clip decode(byte[] flac, int mostSamples) {
        FlacDecoder decoder = new FlacDecoder(flac);
        decoder.skipBytes(18);
        int rate = decoder.take(20);
        decoder.take(12);
        int count = decoder.take(32);
        // No sample takes less than one bit.
        require(count >= 0 && count <= mostSamples && count / 8 <= flac.length);
        require(Arrays.equals(Arrays.copyOf(flac, FlacEncoder.HEADER_BYTES), FlacEncoder.header(rate, count)));
        decoder.skipBytes(FlacEncoder.HEADER_BYTES - 26);
        short[] samples = new short[count];
        for (int start = 0; start < count; start += BLOCK) {
            decoder.frame(rate, samples, start, Math.min(BLOCK, count - start));
        }
        require(decoder.next == flac.length && decoder.windowBits == 0);
        return new Clip(samples, rate);
    }

    private void frame(int rate, short[] x, int start, int size) {
        require(take(16) == FlacEncoder.SYNC && take(16) == FlacEncoder.frameKind(rate));
        int lead = take(8);
        skipBytes(Integer.numberOfLeadingZeros(~(lead << 24)) - 1);
        require(take(16) == size - 1);
        skipBytes(FlacEncoder.frameRate(rate) == 0 ? 1 : 3);
        int kind = take(8);
        if (kind == FlacEncoder.VERBATIM << 1) {
            samples(x, start, size);
        } else {
            require(kind == FlacEncoder.LPC << 1 && size > ORDER);
            predicted(x, start, size);
        }
        take(windowBits & 7);
        skipBytes(2);
    }

    private void predicted(short[] x, int start, int size) {
        samples(x, start, ORDER);
        require(take(4) == PRECISION - 1 && take(5) == FlacEncoder.SHIFT);
        int[] c = new int[ORDER];
        for (int i = 0; i < ORDER; i++) {
            c[i] = take(PRECISION) << (32 - PRECISION) >> (32 - PRECISION);
        }
        int order = take(6);
        require(order == 0 || (size == BLOCK && order <= 8));
        int span = size >> order;
        for (int p = 0; p < 1 << order; p++) {
            int k = take(4);
            for (int at = start + Math.max(ORDER, p * span); at < start + (p + 1) * span; at++) {
                int folded = zeros() << k | take(k);
                x[at] = (short) (Predictor.predict(c, x, at) + (folded >>> 1 ^ -(folded & 1)));
            }
        }
    }

    private void samples(short[] x, int start, int count) {
        for (int i = start; i < start + count; i++) {
            x[i] = (short) take(16);
        }
    }

    /** Counts zeros up to a one, and passes it. */
    private int zeros() {
        int zeros = 0;
        while (window == 0) {
            zeros += windowBits;
            windowBits = 0;
            fill(1);
        }
        int more = Long.numberOfLeadingZeros(window);
        window <<= more + 1;
        windowBits -= more + 1;
        return zeros + more;
    }

    private void skipBytes(int count) {
        for (int i = 0; i < count; i++) {
            take(8);
        }
    }

    private int take(int bits) {
        if (windowBits < bits) {
            fill(bits);
        }
        int value = (int) (window >>> 1 >>> (63 - bits));
        window <<= bits;
        windowBits -= bits;
        return value;
    }

    private void fill(int needed) {
        while (windowBits <= 48 && next < in.length) {
            window |= (in[next++] & 0xffL) << (56 - windowBits);
            windowBits += 8;
        }
        require(windowBits >= needed);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("the audio is damaged, or was not written by dsc");
        }
    }
}
