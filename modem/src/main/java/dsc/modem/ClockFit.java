package dsc.modem;

/**
 * Fits the bit clock to the changes of tone alone, so it needs no continuous phase.
 *
 * @param delay how late, in bits, the clock is at {@code pivot}
 * @param stretch the fraction by which bits are longer than assumed
 * @param deviation the standard deviation of {@code stretch}
 */
record ClockFit(double pivot, double delay, double stretch, double deviation) {
    private static final int SEGMENT = 20;
    private static final double REACH = 0.25;
    private static final double SIGNIFICANT = 3;

    /** Compares early and late sampling in each segment, and draws a line through the results. */
    static ClockFit of(ToneTrack track, Tuning tuning, Guess guess) {
        int segments = guess.count() / SEGMENT;
        double[] slope = new double[segments];
        double[] edges = new double[segments];
        double curvature = 0;
        for (int k = 1; k < segments * SEGMENT; k++) {
            if (guess.y(k) != guess.y(k - 1) && guess.used(k) && guess.used(k - 1)) {
                // A window centred on a change of tone holds as much of one as of the other.
                double sign = guess.y(k) ? 1 : -1;
                double early = sign * track.contrast(tuning.edge(k - 0.5 - REACH), tuning.bitLength());
                double late = sign * track.contrast(tuning.edge(k - 0.5 + REACH), tuning.bitLength());
                slope[k / SEGMENT] -= (early + late) / 2;
                curvature += (late - early) / (2 * REACH);
                edges[k / SEGMENT]++;
            }
        }
        double total = Maths.sum(edges);
        if (!(curvature > 0) || total < 10) {
            return new ClockFit(0, 0, 0, 1);
        }
        for (int i = 0; i < segments; i++) {
            slope[i] = edges[i] == 0 ? 0 : slope[i] / edges[i] * total / curvature;
        }
        return line(slope, edges);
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
        if (points < 5) {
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

    Tuning applied(Tuning tuning) {
        return stretched(tuning, Maths.clamp(stretch, 0.01));
    }

    /** As {@link #applied}, but the rate is the nominal one unless the fit shows otherwise. */
    Tuning appliedWithDoubt(Tuning tuning, double nominalBaud) {
        double toNominal = tuning.baud() / nominalBaud - 1;
        boolean nominal = Math.abs(stretch - toNominal) < SIGNIFICANT * deviation && Math.abs(toNominal) < 0.004;
        return nominal ? stretched(tuning, toNominal) : applied(tuning);
    }

    private Tuning stretched(Tuning tuning, double by) {
        return tuning.retimed(Maths.clamp(delay, 0.4) - by * pivot, by);
    }
}
