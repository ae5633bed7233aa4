package dsc.bench.calibration;

import dsc.protocol.InputException;
import dsc.protocol.Measurement;

/**
 * One pulse each second. A sound card passes only its edges, perhaps upside down, so the steepest
 * edge of the first seconds is the one that is followed.
 */
final class PulseReference implements ClockReference {
    private static final int LEARNING_S = 4;
    /** A clock is never this far out, so a pulse this far from a whole second is something else. */
    private static final double MOST_ERROR = 0.012;
    /** An edge that no filter has softened can be placed only to a sample. */
    private static final double GRAIN_SAMPLES = 1.5;

    private final int rate;
    private final float[] opening;
    private final ClockMarks marks = new ClockMarks();
    private int learned;
    private double threshold;
    private long position;
    private double last;
    private double beforeLast;
    private double lastSlope;
    private double lastEdgeS = Double.NaN;
    private long second;
    private boolean irregular;

    PulseReference(int rate) {
        this.rate = rate;
        this.opening = new float[LEARNING_S * rate];
    }

    @Override
    public void accept(float sample) {
        if (learned == opening.length) {
            follow(sample);
            return;
        }
        opening[learned++] = sample;
        if (learned == opening.length) {
            for (int i = 2; i < opening.length; i++) {
                double half = (opening[i] - opening[i - 2]) / 2.0;
                threshold = Math.abs(half) > Math.abs(threshold) ? half : threshold;
            }
            for (float early : opening) {
                follow(early);
            }
        }
    }

    @Override
    public Measurement clockPpm() {
        if (irregular || marks.count() <= ClockMarks.SHORTEST_S) {
            throw new InputException("no regular pulse each second lasts over " + ClockMarks.SHORTEST_S
                    + " s from its start; check the channel and the cable, and that the GNSS receiver has a fix");
        }
        return marks.gain(GRAIN_SAMPLES / rate, 1);
    }

    private void follow(float sample) {
        double slope = (sample - beforeLast) / threshold;
        // The first samples of a recording make an edge of their own.
        if (position > rate / 100 && slope >= 1 && lastSlope < 1) {
            edge((position - (slope - 1) / (slope - lastSlope)) / rate);
        }
        beforeLast = last;
        last = sample;
        lastSlope = slope;
        position++;
    }

    private void edge(double cardS) {
        if (!Double.isNaN(lastEdgeS)) {
            double gapS = cardS - lastEdgeS;
            if (gapS < MOST_ERROR) {
                return;
            }
            long seconds = Math.round(gapS);
            irregular |= Math.abs(gapS - seconds) > MOST_ERROR * seconds;
            second += seconds;
        }
        lastEdgeS = cardS;
        if (!irregular) {
            marks.add((double) second, cardS);
        }
    }
}
