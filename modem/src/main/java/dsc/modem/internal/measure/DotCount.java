package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.Maths;
import java.util.Arrays;

/**
 * The dot pattern before a call.
 *
 * @param certain whether the link was clean enough, and the recording began early enough, for an exact count
 */
public record DotCount(int count, boolean certain) {
    /** The most nats that one bit counts for, so that a click or a gap does not end the pattern. [recordings] */
    private static final double CAP = 6;

    private static final double CLEAR = 9; // nats: odds of 8100 to 1
    private static final int LOOK_BEYOND = 220; // bits: the longest pattern, 200, and the shortest
    private static final int MORE_DOTS = 6; // in a row [FaultyTransmitterTest]
    private static final double OTHER_TONE = 2; // nats against the other tone coming before the dots [measurement]
    private static final double LOUD_NOISE = 14; // nats [recordings]
    private static final double LOUD_NOISE_SLOPE = 0.15; // nats more for each unit of Eb/N0 [recordings]
    private static final double TONE_MISFIT = 0.2; // of the signal's power [FaultyTransmitterTest]
    private static final int[] STANDARD_COUNTS = {20, 200}; // M.493-16 A1 §3.4
    private static final int CHANCE_DOTS = 7; // once in 128
    private static final double BURST = 0.3; // of the signal's power [NoisyLinkTest]

    /**
     * Counts back from the end of a stretch to where alternation most likely began.
     *
     * @param closed whether it is known that no dots came before the stretch
     */
    public static DotCount before(BitTones tones, ToneLevels levels, boolean closed) {
        Run y = run(tones, levels, true, closed);
        Run b = run(tones, levels, false, closed);
        return y.score() > b.score() ? y.dots() : b.dots();
    }

    /**
     * The likeliest count when other bits came right before the dots. Each of those goes on the pattern by an
     * even chance, so a few more than a standard length are more likely theirs.
     */
    public DotCount afterKeying() {
        for (int standard : STANDARD_COUNTS) {
            if (count > standard && count <= standard + CHANCE_DOTS) {
                return new DotCount(standard, false);
            }
        }
        return new DotCount(count, false);
    }

    public boolean isStandard() {
        return Arrays.stream(STANDARD_COUNTS).anyMatch(standard -> count == standard);
    }

    private record Run(DotCount dots, double score) {}

    private static Run run(BitTones tones, ToneLevels levels, boolean lastIsY, boolean closed) {
        double[] fits = new double[tones.count()];
        double score = 0;
        double best = 0;
        int count = 0;
        for (int back = 0; back < fits.length; back++) {
            int k = fits.length - 1 - back;
            boolean y = lastIsY == (back % 2 == 0);
            double dot = logLikelihood(tones, levels, k, y);
            double other = logLikelihood(tones, levels, k, !y);
            fits[back] = dot - Math.max(-tones.energy(k) / levels.noise(), other - OTHER_TONE);
            // Loud noise, as when a squelch opens, is nearer to a dot than to silence, but is none.
            fits[back] = Math.min(fits[back], dot + LOUD_NOISE + LOUD_NOISE_SLOPE * levels.ratio());
            if (other - dot > 4 * CLEAR && other > -CLEAR) {
                break;
            }
            score += Maths.clamp(fits[back], CAP) - (fits[back] < -CAP ? CAP : 0);
            if (score > best) {
                best = score;
                count = back + 1;
            }
        }
        boolean certain = count < fits.length ? fits[count] < -CLEAR : closed;
        for (int back = 0; back < count; back++) {
            certain &= fits[back] > (back == count - 1 ? CLEAR : 0);
        }
        certain &= count == fits.length || !faded(tones, levels, fits.length - 1 - count, lastIsY == (count % 2 == 0));
        // More dots further back, or something loud that is no tone, mean that a gap or a burst has cut the pattern.
        int run = 0;
        for (int back = count; back < Math.min(fits.length, count + LOOK_BEYOND); back++) {
            int k = fits.length - 1 - back;
            boolean y = lastIsY == (back % 2 == 0);
            run = tones.misfit(k, y, levels.of(y)) < TONE_MISFIT * levels.power() ? run + 1 : 0;
            double unexplained = Math.min(tones.remainder(k, true), tones.remainder(k, false));
            certain &= run < MORE_DOTS && (back > count + 2 || unexplained < BURST * levels.power());
            certain &= back == count || Math.min(fits[back], fits[back - 1]) < CLEAR;
        }
        return new Run(new DotCount(count, certain), best);
    }

    /** Whether a bit holds a tone that is too weak to count, as while a transmitter's audio comes up. */
    private static boolean faded(BitTones tones, ToneLevels levels, int bit, boolean y) {
        double power = Maths.square(tones.magnitude(bit, y));
        return power > CLEAR * levels.noise() && tones.remainder(bit, y) < power / 4;
    }

    private static double logLikelihood(BitTones tones, ToneLevels levels, int bit, boolean y) {
        double level = levels.of(y);
        return Math.log(Maths.scaledBessel(2 * level * tones.magnitude(bit, y) / levels.noise()))
                - tones.misfit(bit, y, level) / levels.noise();
    }
}
