package dsc.modem.channel;

import dsc.modem.internal.dsp.Fourier;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The positive frequencies of a piece of audio, from which its analytic signal is made. */
final class AnalyticSignal {
    /** Silence after the audio, so that what a filter spreads does not wrap round to the start. */
    private static final double PADDING_S = 0.05;

    private final double[] bins;
    private final double hzPerBin;

    AnalyticSignal(float[] samples, int rate) {
        int size = Integer.highestOneBit(samples.length + (int) (PADDING_S * rate) + 1) * 2;
        bins = new double[2 * size];
        Arrays.setAll(bins, i -> i % 2 == 0 && i / 2 < samples.length ? samples[i / 2] : 0);
        Fourier.of(size).complexForward(bins);
        hzPerBin = (double) rate / size;
    }

    /** The real and the imaginary part of each sample by turns, filtered by a gain at each frequency and delayed. */
    double[] filtered(DoubleUnaryOperator gainAtHz, double delayS) {
        int size = bins.length / 2;
        double[] result = new double[2 * size];
        for (int k = 0; k <= size / 2; k++) {
            double hz = k * hzPerBin;
            double gain = gainAtHz.applyAsDouble(hz) * (k == 0 || k == size / 2 ? 1 : 2);
            double cos = gain * Math.cos(2 * Math.PI * hz * delayS);
            double sin = gain * Math.sin(2 * Math.PI * hz * delayS);
            result[2 * k] = bins[2 * k] * cos + bins[2 * k + 1] * sin;
            result[2 * k + 1] = bins[2 * k + 1] * cos - bins[2 * k] * sin;
        }
        Fourier.of(size).complexInverse(result, true);
        return result;
    }
}
