package dsc.modem.internal.read;

import dsc.modem.internal.demod.BitOdds;
import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasor;

/**
 * The bits as decided one by one, laid along a continuous phase, to ask how well each joins its
 * neighbours. Results are squared distances: divided by the noise, they are log-likelihoods.
 */
final class PhaseTrail {
    private static final int CONTEXT = 3; // bits on each side [NoisyLinkTest]
    /** Rival readings change up to this many neighbouring bits; three alike bring VHF back into phase. */
    private static final int SPAN = 3;

    private static final double PRESENT = 0.4; // of the tone's amplitude [recordings]

    private final BitOdds odds;
    private final int from;
    private final int count;
    private final Phasor toY;
    private final Phasor toB;

    /** Per bit: the decided tone, then the other one, each times its level. */
    private final double[] values;

    private final double[] sumRe;
    private final double[] sumIm;
    private final double[] slips;

    PhaseTrail(BitOdds odds, int from, int to) {
        this.odds = odds;
        this.from = from;
        this.count = to - from;
        BitTones tones = odds.tones();
        double shift = tones.tuning().shift();
        toY = new Phasor(-shift, -shift);
        toB = new Phasor(shift, shift);
        Phasor yTurn = new Phasor(0, -tones.tuning().turn(true));
        Phasor bTurn = new Phasor(0, -tones.tuning().turn(false));
        Phasor phase = new Phasor(0, 0);
        values = new double[4 * count];
        sumRe = new double[count + 1];
        sumIm = new double[count + 1];
        for (int i = 0; i < count; i++) {
            int k = from + i;
            for (int other = 0; other < 2 && isPresent(k); other++) {
                boolean y = odds.isY(k) == (other == 0);
                values[4 * i + 2 * other] = odds.levels().of(y) * phase.re(tones.re(k, y), tones.im(k, y));
                values[4 * i + 2 * other + 1] = odds.levels().of(y) * phase.im(tones.re(k, y), tones.im(k, y));
            }
            sumRe[i + 1] = sumRe[i] + values[4 * i];
            sumIm[i + 1] = sumIm[i] + values[4 * i + 1];
            phase.advanceAs(odds.isY(k) ? yTurn : bTurn);
        }
        slips = new double[count];
        for (int i = 0; i < count; i++) {
            double re = sum(sumRe, i - CONTEXT, i + CONTEXT + 1);
            double im = sum(sumIm, i - CONTEXT, i + CONTEXT + 1);
            double apart =
                    Maths.abs(re - values[4 * i], im - values[4 * i + 1]) + Maths.abs(values[4 * i], values[4 * i + 1]);
            slips[i] = 2 * (apart - Maths.abs(re, im));
        }
    }

    boolean isPresent(int bit) {
        return odds.tones().magnitude(bit, odds.isY(bit))
                > PRESENT * odds.levels().of(odds.isY(bit));
    }

    /** How far a bit's phase is from that of its neighbours. */
    double slip(int bit) {
        return slips[bit - from];
    }

    /** The noise that would explain the usual slip; a few large ones do not count. */
    double typicalSlip() {
        return 1.5 * Maths.quantile(slips, 0.75); // a slip is χ² × noise / 2, whose upper quartile is 0.66
    }

    /** How much better the bits on either side join with this bit as decided than as the other tone. */
    double continuity(int bit) {
        int i = bit - from;
        double leftRe = sum(sumRe, i - CONTEXT, i);
        double leftIm = sum(sumIm, i - CONTEXT, i);
        double rightRe = sum(sumRe, i + 1, i + 1 + CONTEXT);
        double rightIm = sum(sumIm, i + 1, i + 1 + CONTEXT);
        Phasor flip = odds.isY(bit) ? toB : toY;
        double flipped = Maths.abs(leftRe + flip.re(rightRe, rightIm), leftIm + flip.im(rightRe, rightIm));
        return 2 * (Maths.abs(leftRe + rightRe, leftIm + rightIm) - flipped);
    }

    /** The odds, against the decided bits, of the nearby readings in which this bit is the other tone. */
    double rivals(int bit, double noise) {
        double sum = 0;
        for (int first = Math.max(0, bit - from - SPAN + 1); first <= bit - from; first++) {
            double decided = match(first, 0);
            for (int flips = 1; flips < 1 << Math.min(SPAN, count - first); flips += 2) {
                if ((flips >> (bit - from - first) & 1) == 1) {
                    sum += Maths.exp((match(first, flips) - decided) / noise);
                }
            }
        }
        return sum;
    }

    private double match(int first, int flips) {
        double re = sum(sumRe, first + SPAN, first + SPAN + CONTEXT);
        double im = sum(sumIm, first + SPAN, first + SPAN + CONTEXT);
        double power = 0;
        for (int i = Math.min(count, first + SPAN) - 1; i >= first; i--) {
            int flipped = flips >> (i - first) & 1;
            boolean y = odds.isY(from + i) == (flipped == 0);
            if (flipped == 1) {
                Phasor flip = y ? toY : toB;
                double turned = flip.re(re, im);
                im = flip.im(re, im);
                re = turned;
            }
            re += values[4 * i + 2 * flipped];
            im += values[4 * i + 2 * flipped + 1];
            power += Maths.square(odds.levels().of(y));
        }
        return 2 * Maths.abs(re + sum(sumRe, first - CONTEXT, first), im + sum(sumIm, first - CONTEXT, first)) - power;
    }

    private double sum(double[] sums, int first, int end) {
        return sums[Math.min(count, end)] - sums[Math.max(0, Math.min(count, first))];
    }
}
