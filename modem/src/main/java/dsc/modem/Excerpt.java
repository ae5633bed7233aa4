package dsc.modem;

import java.util.Arrays;

/** The audio of one call, copied off the tape without its bias and with clicks blanked. */
final class Excerpt {
    /** Times the mean magnitude: over five deviations of noise, and four times the peak of a tone. */
    private static final float CLICK = 6.5f;

    private final long origin;
    private final float bias;
    private final float limit;
    private float[] samples = new float[0];
    private int size;

    /** Takes the bias and level from a stretch in which the call is surely present. */
    Excerpt(Tape tape, long from, long typicalFrom, long typicalTo) {
        origin = Math.max(from, tape.first());
        int first = (int) (Math.max(typicalFrom, origin) - tape.first());
        int last = (int) (Math.min(typicalTo, tape.end()) - tape.first());
        float[] source = tape.samples();
        double sum = 0;
        for (int n = first; n < last; n++) {
            sum += Float.isFinite(source[n]) ? source[n] : 0;
        }
        double mean = sum / Math.max(1, last - first);
        double magnitude = 0;
        for (int n = first; n < last; n++) {
            magnitude += Float.isFinite(source[n]) ? Math.abs(source[n] - mean) : 0;
        }
        magnitude /= Math.max(1, last - first);
        // The mean of a stretch of clean tones is not quite zero, and taking it off would bend them.
        bias = Math.abs(mean) > 0.02 * magnitude ? (float) mean : 0;
        limit = (float) (CLICK * magnitude);
    }

    /** A whole recording, as it is. */
    Excerpt(float[] recording) {
        origin = 0;
        bias = 0;
        limit = Float.MAX_VALUE;
        samples = recording;
        size = recording.length;
    }

    void extend(Tape tape, long until) {
        int wanted = (int) (Math.min(until, tape.end()) - origin);
        if (wanted <= size) {
            return;
        }
        if (wanted > samples.length) {
            samples = Arrays.copyOf(samples, size == 0 ? wanted : wanted + wanted / 3);
        }
        float[] source = tape.samples();
        int offset = (int) (origin - tape.first());
        for (int n = size; n < wanted; n++) {
            float x = source[offset + n] - bias;
            samples[n] = Math.abs(x) <= limit ? x : 0;
        }
        size = wanted;
    }

    /** The position of the first sample. */
    long origin() {
        return origin;
    }

    int size() {
        return size;
    }

    float[] samples() {
        return samples;
    }
}
