package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;

/**
 * Fits the bit clock to the levels of the tones alone, so it needs no continuous phase.
 *
 * @param delay how late, in bits, the clock is at {@code pivot}
 * @param stretch the fraction by which bits are longer than assumed
 * @param deviation the standard deviation of {@code stretch}
 */
public record ClockFit(double pivot, double delay, double stretch, double deviation) {
    private static final int SEGMENT = 10; // bits
    private static final double NEAR = 0.15; // bits [tolerance]
    private static final double FAR = 0.35; // bits [tolerance]
    private static final double SIGNIFICANT = 4; // deviations [sensitivity, tolerance]

    /**
     * At each edge, compares what the bit before loses by being sampled late with what the bit after loses
     * by being sampled early, and draws a line through the results.
     */
    public static ClockFit of(ToneTrack track, Tuning tuning, BitGuess guess) {
        int segments = guess.count() / SEGMENT;
        double[] delays = new double[segments];
        double[] edges = new double[segments];
        double slope = 0;
        double previous = 0;
        for (int k = 0; k < segments * SEGMENT; k++) {
            double onTime = contrast(track, tuning, guess, k, 0);
            if (k > 0 && guess.used(k) && guess.used(k - 1)) {
                double lateNear = previous - contrast(track, tuning, guess, k - 1, NEAR);
                double lateFar = previous - contrast(track, tuning, guess, k - 1, FAR);
                double earlyNear = onTime - contrast(track, tuning, guess, k, -NEAR);
                double earlyFar = onTime - contrast(track, tuning, guess, k, -FAR);
                delays[k / SEGMENT] += (earlyNear + earlyFar - lateNear - lateFar) / 2;
                slope += (earlyFar - earlyNear + lateFar - lateNear) / (FAR - NEAR);
                edges[k / SEGMENT]++;
            }
            previous = onTime;
        }
        double total = Maths.sum(edges);
        if (!(slope > 0) || total < SEGMENT) {
            return new ClockFit(0, 0, 0, 1);
        }
        for (int i = 0; i < segments; i++) {
            delays[i] = edges[i] == 0 ? 0 : delays[i] / edges[i] * total / slope;
        }
        return line(delays, edges);
    }

    private static double contrast(ToneTrack track, Tuning tuning, BitGuess guess, int bit, double delay) {
        return (guess.y(bit) ? 1 : -1) * track.contrast(tuning.edge(bit + delay), tuning.bitLength());
    }

    private static ClockFit line(double[] delays, double[] weights) {
        double total = Maths.sum(weights);
        double pivot = 0;
        double delay = 0;
        int points = 0;
        for (int i = 0; i < delays.length; i++) {
            pivot += weights[i] * (i + 0.5) * SEGMENT / total;
            delay += weights[i] * delays[i] / total;
            points += weights[i] > 0 ? 1 : 0;
        }
        if (points < 5) { // too few to show their own scatter
            return new ClockFit(pivot, delay, 0, 1);
        }
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < delays.length; i++) {
            double x = (i + 0.5) * SEGMENT - pivot;
            xx += weights[i] * x * x;
            xy += weights[i] * x * (delays[i] - delay);
            yy += weights[i] * Maths.square(delays[i] - delay);
        }
        return new ClockFit(pivot, delay, xy / xx, Math.sqrt(Math.max(0, yy - xy * xy / xx) / (points - 2) / xx));
    }

    public Tuning applied(Tuning tuning) {
        return stretched(tuning, Maths.clamp(stretch, 0.01));
    }

    /** As {@link #applied}, but the rate is the nominal one unless the fit shows otherwise. */
    public Tuning appliedWithDoubt(Tuning tuning, double nominalBaud) {
        double toNominal = tuning.baud() / nominalBaud - 1;
        boolean nominal = Math.abs(stretch - toNominal) < SIGNIFICANT * deviation;
        return nominal ? stretched(tuning, toNominal) : applied(tuning);
    }

    private Tuning stretched(Tuning tuning, double by) {
        return tuning.retimed(Maths.clamp(delay, 0.4) - by * pivot, by);
    }
}
