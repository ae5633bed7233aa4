package dsc.modem.audio;

import java.nio.ByteBuffer;
import java.util.List;

/** Uncompressed samples, whatever header they came behind. */
final class PcmSource implements AudioSource {
    /** The length of data that runs to the end of the input. */
    static final long TO_THE_END = Long.MAX_VALUE;

    /** What a container has after a run of samples. */
    interface Sequel {
        /** Moves to the next run and gives its length in bytes; negative if there is none. */
        long nextRun();
    }

    private final ByteInput in;
    private final PcmFormat format;
    private final Sequel sequel;
    private final short[] shorts = new short[ByteInput.CAPACITY / 2];
    private long left;
    private boolean open;
    private List<String> warnings = List.of();

    PcmSource(ByteInput in, PcmFormat format, long bytes) {
        this(in, format, bytes, () -> -1);
    }

    PcmSource(ByteInput in, PcmFormat format, long bytes, Sequel sequel) {
        in.checkLayout(format.rate(), format.channels());
        this.in = in;
        this.format = format;
        this.sequel = sequel;
        start(bytes);
    }

    @Override
    public int rate() {
        return format.rate();
    }

    @Override
    public int channels() {
        return format.channels();
    }

    @Override
    public int read(float[] samples) {
        int frameBytes = format.frameBytes();
        while (left >= 0 && left < frameBytes) {
            in.skip(left);
            start(sequel.nextRun());
        }
        if (left < 0) {
            return -1;
        }
        if (!in.has(frameBytes)) {
            if (!open) {
                warnings = List.of("the file is cut short: its header promises " + left + " more bytes");
            }
            return -1;
        }
        ByteBuffer bytes = in.buffer();
        int frames = Math.min((int) Math.min(left, bytes.remaining()) / frameBytes, samples.length / channels());
        left -= (long) frames * frameBytes;
        convert(bytes, samples, frames * channels());
        return frames;
    }

    private void start(long bytes) {
        left = bytes;
        open = bytes == TO_THE_END;
    }

    private void convert(ByteBuffer bytes, float[] samples, int count) {
        Encoding encoding = format.encoding();
        if (encoding == Encoding.S16) {
            // The usual case: one bulk copy, then a loop that the compiler turns into vector code.
            bytes.asShortBuffer().get(shorts, 0, count);
            bytes.position(bytes.position() + 2 * count);
            scale(shorts, samples, count);
        } else {
            for (int i = 0; i < count; i++) {
                samples[i] = encoding.get(bytes);
            }
        }
    }

    private static void scale(short[] from, float[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = from[i] * 0x1p-15f;
        }
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        in.close();
    }
}
