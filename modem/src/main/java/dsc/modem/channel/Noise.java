package dsc.modem.channel;

import dsc.modem.internal.dsp.Maths;
import java.util.SplittableRandom;

/** Additive noise. */
public final class Noise {
    /** The time in which an impulse falls to 1/e: a crash of static through a 3 kHz receiver. */
    private static final double IMPULSE_DECAY_S = 0.5e-3;

    private static final int IMPULSE_TIME_CONSTANTS = 6;

    private Noise() {}

    /**
     * The standard deviation of white noise that puts a tone of this peak amplitude at the given
     * Eb/N0. Eb is the signal's power over the bit rate, and N0 the one-sided noise density.
     */
    public static double sigma(double ebN0Db, double amplitude, double baud, int rate) {
        double eb = amplitude * amplitude / 2 / baud;
        double n0 = eb / Math.pow(10, ebN0Db / 10);
        return Math.sqrt(n0 * rate / 2);
    }

    /** Adds white Gaussian noise. The sum is not clipped, and at low Eb/N0 goes well past ±1. */
    public static float[] white(float[] samples, double sigma, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Maths.floats(samples.length, i -> samples[i] + sigma * random.nextGaussian());
    }

    /** Adds decaying bursts of noise at random times; {@code peak} is the RMS level at which each starts. */
    public static float[] impulses(float[] samples, int rate, double perSecond, double peak, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] noisy = samples.clone();
        double decay = IMPULSE_DECAY_S * rate;
        double meanGap = rate / perSecond;
        for (double at = meanGap * random.nextExponential();
                perSecond > 0 && at < noisy.length;
                at += meanGap * random.nextExponential()) {
            for (int i = 0; i < IMPULSE_TIME_CONSTANTS * decay && (int) at + i < noisy.length; i++) {
                noisy[(int) at + i] += (float) (peak * Math.exp(-i / decay) * random.nextGaussian());
            }
        }
        return noisy;
    }
}
