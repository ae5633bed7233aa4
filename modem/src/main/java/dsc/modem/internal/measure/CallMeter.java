package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.dsp.UnitCircle;
import dsc.protocol.Measurement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

    private static final double SMEARED = 0.05; // radians a bit [misfit]
    /** When the phase jumps, the pattern moves the edges by so many cycles from one end of a call to the other. */
    private static final double EDGE_BIAS = 0.25; // [misfit]
    /** Samples by which an edge seems to move as it slides between two samples, times the samples in a bit. */
    private static final double SLIDE = 0.04; // [misfit]

    private static final double SKY_WAVE_BAUD = 400; // between the rates of the two bands
    private static final double LEAST_FADING = 0.12; // of the amplitude: over a gain control's; Rayleigh's is 0.5
    private static final double DOPPLER_HZ = 1; // the spread in poor conditions, ITU-R F.520
    private static final double PATH_DELAY_S = 2e-3; // likewise
    private static final int LAST_PASS = 3; // [speed]
    private static final double PHASE_MEMORY = 0.75; // a bit: the mean of about four [measurement]
    private static final double JUMPS = 3; // times the scatter of the steps inside runs [misfit]
    private static final double BENT = 0.04; // the scatter that a filter adds: 0.28 radian, squared and halved [misfit]
    private static final double STEPS_ALIKE = 0.65; // the mean of the steps as unit phasors [MeasurementTest]

    /** The tuning is the fitted one; the ratio is Eb/N0. */
    public record Result(Tuning tuning, Measurement yHz, Measurement bHz, Measurement baud, double ratio) {}

    public Result measure(Tuning start, boolean knownCoherent) {
        BitFit bits = new BitFit(audio, start, guess, 0, 1);
        if (!knownCoherent && !keepsPhase(bits, start, false)) {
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
            List<Integer> lost = pass == 0 ? List.of() : LostSamples.in(fit.residue(errors), guess);
            fit = lost.isEmpty() ? fit : PhaseFit.likeliest(tuning, guess, errors.withSteps(lost));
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
        if (!keepsPhase(bits, tuning, true)) {
            return withoutPhase(tuning);
        }
        double caution = fit.caution();
        Result byPhase = result(
                tuning,
                caution * fit.deviation(PhaseFit.Y_TURN),
                caution * fit.deviation(PhaseFit.B_TURN),
                Math.hypot(
                        caution * fit.deviation(PhaseFit.STRETCH),
                        SLIDE / Maths.square(tuning.bitLength()) / guess.count()),
                bits);
        boolean wholeCycles = Math.abs(Maths.wrap(tuning.shift())) < MISTUNED;
        boolean vague = Math.max(fit.deviation(PhaseFit.Y_TURN), fit.deviation(PhaseFit.B_TURN)) > MISTUNED;
        return wholeCycles || vague ? withWholeCycles(byPhase, start) : byPhase;
    }

    /** The power in the middles of the bits that no two tones explain. */
    public double misfit(Tuning start) {
        Tuning tuning = BitMeter.fit(audio, start, guess).tuning();
        return BitFit.ofMiddles(audio, tuning, guess).meanResidue();
    }

    /** Whether the phase steps from bit to bit are alike for each kind of edge. */
    private boolean keepsPhase(BitFit bits, Tuning tuning, boolean seemedTo) {
        double[] re = new double[4];
        double[] im = new double[4];
        int[] count = new int[4];
        for (int k = 1; k < guess.count(); k++) {
            if (bits.amplitude(k) > 0 && bits.amplitude(k - 1) > 0) {
                double step = bits.phase(k) - bits.phase(k - 1) - tuning.turn(guess.y(k - 1));
                int kind = (guess.y(k) ? 2 : 0) + (guess.y(k - 1) ? 1 : 0);
                re[kind] += UnitCircle.cos(step);
                im[kind] += UnitCircle.sin(step);
                count[kind]++;
            }
        }
        double[] alike = new double[count.length];
        Arrays.setAll(alike, kind -> Maths.abs(re[kind], im[kind]) / Math.max(1, count[kind]));
        double inRuns = Math.min(alike[0], alike[3]);
        double atChanges = Math.min(alike[1], alike[2]);
        // Noise scatters the steps inside runs as much as those at a change of tone.
        boolean jumps = 1 - atChanges > JUMPS * (1 - inRuns) + BENT;
        return !jumps && (seemedTo || Math.min(inRuns, atChanges) > STEPS_ALIKE);
    }

    /**
     * A sine that starts anew in each bit mimics continuous phase on tones that are whole cycles a bit apart.
     * Only the inside of the bits tells the two from each other.
     */
    private Result withWholeCycles(Result byPhase, Tuning start) {
        Result within = withoutPhase(start);
        double limit = MISTUNED * start.baud() / (2 * Math.PI);
        boolean agrees = reach(within.yHz(), byPhase.yHz()) < limit && reach(within.bHz(), byPhase.bHz()) < limit;
        return agrees
                ? new Result(byPhase.tuning(), within.yHz(), within.bHz(), byPhase.baud(), byPhase.ratio())
                : within;
    }

    private static double reach(Measurement figure, Measurement other) {
        return Math.abs(figure.value() - other.value()) + figure.uncertainty();
    }

    /** De-emphasis smears each jump of phase over a whole bit, so a poor fit is tried again with that undone. */
    private Result withoutPhase(Tuning start) {
        BitMeter.Fit plain = BitMeter.fit(audio, start, guess);
        if (plain.doubt() > SMEARED) {
            CallAudio emphasised = audio.emphasised(start.rate());
            BitMeter.Fit other = BitMeter.fit(emphasised, start, guess);
            if (other.doubt() < plain.doubt() / 2) {
                return withoutPhase(emphasised, other);
            }
        }
        return withoutPhase(audio, plain);
    }

    private Result withoutPhase(CallAudio fitted, BitMeter.Fit fit) {
        BitMeter.Turn y = tone(fitted, fit.tuning(), true, fit.yTurn());
        BitMeter.Turn b = tone(fitted, fit.tuning(), false, fit.bTurn());
        Tuning tuning = fit.tuning().retuned(y.value(), b.value());
        BitFit bits = new BitFit(audio, tuning, guess, BitMeter.GUARD, 1 - BitMeter.GUARD);
        boolean dots = IntStream.range(1, guess.count()).allMatch(k -> guess.y(k) != guess.y(k - 1));
        double cycles = guess.count() * tuning.centreHz() / tuning.baud();
        double stretch = Math.hypot(fit.stretch(), dots ? 0 : EDGE_BIAS / cycles);
        return result(tuning, y.deviation() + LEAST_TURN, b.deviation() + LEAST_TURN, stretch, bits);
    }

    /** The better of what the bits show each by itself and what their runs show. */
    private BitMeter.Turn tone(CallAudio fitted, Tuning tuning, boolean y, double deviation) {
        // The clock's own error adds a little to what the scatter shows. [MeasurementTest]
        BitMeter.Turn withinBits = new BitMeter.Turn(0, 1.1 * deviation);
        return RunMeter.turn(fitted, tuning, guess, y)
                .filter(inRuns -> inRuns.deviation() < withinBits.deviation())
                .orElse(withinBits);
    }

    private Result result(Tuning tuning, double yTurn, double bTurn, double stretch, BitFit bits) {
        double hz = COVERAGE * tuning.baud() / (2 * Math.PI);
        // A sky wave shifts the tones, and moves the edges as its paths take turns. Neither shows as scatter.
        double fading = tuning.baud() < SKY_WAVE_BAUD ? Math.max(0, Math.min(1, bits.fading() / LEAST_FADING - 1)) : 0;
        double leastHz = LEAST_HZ + fading * DOPPLER_HZ;
        double leastRate = LEAST_RATE + fading * PATH_DELAY_S * tuning.baud() / guess.count();
        return new Result(
                tuning,
                new Measurement(tuning.yHz(), Math.hypot(hz * yTurn, leastHz)),
                new Measurement(tuning.bHz(), Math.hypot(hz * bTurn, leastHz)),
                new Measurement(tuning.baud(), tuning.baud() * Math.hypot(COVERAGE * stretch, leastRate)),
                ratio(bits));
    }

    /** Matched filters that are mistuned see noise where the fitted bits see none. */
    private double ratio(BitFit bits) {
        double byBits = bits.ratio(levels);
        return levels.ratio() < NOISY && byBits < 2 * NOISY ? levels.ratio() : byBits;
    }
}
