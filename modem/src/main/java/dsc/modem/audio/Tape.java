package dsc.modem.audio;

import dsc.modem.internal.dsp.Maths;
import java.util.Arrays;

/** The last 24 seconds of a stream: the longest call, and the time that a decoder takes to report it. */
public final class Tape {
    private static final int SECONDS = 24;
    private static final double MARGIN_S = 0.1;

    private final int rate;
    private final int capacity;
    private float[] loop = new float[0];
    private long written;

    public Tape(int rate) {
        this.rate = rate;
        capacity = SECONDS * rate;
    }

    public void append(float[] samples, int count) {
        if (loop.length < Math.min(capacity, written + count)) {
            loop = Arrays.copyOf(loop, (int) Math.min(capacity, 2 * (written + count)));
        }
        for (int done = 0; done < count; ) {
            int at = (int) (written % capacity);
            int run = Math.min(count - done, capacity - at);
            System.arraycopy(samples, done, loop, at, run);
            done += run;
            written += run;
        }
    }

    /** As much of this stretch, and a tenth of a second on each side, as the tape holds. */
    public Excerpt around(double fromS, double toS) {
        long oldest = Math.max(0, written - capacity);
        long from = Math.min(written, Math.max(oldest, (long) ((fromS - MARGIN_S) * rate)));
        long to = Math.max(from, Math.min(written, (long) ((toS + MARGIN_S) * rate)));
        float[] samples = Maths.floats((int) (to - from), n -> loop[(int) ((from + n) % capacity)]);
        return new Excerpt((double) from / rate, new Audio(rate, samples));
    }
}
