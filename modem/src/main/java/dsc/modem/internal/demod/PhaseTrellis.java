package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasor;
import java.util.Arrays;
import java.util.List;

/**
 * Weighs each character with the phase that the whole call leads into it and out of it. A character's
 * twin copy helps to carry that phase to its neighbours, so a second pass gains on the first. This is
 * the forward-backward algorithm on a circle of phases, and is run only on calls still in doubt.
 */
public final class PhaseTrellis {
    private static final int PHASES = 48; // steps of 7.5° [sensitivity]
    private static final int HALF = CodeWords.BITS / 2;
    private static final int HALVES = 1 << HALF;

    /** Eb/N0; no more is believed, as a strong call in doubt is not merely noisy. [recordings] */
    private static final double MOST_RATIO = 10;

    /** The chance that a click makes a bit pass for the other tone. */
    private static final double IMPOSTOR = 2e-3; // [NoisyLinkTest]

    /** The share of the phase that moves to each neighbouring step between two characters. */
    private static final double WANDER = 0.15; // [sensitivity]

    private static final double PHASE_LOST = 1e-3; // chance a character [sensitivity]
    private static final double NO_SYMBOL = 1e-3; // chance a character [sensitivity]

    private final BitOdds odds;
    private final int count;
    /** The steps by which so many Y bits advance the phase, beyond what B bits would. */
    private final int[] advance = new int[CodeWords.BITS + 1];
    /** Per half slot and value of its five bits, the likelihood at each starting phase, twice round. */
    private final double[][][] halves;

    public PhaseTrellis(BitTones tones, ToneLevels levels) {
        odds = new BitOdds(
                tones, new ToneLevels(levels.y(), levels.b(), Math.max(levels.noise(), levels.power() / MOST_RATIO)));
        count = tones.count() / CodeWords.BITS;
        double shift = tones.tuning().shift();
        Arrays.setAll(advance, ys -> Math.floorMod(Math.round(ys * shift * PHASES / (2 * Math.PI)), PHASES));
        halves = new double[2 * count][][];
        Arrays.setAll(halves, half -> half(half * HALF));
    }

    /** Each slot in the light of all the others, given the chance of each symbol in each slot from elsewhere. */
    public List<SoftSlot> slots(double[][] priors) {
        double[][] into = new double[count + 1][];
        into[0] = spread(new double[PHASES], 1);
        double[] word = new double[PHASES];
        for (int i = 0; i < count; i++) {
            double[] next = new double[2 * PHASES];
            for (int s = 0; s < CodeWords.SYMBOLS; s++) {
                int by = likelihood(i, s, word);
                for (int p = 0; p < PHASES; p++) {
                    next[p + by] += priors[i][s] * into[i][p] * word[p];
                }
            }
            Arrays.setAll(word, p -> next[p] + next[p + PHASES]);
            into[i + 1] = spread(word, NO_SYMBOL * (odds.anyWord(i) + odds.absent(i)));
        }
        SoftSlot[] slots = new SoftSlot[count];
        double[] outOf = into[0];
        for (int i = count - 1; i >= 0; i--) {
            double[] symbols = new double[CodeWords.SYMBOLS];
            double[] before = new double[PHASES];
            for (int s = 0; s < CodeWords.SYMBOLS; s++) {
                int by = likelihood(i, s, word);
                double sum = 0;
                for (int p = 0; p < PHASES; p++) {
                    double onward = word[p] * outOf[p + by];
                    sum += into[i][p] * onward;
                    before[p] += priors[i][s] * onward;
                }
                symbols[s] = sum / PHASES;
            }
            slots[i] = new SoftSlot(symbols, odds.anyWord(i), odds.absent(i));
            outOf = spread(before, NO_SYMBOL * (odds.anyWord(i) + odds.absent(i)));
        }
        return List.of(slots);
    }

    /** Fills in a symbol's likelihood at each starting phase, and returns how far it advances the phase. */
    private int likelihood(int slot, int symbol, double[] into) {
        int word = CodeWords.of(symbol);
        double[] first = halves[2 * slot][word >> HALF];
        double[] second = halves[2 * slot + 1][word & (HALVES - 1)];
        int by = advance[Integer.bitCount(word >> HALF)];
        for (int p = 0; p < PHASES; p++) {
            into[p] = first[p] * second[p + by];
        }
        return advance[Integer.bitCount(word)];
    }

    /** Lets the phase wander or be lost, scales to a mean of 1, and goes twice round the circle. */
    private static double[] spread(double[] phases, double anywhere) {
        double mean = Maths.sum(phases) / PHASES;
        double even = anywhere + PHASE_LOST * mean;
        double[] spread = new double[2 * PHASES];
        for (int p = 0; p < PHASES; p++) {
            double beside = phases[(p + 1) % PHASES] + phases[(p + PHASES - 1) % PHASES];
            spread[p] = ((1 - 2 * WANDER) * phases[p] + WANDER * beside + even) / (mean + even);
            spread[p + PHASES] = spread[p];
        }
        return spread;
    }

    private double[][] half(int firstBit) {
        double[][] table = {new double[PHASES]};
        Arrays.fill(table[0], 1);
        for (int k = 0; k < HALF; k++) {
            double[][] bit = {bit(firstBit + k, false), bit(firstBit + k, true)};
            double[][] longer = new double[2 * table.length][k < HALF - 1 ? PHASES : 2 * PHASES];
            for (int value = 0; value < longer.length; value++) {
                int by = advance[Integer.bitCount(value >> 1)];
                for (int p = 0; p < PHASES; p++) {
                    longer[value][p] = table[value >> 1][p] * bit[value & 1][p + by];
                }
                System.arraycopy(longer[value], 0, longer[value], PHASES, longer[value].length - PHASES);
            }
            table = longer;
        }
        return table;
    }

    private double[] bit(int k, boolean y) {
        BitTones tones = odds.tones();
        double level = odds.levels().of(y);
        double noise = odds.levels().noise();
        double otherwise = odds.lost(k) + IMPOSTOR * odds.of(k, !y);
        Phasor phase = new Phasor(Maths.wrap(-k * tones.tuning().turn(false)), -2 * Math.PI / PHASES);
        double[] likelihood = new double[2 * PHASES];
        for (int p = 0; p < PHASES; p++) {
            double along = phase.re(tones.re(k, y), tones.im(k, y));
            likelihood[p] = Maths.exp((2 * level * along - level * level - tones.energy(k)) / noise) + otherwise;
            likelihood[p + PHASES] = likelihood[p];
            phase.advance();
        }
        return likelihood;
    }
}
