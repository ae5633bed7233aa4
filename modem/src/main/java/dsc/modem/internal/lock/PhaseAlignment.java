package dsc.modem.internal.lock;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.BitOdds;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasor;
import dsc.modem.internal.measure.PhaseFit;

/** The believed bits laid along a continuous phase, block by block, and what is left over. */
final class PhaseAlignment {
    private static final double COHERENT = 0.75; // of the promised amplitude [sensitivity]

    private final PhaseFit.Errors errors;
    private final ToneLevels plain;
    private final double[] count = new double[2];
    private final double[] sum = new double[2];
    private double across;

    private int blocks;

    PhaseAlignment(BitOdds odds, BitGuess guess, int block) {
        errors = new PhaseFit.Errors(guess.count());
        plain = ToneLevels.fit(odds.tones(), guess);
        Phasor yTurn = new Phasor(0, -odds.tones().tuning().turn(true));
        Phasor bTurn = new Phasor(0, -odds.tones().tuning().turn(false));
        Phasor phase = new Phasor(0, 0);
        double[] re = new double[guess.count()];
        double[] im = new double[guess.count()];
        for (int k = 0; k < guess.count(); k++) {
            boolean y = guess.y(k);
            if (guess.used(k)) {
                re[k] = phase.re(odds.tones().re(k, y), odds.tones().im(k, y));
                im[k] = phase.im(odds.tones().re(k, y), odds.tones().im(k, y));
            }
            phase.advanceAs(y ? yTurn : bTurn);
        }
        for (int from = 0; from + block <= guess.count(); from += block) {
            align(re, im, guess, from, from + block);
        }
    }

    private void align(double[] re, double[] im, BitGuess guess, int from, int to) {
        double sumRe = 0;
        double sumIm = 0;
        for (int k = from; k < to; k++) {
            sumRe += re[k];
            sumIm += im[k];
        }
        double size = Maths.abs(sumRe, sumIm);
        errors.fresh()[from] = true;
        blocks += size > 0 ? 1 : 0;
        for (int k = from; k < to && size > 0; k++) {
            if (guess.used(k)) {
                int tone = guess.y(k) ? 1 : 0;
                double level = plain.of(guess.y(k));
                double off = (im[k] * sumRe - re[k] * sumIm) / size;
                errors.phase()[k] = off / level;
                errors.weight()[k] = level * level / plain.power();
                count[tone]++;
                sum[tone] += (re[k] * sumRe + im[k] * sumIm) / size;
                across += off * off;
            }
        }
    }

    PhaseFit.Errors errors() {
        return errors;
    }

    /** Whether the bits add up in phase to most of what their levels promise. */
    boolean isCoherent(ToneLevels promised) {
        return sum[0] + sum[1] > COHERENT * (count[0] * promised.b() + count[1] * promised.y());
    }

    ToneLevels levels() {
        if (count[0] < CodeWords.BITS || count[1] < CodeWords.BITS || !(sum[0] > 0 && sum[1] > 0)) {
            return plain;
        }
        double noise = 2 * across / (count[0] + count[1] - blocks);
        return new ToneLevels(
                sum[1] / count[1], sum[0] / count[0], Math.max(plain.noise(), (plain.noise() + noise) / 2));
    }
}
