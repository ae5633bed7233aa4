package dsc.modem.internal.demod;

/**
 * The amplitude of each tone and the noise power in a bit's matched filter.
 *
 * @param noise including whatever distortion the link adds
 */
public record ToneLevels(double y, double b, double noise) {
    /** The filters' own error is about this far below the signal. */
    private static final double FLOOR = 1.0 / 300; // 25 dB [recordings]

    private static final double TINY = 1e-30; // keeps silence from dividing by zero

    public static ToneLevels fit(BitTones tones, BitGuess guess) {
        double[] count = {TINY, TINY};
        double[] sum = new double[2];
        double[] squares = new double[2];
        double remainder = 0;
        for (int k = 0; k < guess.count(); k++) {
            if (guess.used(k)) {
                int tone = guess.y(k) ? 1 : 0;
                double magnitude = tones.magnitude(k, guess.y(k));
                count[tone]++;
                sum[tone] += magnitude;
                squares[tone] += magnitude * magnitude;
                remainder += tones.remainder(k, guess.y(k));
            }
        }
        double total = count[0] + count[1];
        double noise = remainder / total;
        double scatter = squares[0] - sum[0] * sum[0] / count[0] + squares[1] - sum[1] * sum[1] / count[1];
        double mean = (squares[0] + squares[1]) / total;
        double least = 0.05 * mean + TINY; // a tone is at most 13 dB down [tolerance]
        return new ToneLevels(
                Math.sqrt(Math.max(least, squares[1] / count[1] - noise)),
                Math.sqrt(Math.max(least, squares[0] / count[0] - noise)),
                Math.max(Math.max(noise, 2 * scatter / total), FLOOR * mean + TINY));
    }

    public double of(boolean isY) {
        return isY ? y : b;
    }

    public double power() {
        return (y * y + b * b) / 2;
    }

    /** Eb/N0 as a ratio. */
    public double ratio() {
        return power() / noise;
    }
}
