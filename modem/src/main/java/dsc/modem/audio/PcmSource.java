package dsc.modem.audio;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongSupplier;

/** Uncompressed samples, whatever header they came behind. */
final class PcmSource extends BlockSource {
    /** The length of data that runs to the end of the input. */
    static final long TO_THE_END = Long.MAX_VALUE;

    private static final int BLOCK = 1 << 13; // samples: fits the processor's cache [speed]

    private final PcmFormat format;
    private final LongSupplier nextRun;
    private final short[] shorts = new short[BLOCK];
    private final float[] samples = new float[BLOCK];
    private long left;

    PcmSource(ByteInput in, PcmFormat format, long bytes) {
        this(in, format, bytes, () -> -1);
    }

    /** {@code nextRun} moves to the next run of samples and gives its length in bytes; negative if there is none. */
    PcmSource(ByteInput in, PcmFormat format, long bytes, LongSupplier nextRun) {
        super(in);
        layout(format.rate(), format.channels());
        this.format = format;
        this.nextRun = nextRun;
        left = bytes;
    }

    @Override
    boolean advance() {
        int frameBytes = format.frameBytes();
        while (left >= 0 && left < frameBytes) {
            in.skip(left);
            left = nextRun.getAsLong();
        }
        if (left < 0 || !in.has(frameBytes)) {
            if (left >= 0 && left != TO_THE_END) {
                warnings = List.of("the file is cut short: its header promises " + left + " more bytes");
            }
            return false;
        }
        ByteBuffer bytes = in.buffer();
        int frames = Math.min((int) Math.min(left, bytes.remaining()) / frameBytes, BLOCK / channels());
        left -= left == TO_THE_END ? 0 : (long) frames * frameBytes;
        convert(bytes, frames * channels());
        offer(samples, 0, frames * channels());
        return true;
    }

    private static void scale(short[] from, float[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = from[i] * 0x1p-15f;
        }
    }

    private void convert(ByteBuffer bytes, int count) {
        if (format.encoding() == Encoding.S16) {
            // The usual case: one bulk copy, then a plain loop.
            bytes.asShortBuffer().get(shorts, 0, count);
            bytes.position(bytes.position() + 2 * count);
            scale(shorts, samples, count);
        } else {
            for (int i = 0; i < count; i++) {
                samples[i] = format.encoding().get(bytes);
            }
        }
    }
}
