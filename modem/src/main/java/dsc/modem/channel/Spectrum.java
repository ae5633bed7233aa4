package dsc.modem.channel;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The positive frequencies of a piece of audio, from which its analytic signal is made. */
final class Spectrum {
    /** Silence after the audio, so that what a filter spreads does not wrap round to the start. */
    private static final double PADDING_S = 0.05;

    private final double[][] bins;
    private final double hzPerBin;

    Spectrum(float[] samples, int rate) {
        int size = Integer.highestOneBit(samples.length + (int) (PADDING_S * rate) + 1) * 2;
        bins = new double[2][size];
        for (int i = 0; i < samples.length; i++) {
            bins[0][i] = samples[i];
        }
        FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
        hzPerBin = (double) rate / size;
    }

    /** The real and the imaginary part of the audio, filtered by a gain at each frequency and delayed. */
    double[][] analytic(DoubleUnaryOperator gainAtHz, double delayS) {
        int size = bins[0].length;
        double[][] result = new double[2][size];
        for (int k = 0; k <= size / 2; k++) {
            double hz = k * hzPerBin;
            double gain = gainAtHz.applyAsDouble(hz) * (k == 0 || k == size / 2 ? 1 : 2);
            double cos = gain * Math.cos(2 * Math.PI * hz * delayS);
            double sin = gain * Math.sin(2 * Math.PI * hz * delayS);
            result[0][k] = bins[0][k] * cos + bins[1][k] * sin;
            result[1][k] = bins[1][k] * cos - bins[0][k] * sin;
        }
        FastFourierTransformer.transformInPlace(result, DftNormalization.STANDARD, TransformType.INVERSE);
        return result;
    }
}
