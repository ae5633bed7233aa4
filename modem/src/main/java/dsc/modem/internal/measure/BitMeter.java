package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;

/**
 * Measures within each bit by itself, which needs no continuous phase: it seeks the tones and the clock
 * that leave the least of the samples unexplained.
 */
final class BitMeter {
    /** The part of a bit left out at each end, in case the clock is off. */
    static final double GUARD = 0.08; // [MeasurementTest]

    static final double WIDE_GUARD = 0.18; // the same before the clock is fitted

    private static final double PROBE = 0.05; // radians a bit, for differences
    private static final double LONGEST_STEP = 1; // radians a bit
    private static final int MOST_STEPS = 8; // [MeasurementTest]
    private static final int CLOCK_STEPS = 3; // each way [MeasurementTest]

    private static final double[][] PARTS = {{0.3, 1 - GUARD}, {GUARD, 0.7}, {0.2, 0.8}}; // of a bit
    private static final double SPREAD = 1.5; // deviations that their greatest difference counts for [misfit]
    private static final double SHARED_SPREAD = 0.6; // of one tone's that counts for the other [misfit]

    private BitMeter() {}

    /** How far a tone is off, in radians a bit. */
    record Turn(double value, double deviation) {
        boolean isWithin(double deviations, double margin) {
            return Math.abs(value) <= deviations * deviation + margin;
        }
    }

    record Turns(Turn y, Turn b) {}

    /** A fitted tuning, with the standard deviations of each tone's turn and of the rate. */
    record Fit(Tuning tuning, double yTurn, double bTurn, double stretch) {
        double doubt() {
            return Math.max(yTurn, bTurn);
        }
    }

    static Fit fit(CallAudio audio, Tuning start, BitGuess guess) {
        Tuning tuning = start;
        double stretch = 0;
        for (int pass = 0; pass < 2; pass++) {
            ClockFit clock = ClockFit.of(new ToneTrack(audio, tuning, 0, guess.count()), tuning, guess);
            tuning = clock.applied(tuning);
            // Between two samples an edge leaves no trace. The factor: [MeasurementTest]
            stretch = Math.hypot(1.2 * clock.deviation(), 0.5 / (guess.count() * tuning.bitLength()));
        }
        tuning = withTones(audio, withClock(audio, tuning, guess, 0.08), guess, WIDE_GUARD);
        // Wrong tones pull the clock, and a wrong clock the tones, so they are fitted by turns.
        for (int round = 0; round < MOST_STEPS; round++) {
            Tuning retimed = withClock(audio, tuning, guess, 0.03);
            if (retimed.equals(tuning)) {
                break;
            }
            tuning = withTones(audio, retimed, guess, WIDE_GUARD);
        }
        tuning = withTones(audio, tuning, guess, GUARD);
        Turns turns = turns(audio, tuning, guess, GUARD);
        // A filter smears each jump of phase into the bit, and moves the result by more than the scatter shows.
        // Parts of the bit then disagree.
        double ySpread = 0;
        double bSpread = 0;
        for (double[] part : PARTS) {
            Turns other = turns(audio, tuning, guess, part[0], part[1]);
            ySpread = Math.max(ySpread, Math.abs(other.y().value()));
            bSpread = Math.max(bSpread, Math.abs(other.b().value()));
        }
        double shared = SHARED_SPREAD * Math.max(ySpread, bSpread);
        return new Fit(
                tuning,
                Math.hypot(turns.y().deviation(), SPREAD * Math.max(ySpread, shared)),
                Math.hypot(turns.b().deviation(), SPREAD * Math.max(bSpread, shared)),
                stretch);
    }

    /** One step of Newton's method for each tone. */
    static Turns turns(CallAudio audio, Tuning tuning, BitGuess guess, double guard) {
        return turns(audio, tuning, guess, guard, 1 - guard);
    }

    private static Turns turns(CallAudio audio, Tuning tuning, BitGuess guess, double from, double to) {
        BitFit[] fits = new BitFit[3];
        for (int i = 0; i < fits.length; i++) {
            fits[i] = new BitFit(audio, tuning.retuned((i - 1) * PROBE, (i - 1) * PROBE), guess, from, to);
        }
        return new Turns(turn(fits, guess, true), turn(fits, guess, false));
    }

    private static Turn turn(BitFit[] fits, BitGuess guess, boolean y) {
        double slope = 0;
        double squares = 0;
        double curvature = 0;
        int count = 0;
        for (int k = 0; k < guess.count(); k++) {
            if (guess.y(k) == y && fits[1].amplitude(k) > 0) {
                double own = (fits[2].residue(k) - fits[0].residue(k)) / (2 * PROBE);
                slope += own;
                squares += own * own;
                curvature += (fits[2].residue(k) + fits[0].residue(k) - 2 * fits[1].residue(k)) / (PROBE * PROBE);
                count++;
            }
        }
        if (count < CodeWords.BITS || !(curvature > 0)) {
            return new Turn(-Math.signum(slope) * LONGEST_STEP, Math.PI);
        }
        return new Turn(
                Maths.clamp(-slope / curvature, LONGEST_STEP),
                Math.sqrt(Math.max(0, squares - slope * slope / count)) / curvature);
    }

    private static Tuning withTones(CallAudio audio, Tuning start, BitGuess guess, double guard) {
        Tuning tuning = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            Turns turns = turns(audio, tuning, guess, guard);
            tuning = tuning.retuned(turns.y().value(), turns.b().value());
            if (turns.y().isWithin(2, 1e-5) && turns.b().isWithin(2, 1e-5)) {
                break;
            }
        }
        return tuning;
    }

    private static Tuning withClock(CallAudio audio, Tuning tuning, BitGuess guess, double step) {
        double[] fits = new double[2 * CLOCK_STEPS + 1];
        for (int i = 0; i < fits.length; i++) {
            fits[i] = -new BitFit(audio, tuning.retimed((i - CLOCK_STEPS) * step, 0), guess, 0, 1).totalResidue();
        }
        return tuning.retimed((Maths.indexOfMax(fits) - CLOCK_STEPS) * step, 0);
    }
}
