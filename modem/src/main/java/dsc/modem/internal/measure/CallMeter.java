package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Tuning;
import dsc.protocol.Measurement;
import java.util.function.IntPredicate;

/**
 * Measures the tones and rate of a transmission whose bits are known. Each uncertainty comes from the
 * scatter that the fit leaves, so it grows with distortion as well as with noise.
 */
public record CallMeter(CallAudio audio, BitGuess guess, ToneLevels levels) {
    /** A little over the 1.96 of a normal error, as the deviation is itself an estimate. */
    public static final double COVERAGE = 2.1;

    /** The least relative uncertainty stated for a rate, however clean the signal. */
    public static final double LEAST_RATE = 0.05e-6;

    private static final double LEAST_HZ = 0.001; // [measurement]
    private static final double LEAST_TURN = 2e-4; // radians a bit [MeasurementTest]
    /** Below this Eb/N0, as a ratio, the phase and level of a single bit cannot be relied on. */
    private static final double NOISY = 16; // [measurement]
    /** Radians a bit by which the two ways of measuring a tone may differ. */
    private static final double MISTUNED = 0.15; // [MeasurementTest]
    /** The fit is repeated until the clock moves by less than this part of a bit. */
    private static final double SETTLED = 0.004; // [measurement]

    private static final int LAST_PASS = 3; // [speed]
    private static final double PHASE_MEMORY = 0.75; // a bit: the mean of about four [measurement]
    private static final double STEPS_ALIKE = 0.65; // the mean of the steps as unit phasors [MeasurementTest]

    /** The tuning is the fitted one; the ratio is Eb/N0. */
    public record Result(Tuning tuning, Measurement yHz, Measurement bHz, Measurement baud, double ratio) {}

    public Result measure(Tuning start, boolean knownCoherent) {
        BitFit bits = new BitFit(audio, start, guess, 0, 1);
        if (!knownCoherent && !keepsPhase(bits, start)) {
            return withoutPhase(start);
        }
        double memory = knownCoherent && levels.ratio() < NOISY ? PHASE_MEMORY : 0;
        Tuning tuning = start;
        PhaseFit fit;
        for (int pass = 0; ; pass++) {
            PhaseFit.Errors errors = bits.errors(levels, memory);
            fit = pass == 0
                    ? new PhaseFit(tuning, guess, errors, 0.1, true)
                    : PhaseFit.likeliest(tuning, guess, errors);
            Tuning next = fit.applied(tuning);
            double first = Math.abs(next.start() - tuning.start());
            double last = Math.abs(next.edge(guess.count()) - tuning.edge(guess.count()));
            boolean settled = Math.max(first, last) / tuning.bitLength() < SETTLED + fit.deviation(PhaseFit.DELAY) / 2;
            tuning = next;
            if (pass == LAST_PASS || (pass > 0 && settled)) {
                break;
            }
            bits = new BitFit(audio, tuning, guess, 0, 1);
        }
        if (disagreesWithinBits(tuning)) {
            return withoutPhase(start);
        }
        double stretch = fit.deviation(PhaseFit.STRETCH);
        return result(tuning, fit.deviation(PhaseFit.Y_TURN), fit.deviation(PhaseFit.B_TURN), stretch, bits);
    }

    /** Whether the phase steps from bit to bit are alike for each kind of edge. */
    private boolean keepsPhase(BitFit bits, Tuning tuning) {
        double[] re = new double[4];
        double[] im = new double[4];
        int[] count = new int[4];
        for (int k = 1; k < guess.count(); k++) {
            if (bits.amplitude(k) > 0 && bits.amplitude(k - 1) > 0) {
                double step = Maths.wrap(bits.phase(k) - bits.phase(k - 1) - tuning.turn(guess.y(k - 1)));
                int kind = (guess.y(k) ? 2 : 0) + (guess.y(k - 1) ? 1 : 0);
                re[kind] += Math.cos(step);
                im[kind] += Math.sin(step);
                count[kind]++;
            }
        }
        for (int kind = 0; kind < count.length; kind++) {
            if (Maths.abs(re[kind], im[kind]) <= STEPS_ALIKE * count[kind]) {
                return false;
            }
        }
        return true;
    }

    /** A transmitter that starts each bit at one phase mimics continuous phase on tones of whole cycles a bit. */
    private boolean disagreesWithinBits(Tuning tuning) {
        if (Math.abs(Math.sin(tuning.turn(true))) + Math.abs(Math.sin(tuning.turn(false))) > MISTUNED) {
            return false;
        }
        // Inside a run of one tone, no filter in the link bends the phase.
        IntPredicate likeNext = k -> k >= 0 && k + 1 < guess.count() && guess.y(k) == guess.y(k + 1);
        BitGuess inRuns =
                new BitGuess(guess.count(), guess::y, k -> guess.used(k) && likeNext.test(k - 1) && likeNext.test(k));
        BitMeter.Turns turns = BitMeter.turns(audio, tuning, inRuns, BitMeter.WIDE_GUARD);
        return !turns.y().isWithin(4, MISTUNED) || !turns.b().isWithin(4, MISTUNED);
    }

    private Result withoutPhase(Tuning start) {
        BitMeter.Fit fit = BitMeter.fit(audio, start, guess);
        BitFit bits = new BitFit(audio, fit.tuning(), guess, BitMeter.GUARD, 1 - BitMeter.GUARD);
        // The clock's own error adds a little to what the scatter shows. [MeasurementTest]
        return result(
                fit.tuning(), 1.1 * fit.yTurn() + LEAST_TURN, 1.1 * fit.bTurn() + LEAST_TURN, fit.stretch(), bits);
    }

    private Result result(Tuning tuning, double yTurn, double bTurn, double stretch, BitFit bits) {
        double hz = COVERAGE * tuning.baud() / (2 * Math.PI);
        return new Result(
                tuning,
                new Measurement(tuning.yHz(), Math.hypot(hz * yTurn, LEAST_HZ)),
                new Measurement(tuning.bHz(), Math.hypot(hz * bTurn, LEAST_HZ)),
                new Measurement(tuning.baud(), tuning.baud() * Math.hypot(COVERAGE * stretch, LEAST_RATE)),
                levels.ratio() < NOISY ? levels.ratio() : bits.ratio(levels));
    }
}
