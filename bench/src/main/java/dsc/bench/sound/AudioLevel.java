package dsc.bench.sound;

import java.util.Collection;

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
        double sum = 0;
        long count = 0;
        int lowest = Short.MAX_VALUE;
        int highest = Short.MIN_VALUE;
        int clipped = 0;
        for (short[] piece : pieces) {
            count += piece.length;
            for (short sample : piece) {
                sum += sample;
                lowest = Math.min(lowest, sample);
                highest = Math.max(highest, sample);
                clipped += Math.abs(sample) >= CLIPPING ? 1 : 0;
            }
        }
        double mean = sum / (double) count;
        double second = 0;
        double fourth = 0;
        for (short[] piece : pieces) {
            for (short sample : piece) {
                double square = (sample - mean) * (sample - mean);
                second += square;
                fourth += square * square;
            }
        }
        return new AudioLevel(
                Math.max(0, highest - lowest) / 2.0 / FULL_SCALE, (double) count * fourth / (second * second), clipped);
    }

    public double peakDbfs() {
        return 20 * Math.log10(peak);
    }

    public boolean isTonal() {
        return kurtosis < MOST_TONAL_KURTOSIS;
    }
}
