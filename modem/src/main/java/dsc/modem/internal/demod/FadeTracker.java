package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.Maths;
import java.util.Arrays;

/** Follows the level of each tone by itself, as a sky wave fades them, and weighs the bits accordingly. */
final class FadeTracker {
    private static final double MEMORY = 0.8; // the weight left to a bit's level one bit further on [channels]
    private static final int PASSES = 3; // [channels]
    private static final double SHARE = 0.5; // about half of the bits are of either tone
    private static final double MEDIAN_OVER_NOISE = 0.55; // between ln 2 for a clear bit and half that in a fade
    private static final double MOST_RATIO = 1000; // Eb/N0: 30 dB [channels]

    private FadeTracker() {}

    static BitOdds follow(BitTones tones, ToneLevels average) {
        double[] remainders = new double[tones.count()];
        Arrays.setAll(remainders, k -> Math.min(tones.remainder(k, true), tones.remainder(k, false)));

        double noise = Math.max(Maths.quantile(remainders, 0.5) / MEDIAN_OVER_NOISE, average.power() / MOST_RATIO);
        ToneLevels levels = new ToneLevels(average.y(), average.b(), noise);
        double[] even = new double[tones.count()];
        Arrays.fill(even, 1);
        BitOdds odds = weigh(tones, levels, even, even, SHARE);
        for (int pass = 0; pass < PASSES; pass++) {
            odds = weigh(tones, levels, chances(odds, true), chances(odds, false), 1);
        }
        return odds;
    }

    private static BitOdds weigh(BitTones tones, ToneLevels levels, double[] y, double[] b, double share) {
        double noise = levels.noise();
        return new BitOdds(tones, levels, level(tones, true, y, noise, share), level(tones, false, b, noise, share));
    }

    private static double[] chances(BitOdds odds, boolean y) {
        double[] chances = new double[odds.tones().count()];
        Arrays.setAll(chances, k -> odds.of(k, y) / (odds.of(k, true) + odds.of(k, false)));
        return chances;
    }

    /** A tone's amplitude at each bit, from the bits on either side and not from the bit itself. */
    private static double[] level(BitTones tones, boolean y, double[] weights, double noise, double share) {
        double[] powers = new double[weights.length];
        Arrays.setAll(powers, k -> weights[k] * Maths.square(tones.magnitude(k, y)));
        double[] sums = around(powers);
        double[] counts = around(weights);
        Arrays.setAll(sums, k -> Math.sqrt(Math.max(noise / 2, (sums[k] / (counts[k] + 1e-9) - noise) / share)));
        return sums;
    }

    private static double[] around(double[] values) {
        double[] sums = new double[values.length];
        double before = 0;
        double after = 0;
        for (int k = 0, last = values.length - 1; k <= last; k++) {
            sums[k] += before;
            sums[last - k] += after;
            before = MEMORY * before + values[k];
            after = MEMORY * after + values[last - k];
        }
        return sums;
    }
}
