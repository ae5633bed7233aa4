package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.Arctangent;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasor;
import dsc.modem.internal.dsp.Tuning;
import java.util.Arrays;

/**
 * The amplitude and phase of each bit by least squares on the samples themselves. Unlike a matched
 * filter this is exact for a clean tone, however few cycles a bit holds.
 */
public final class BitFit {
    private static final double MOST_RATIO = 1e9; // Eb/N0: 90 dB
    /** In a strong signal, a step of this many radians is a click or a break. */
    private static final double BREAK = 1.8; // [MeasurementTest]

    private static final int FADING_LAG = 3; // bits of one tone: beyond what a filter smears
    private static final double SLOW = 0.3; // a correlation that noise does not reach in 200 bits

    private final Tuning tuning;
    private final BitGuess guess;
    private final double[] amplitude;
    private final double[] phase;
    private final double[] residue;

    /** Fits the middle of each bit, which a small error in the clock does not touch. [MeasurementTest] */
    public static BitFit ofMiddles(CallAudio audio, Tuning tuning, BitGuess guess) {
        return new BitFit(audio, tuning, guess, 0.2, 0.8);
    }

    /** Fits the part of each bit between two fractions of it. Phases are as at the bit's start. */
    public BitFit(CallAudio audio, Tuning tuning, BitGuess guess, double from, double to) {
        this.tuning = tuning;
        this.guess = guess;
        amplitude = new double[guess.count()];
        phase = new double[guess.count()];
        residue = new double[guess.count()];
        int longest = (int) tuning.bitLength() + 2;
        Wave[] y = Wave.evenAndOdd(tuning.step(true), longest);
        Wave[] b = Wave.evenAndOdd(tuning.step(false), longest);
        for (int k = 0; k < guess.count(); k++) {
            int first = Maths.ceiling(tuning.edge(k + from) - audio.origin());
            int count = Maths.ceiling(tuning.edge(k + to) - audio.origin()) - first;
            if (guess.used(k) && first >= 0 && first + count <= audio.size() && count >= 2) {
                Wave wave = (guess.y(k) ? y : b)[count & 1];
                fit(k, wave, audio.samples(), first, count);
                phase[k] += wave.step * (tuning.edge(k) - audio.origin() - first - (count - 1) / 2.0);
            }
        }
    }

    /** Zero for a bit that was left out. */
    public double amplitude(int bit) {
        return amplitude[bit];
    }

    /** The power that the tone leaves unexplained. */
    public double residue(int bit) {
        return residue[bit];
    }

    double meanResidue() {
        long fitted = Arrays.stream(amplitude).filter(size -> size > 0).count();
        return fitted == 0 ? Double.POSITIVE_INFINITY : totalResidue() / fitted;
    }

    double totalResidue() {
        return Maths.sum(residue);
    }

    public double phase(int bit) {
        return phase[bit];
    }

    /** Unwraps the phase against a running mean, which a single noisy bit cannot drag round by a turn. */
    public PhaseFit.Errors errors(ToneLevels levels, double memory) {
        PhaseFit.Errors errors = new PhaseFit.Errors(guess.count());
        double predicted = 0;
        double running = 0;
        for (int k = 0; k < guess.count(); k++) {
            if (amplitude(k) > 0) {
                double step = Maths.wrap(phase(k) - predicted - running);
                errors.fresh()[k] = k == 0 || amplitude(k - 1) == 0 || (memory == 0 && Math.abs(step) > BREAK);
                errors.phase()[k] = running + step;
                errors.weight()[k] = Maths.square(levels.of(guess.y(k))) / levels.power();
                running += errors.fresh()[k] ? step : (1 - memory) * step;
            }
            predicted = Maths.wrap(predicted + tuning.turn(guess.y(k)));
        }
        return errors;
    }

    /** Eb/N0 from the scatter of the amplitudes, which holds far above the matched filters' own error. */
    public double ratio(ToneLevels levels) {
        double[] last = new double[8];
        double squares = 0;
        int count = 0;
        for (int k = 1; k < guess.count() - 1; k++) {
            // Only bits with like neighbours are compared, since a filter in the link is not noise.
            int kind = (guess.y(k - 1) ? 4 : 0) + (guess.y(k) ? 2 : 0) + (guess.y(k + 1) ? 1 : 0);
            if (amplitude[k - 1] > 0 && amplitude[k] > 0 && amplitude[k + 1] > 0) {
                squares += last[kind] > 0 ? Maths.square(amplitude[k] - last[kind]) : 0;
                count += last[kind] > 0 ? 1 : 0;
                last[kind] = amplitude[k];
            }
        }
        return count == 0 ? levels.ratio() : Math.min(MOST_RATIO, levels.power() * count / squares);
    }

    /** How much the level of a tone changes slowly, over its mean. Noise, which changes from bit to bit, counts 0. */
    double fading() {
        return Math.max(fading(true), fading(false));
    }

    private double fading(boolean y) {
        double[] levels = new double[guess.count()];
        int count = 0;
        for (int k = 0; k < levels.length; k++) {
            if (guess.y(k) == y && amplitude[k] > 0) {
                levels[count++] = amplitude[k];
            }
        }
        double mean = Maths.sum(levels) / count;
        double shared = 0;
        double squares = 0;
        for (int i = FADING_LAG; i < count; i++) {
            shared += (levels[i] - mean) * (levels[i - FADING_LAG] - mean);
            squares += Maths.square(levels[i] - mean);
        }
        return shared > SLOW * squares ? Math.sqrt(shared / count) / mean : 0;
    }

    /** About the middle of the samples a cosine is even and a sine odd, so each is fitted to its own half of them. */
    private void fit(int bit, Wave wave, float[] samples, int first, int count) {
        int pairs = count / 2;
        int below = first + pairs - 1;
        int above = first + count - pairs;
        double middle = count % 2 == 0 ? 0 : samples[first + pairs];
        double[] cos = wave.cos;
        double[] sin = wave.sin;
        double c = middle;
        double s = 0;
        double energy = middle * middle;
        for (int n = 0; n < pairs; n++) {
            double early = samples[below - n];
            double late = samples[above + n];
            energy += early * early + late * late;
            c += (early + late) * cos[n];
            s += (early - late) * sin[n];
        }
        double cc = wave.cosCos[pairs];
        double ss = count - cc;
        if (cc * ss > 1e-3) {
            double re = c / cc;
            double im = s / ss;
            amplitude[bit] = Maths.abs(re, im);
            phase[bit] = Arctangent.of(im, re);
            residue[bit] = (energy - re * c - im * s) / count;
        }
    }

    /** A tone, outwards from the middle of an even or an odd number of samples. */
    private static final class Wave {
        private final double step;
        private final double[] cos;
        private final double[] sin;

        /** The energy of the cosine over so many pairs of samples, and the middle one. */
        private final double[] cosCos;

        static Wave[] evenAndOdd(double step, int longest) {
            return new Wave[] {new Wave(step, longest / 2, false), new Wave(step, longest / 2, true)};
        }

        private Wave(double step, int pairs, boolean odd) {
            this.step = step;
            cos = new double[pairs];
            sin = new double[pairs];
            cosCos = new double[pairs + 1];
            cosCos[0] = odd ? 1 : 0;
            Phasor rotor = new Phasor(odd ? step : step / 2, step);
            for (int n = 0; n < pairs; n++) {
                cos[n] = rotor.re(1, 0);
                sin[n] = rotor.im(1, 0);
                cosCos[n + 1] = cosCos[n] + 2 * cos[n] * cos[n];
                rotor.advance();
            }
        }
    }
}
