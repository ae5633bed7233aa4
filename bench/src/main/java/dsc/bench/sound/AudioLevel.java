package dsc.bench.sound;

import java.util.Collection;
import java.util.IntSummaryStatistics;

/**
 * How loud a stretch of audio is about its mean, and what it is like.
 *
 * @param peak half the distance from the lowest sample to the highest; full scale is 1
 * @param kurtosis 1.5 for a tone of steady level, whatever its frequency, and 3 for noise
 * @param clipped how many samples are at full scale
 */
public record AudioLevel(double peak, double kurtosis, int clipped) {
    private static final double FULL_SCALE = 32768;
    private static final int CLIPPING = 32700;
    /** Two tones that differ by 6 dB give 2.04. */
    private static final double MOST_TONAL_KURTOSIS = 2.2;

    public static AudioLevel of(Collection<short[]> pieces) {
        IntSummaryStatistics all = new IntSummaryStatistics();
        int clipped = 0;
        for (short[] piece : pieces) {
            for (short sample : piece) {
                all.accept(sample);
                clipped += Math.abs(sample) >= CLIPPING ? 1 : 0;
            }
        }
        double mean = all.getAverage();
        double second = 0;
        double fourth = 0;
        for (short[] piece : pieces) {
            for (short sample : piece) {
                double square = (sample - mean) * (sample - mean);
                second += square;
                fourth += square * square;
            }
        }
        double peak = all.getCount() == 0 ? 0 : (all.getMax() - all.getMin()) / 2.0 / FULL_SCALE;
        return new AudioLevel(peak, (double) all.getCount() * fourth / (second * second), clipped);
    }

    public double peakDbfs() {
        return 20 * Math.log10(peak);
    }

    public boolean isTonal() {
        return kurtosis < MOST_TONAL_KURTOSIS;
    }
}
