package dsc.modem.internal.dsp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The audio of one call, copied off the tape without its bias or interference, and with clicks blanked. */
public final class CallAudio {
    /** The level is the magnitude that this share of samples stays under: near a tone's peak, or noise's deviation. */
    private static final double LEVEL_QUANTILE = 0.7;

    private static final int LEVEL_SAMPLES = 256; // samples [speed]
    private static final float CLICK = 4; // times the level, where a click starts [channels]
    private static final float CLICK_OVER = 1.6f; // times the level, where it has died down [channels]
    private static final int CLICK_OVER_SAMPLES = 2; // [channels]
    private static final int BLOCK_BITS = 12; // the stretch that has one level [channels]
    private static final double LEAST_BIAS = 0.08; // of the level [MeasurementTest]

    private static final double DE_EMPHASIS_S = 750e-6; // 6 dB an octave over the speech band

    private final long origin;
    private final int block;
    private final @Nullable BandStop filter;
    private final float bias;
    private final float level;
    private float[] samples = new float[0];
    private int size;

    /** Takes the bias and level from the opening of the call. */
    public CallAudio(SampleHistory tape, Tuning seen, int leadBits, long now, @Nullable BandStop filter) {
        this.filter = filter;
        origin = Math.max((long) seen.edge(-leadBits), tape.first());
        block = (int) (BLOCK_BITS * seen.bitLength());
        long first = Math.max((long) seen.start(), origin);
        long last = Math.min((long) seen.edge(2 * Phasing.BITS), now);
        float[] source = filter == null ? tape.samples() : filter.apply(tape, first, last, now);
        int from = filter == null ? (int) (first - tape.first()) : 0;
        int to = from + (int) (last - first);
        float mean = mean(source, from, to);
        level = level(source, from, to, mean);
        // Tones have a small mean of their own, above all if their phase jumps, and taking it off would bend them.
        bias = Math.abs(mean) > LEAST_BIAS * level ? mean : 0;
    }

    /** A whole recording, as it is. */
    public CallAudio(float[] recording) {
        this(recording, 0);
    }

    private CallAudio(float[] recording, long origin) {
        this.origin = origin;
        filter = null;
        block = recording.length;
        bias = 0;
        level = Float.MAX_VALUE;
        samples = recording;
        size = recording.length;
    }

    /** The same audio with the de-emphasis of an FM receiver undone. */
    public CallAudio emphasised(double rate) {
        double kept = Math.exp(-1 / (DE_EMPHASIS_S * rate));
        return new CallAudio(Maths.floats(size, n -> samples[n] - (n == 0 ? 0 : kept * samples[n - 1])), origin);
    }

    /** The same audio, silent between two positions, and with all after that delayed by some samples. */
    public CallAudio spliced(double from, double to, double delay) {
        int by = (int) Math.round(delay);
        return new CallAudio(
                Maths.floats(size + by, n -> origin + n < from ? samples[n] : origin + n < to ? 0 : samples[n - by]),
                origin);
    }

    /** How far beyond a position the tape must reach for the audio there to be final. */
    public int lag() {
        return filter == null ? 0 : filter.reach();
    }

    /** How much of the spectrum has been filtered out. */
    public double stoppedHz() {
        return filter == null ? 0 : filter.stoppedHz();
    }

    /** Takes the audio up to a position, looking at none beyond {@code known}. */
    public void extend(SampleHistory tape, long until, long known) {
        int wanted = (int) (Math.min(until, tape.end()) - origin);
        if (wanted > samples.length) {
            samples = Arrays.copyOf(samples, wanted + wanted / 6);
        }
        float[] source = filter == null ? tape.samples() : filter.apply(tape, origin + size, origin + wanted, known);
        int offset = filter == null ? (int) (origin - tape.first()) : -size;
        float limit = CLICK * level;
        while (size < wanted) {
            int end = Math.min(wanted, size + block);
            if (!copy(source, offset, samples, size, end, bias, limit)) {
                blank(size, end);
            }
            size = end;
        }
    }

    /** Copies without the bias, and tells whether every sample is a number within a limit. */
    private static boolean copy(float[] source, int offset, float[] target, int from, int to, float bias, float limit) {
        boolean calm = true;
        for (int n = from; n < to; n++) {
            float sample = source[offset + n] - bias;
            target[n] = sample;
            if (!(sample <= limit && sample >= -limit)) {
                calm = false;
            }
        }
        return calm;
    }

    /** The position of the first sample. */
    public long origin() {
        return origin;
    }

    public int size() {
        return size;
    }

    public float[] samples() {
        return samples;
    }

    /** Silences each click until it has died down. A signal that has risen out of a fade is no click. */
    private void blank(int from, int to) {
        float here = Math.max(level, level(samples, Math.max(0, Math.min(from, to - block)), to, 0));
        int calm = CLICK_OVER_SAMPLES;
        for (int n = from; n < to; n++) {
            boolean loud = !(Math.abs(samples[n]) <= here * (calm < CLICK_OVER_SAMPLES ? CLICK_OVER : CLICK));
            samples[n] = loud || calm < CLICK_OVER_SAMPLES ? 0 : samples[n];
            calm = loud ? 0 : calm + 1;
        }
    }

    private static float mean(float[] source, int from, int to) {
        double sum = 0;
        for (int n = from; n + 3 < to; n += 4) {
            float four = (source[n] + source[n + 1]) + (source[n + 2] + source[n + 3]);
            sum += Float.isFinite(four) ? four : 0;
        }
        return (float) (sum / Math.max(1, (to - from) / 4 * 4));
    }

    private static float level(float[] source, int from, int to, float mean) {
        double[] magnitudes = new double[Math.max(0, Math.min(LEVEL_SAMPLES, to - from))];
        for (int i = 0; i < magnitudes.length; i++) {
            // Steps of the golden ratio never fall in with a tone's period.
            double turns = i * 0.6180339887;
            float x = source[from + (int) ((turns - (int) turns) * (to - from))];
            magnitudes[i] = Float.isFinite(x) ? Math.abs(x - mean) : 0;
        }
        return magnitudes.length == 0 ? 0 : (float) Maths.quantile(magnitudes, LEVEL_QUANTILE);
    }
}
