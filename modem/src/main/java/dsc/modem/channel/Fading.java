package dsc.modem.channel;

import java.util.SplittableRandom;

/**
 * The Watterson model of a sky wave: two paths of equal mean power that fade independently, each
 * with a Gaussian Doppler spectrum. The mean power of the signal is kept.
 *
 * @param delayS how much later the second path arrives
 * @param spreadHz twice the standard deviation of each path's Doppler spectrum
 */
public record Fading(double delayS, double spreadHz) {
    /** Good conditions, as ITU-R F.520 has them. */
    public static final Fading GOOD = new Fading(0.5e-3, 0.1);

    /** Moderate conditions, as ITU-R F.520 has them. */
    public static final Fading MODERATE = new Fading(1e-3, 0.5);

    /** Poor conditions, as ITU-R F.520 has them. */
    public static final Fading POOR = new Fading(2e-3, 1);

    private static final int RAYS = 48; // each path is a sum of this many rays, enough for its gain to be Gaussian
    /** How often a path's gain is computed, in each cycle of the spread; between, it is interpolated. */
    private static final int STEPS_PER_CYCLE = 128;

    public float[] apply(float[] samples, int rate, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        AnalyticSignal spectrum = new AnalyticSignal(samples, rate);
        float[] faded = new float[samples.length];
        int step = (int) Math.max(1, Math.min(rate, rate / (spreadHz * STEPS_PER_CYCLE)));
        for (double delay : new double[] {0, delayS}) {
            double[] path = spectrum.filtered(hz -> 1, delay);
            double[][] gain = gains(faded.length / step + 2, (double) step / rate, random);
            for (int i = 0; i < faded.length; i++) {
                int k = i / step;
                double part = (double) (i % step) / step;
                double re = gain[0][k] + part * (gain[0][k + 1] - gain[0][k]);
                double im = gain[1][k] + part * (gain[1][k + 1] - gain[1][k]);
                faded[i] += (float) (re * path[2 * i] - im * path[2 * i + 1]);
            }
        }
        return faded;
    }

    private double[][] gains(int count, double stepS, SplittableRandom random) {
        double[][] gain = new double[2][count];
        double size = Math.sqrt(0.5 / RAYS);
        for (int ray = 0; ray < RAYS; ray++) {
            double turn = 2 * Math.PI * stepS * random.nextGaussian() * spreadHz / 2;
            double start = random.nextDouble(2 * Math.PI);
            for (int k = 0; k < count; k++) {
                gain[0][k] += size * Math.cos(start + turn * k);
                gain[1][k] += size * Math.sin(start + turn * k);
            }
        }
        return gain;
    }
}
