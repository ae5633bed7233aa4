package dsc.modem.iq;

import java.util.Arrays;

/**
 * Filters a stream of complex samples and changes its rate by any ratio. It adds no delay: output
 * sample n lies at n / outRate seconds of the input.
 */
final class Resampler {
    /** A Blackman window goes from flat to -74 dB in this many cycles across its length. */
    private static final double TRANSITION_CYCLES = 5.5;

    /** Output times are rounded to this part of a cycle at the band edge. */
    private static final int STEPS_PER_CYCLE = 2048; // an error of at most 0.0015 radian

    private final double step;
    private final int half;
    private final float[][] taps;
    private float[] held;
    private long firstHeld;
    private long received;
    private long produced;

    Resampler(double inRate, double outRate, double passHz, double stopHz) {
        step = inRate / outRate;
        half = (int) Math.ceil(TRANSITION_CYCLES / 2 * inRate / (stopHz - passHz));
        int phases = step == Math.rint(step) ? 1 : (int) Math.ceil(STEPS_PER_CYCLE * passHz / inRate);
        taps = new float[phases + 1][];
        for (int phase = 0; phase <= phases; phase++) {
            taps[phase] = lowPass((passHz + stopHz) / 2 / inRate, (double) phase / phases);
        }
        held = new float[2 * half];
        firstHeld = -half;
    }

    /** The output that this much input completes; after the last input, all that is left. */
    float[] accept(float[] iq, boolean last) {
        int silence = last ? half + 1 : 0;
        float[] input = Arrays.copyOf(held, held.length + iq.length + 2 * silence);
        System.arraycopy(iq, 0, input, held.length, iq.length);
        received += iq.length / 2;
        long end = (long) Math.ceil((received + silence - half - 1) / step);
        float[] output = new float[2 * (int) Math.max(0, end - produced)];
        for (int n = 0; n < output.length; n += 2) {
            double time = produced++ * step;
            long whole = (long) time;
            float[] weights = taps[(int) ((time - whole) * (taps.length - 1) + 0.5)];
            convolve(input, 2 * (int) (whole - half + 1 - firstHeld), weights, output, n);
        }
        long keepFrom = Math.min((long) (produced * step) - half, received);
        held = Arrays.copyOfRange(input, 2 * (int) (keepFrom - firstHeld), input.length);
        firstHeld = keepFrom;
        return output;
    }

    /** Two sums a channel, so that one addition need not wait for the one before. */
    private static void convolve(float[] input, int from, float[] weights, float[] output, int to) {
        float evenI = 0;
        float evenQ = 0;
        float oddI = 0;
        float oddQ = 0;
        for (int k = 0; k < weights.length; k += 2) {
            int at = from + 2 * k;
            evenI += weights[k] * input[at];
            evenQ += weights[k] * input[at + 1];
            oddI += weights[k + 1] * input[at + 2];
            oddQ += weights[k + 1] * input[at + 3];
        }
        output[to] = evenI + oddI;
        output[to + 1] = evenQ + oddQ;
    }

    private float[] lowPass(double cutOff, double fraction) {
        float[] weights = new float[2 * half];
        for (int k = 0; k < weights.length; k++) {
            double x = Math.PI * (k - half + 1 - fraction);
            double window = 0.42 + 0.5 * Math.cos(x / half) + 0.08 * Math.cos(2 * x / half);
            weights[k] = (float) (window * (x == 0 ? 2 * cutOff : Math.sin(2 * cutOff * x) / x));
        }
        return weights;
    }
}
