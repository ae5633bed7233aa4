package dsc.modem.channel;

import dsc.modem.internal.dsp.Maths;
import dsc.protocol.Band;

/** What a mistuned, unevenly responding or overdriven receiver does to audio. */
public final class Distortion {
    private static final double LOWEST_HZ = 300;
    private static final double HIGHEST_HZ = 3400;

    private static final double ROLL_OFF = 0.1; // of the band that is kept

    private Distortion() {}

    /** Moves every frequency by the same amount, as a mistuned SSB receiver does. */
    public static float[] shift(float[] samples, int rate, double hz) {
        double[] analytic =
                new AnalyticSignal(samples, rate).filtered(f -> f + hz > 0 && f + hz < rate / 2.0 ? 1 : 0, 0);
        return Maths.floats(samples.length, i -> {
            double angle = 2 * Math.PI * hz * i / rate;
            return analytic[2 * i] * Math.cos(angle) - analytic[2 * i + 1] * Math.sin(angle);
        });
    }

    /**
     * Puts the band's B tone this far above its Y tone, raising one by half and lowering the other.
     * The slope goes on for one shift beyond each tone, within the speech band, and is level from there.
     */
    public static float[] tilt(float[] samples, int rate, Band band, double db) {
        double shift = band.bHz() - band.yHz();
        double centre = (band.bHz() + band.yHz()) / 2.0;
        double low = Math.max(LOWEST_HZ, band.yHz() - shift);
        double high = Math.min(HIGHEST_HZ, band.bHz() + shift);
        double[] analytic = new AnalyticSignal(samples, rate)
                .filtered(f -> Math.pow(10, db / 20 * (Math.max(low, Math.min(high, f)) - centre) / shift), 0);
        return Maths.floats(samples.length, i -> analytic[2 * i]);
    }

    /** Keeps one sample of every so many, after a sharp filter that takes out what the lower rate cannot hold. */
    public static float[] decimate(float[] samples, int factor) {
        double[] analytic =
                new AnalyticSignal(samples, 2 * factor).filtered(f -> Math.max(0, Math.min(1, (1 - f) / ROLL_OFF)), 0);
        return Maths.floats(samples.length / factor, i -> analytic[2 * i * factor]);
    }

    /** Cuts off whatever goes beyond ± the level. */
    public static float[] clip(float[] samples, double level) {
        return Maths.floats(samples.length, i -> Maths.clamp(samples[i], level));
    }
}
