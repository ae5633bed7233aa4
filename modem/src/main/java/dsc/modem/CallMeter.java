package dsc.modem;

import dsc.protocol.Measurement;

/**
 * Measures the tones and rate of a transmission whose bits are known. Each uncertainty comes from the
 * scatter that the fit leaves, so it grows with distortion as well as with noise.
 */
final class CallMeter {
    /** A little over the 1.96 of a normal error, as the deviation is itself an estimate. */
    static final double COVERAGE = 2.1;

    
    private static final double LEAST_HZ = 0.001;
    static final double LEAST_RATE = 0.05e-6;
    
    private static final double NOISY = 16;
private static final int MOST_STEPS = 20;
    /** The part of a bit left out at each end, in case the clock is off. */
private static final double GUARD = 0.1;
private static final double WIDE_GUARD = 0.18;

    private final Excerpt audio;
    private final Guess guess;
    private final Levels levels;

    /** The tuning is the fitted one; the ratio is Eb/N0. */
    record Result(Tuning tuning, Measurement yHz, Measurement bHz, Measurement baud, double ratio) {}

    private CallMeter(Excerpt audio, Guess guess, Levels levels) {
        this.audio = audio;
        this.guess = guess;
        this.levels = levels;
    }

    static Result measure(Excerpt audio, Tuning tuning, Guess guess, Levels levels, boolean knownCoherent) {
        return new CallMeter(audio, guess, levels).measure(tuning, knownCoherent);
    }

    private Result measure(Tuning start, boolean knownCoherent) {
        BitFit bits = new BitFit(audio, start, guess, 0, 1);
        if (!knownCoherent && !keepsPhase(bits, start)) {
            return withoutPhase(start);
        }
        double memory = knownCoherent && levels.ratio() < NOISY ? 0.75 : 0;
        Tuning tuning = start;
        PhaseFit fit;
        for (int pass = 0; ; pass++) {
            PhaseFit.Errors errors = bits.errors(levels, memory);
            fit = pass == 0 ? new PhaseFit(tuning, guess, errors, 0.1, true) : PhaseFit.likeliest(tuning, guess, errors);
            Tuning next = fit.applied(tuning);
            double moved = Math.max(Math.abs(next.start() - tuning.start()), Math.abs(next.edge(guess.count()) - tuning.edge(guess.count())));
            tuning = next;
            if (pass == 3 || (pass > 0 && moved < 0.004 * tuning.bitLength() + 0.5 * fit.deviation(PhaseFit.DELAY) * tuning.bitLength())) {
                break;
            }
            bits = new BitFit(audio, tuning, guess, 0, 1);
        }
        if (disagreesWithinBits(tuning)) {
            return withoutPhase(start);
        }
        return result(tuning, fit.deviation(PhaseFit.Y_TURN), fit.deviation(PhaseFit.B_TURN), fit.deviation(PhaseFit.STRETCH), bits);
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
            if (Maths.abs(re[kind], im[kind]) <= 0.65 * count[kind]) {
                return false;
            }
        }
        return true;
    }

    /** A transmitter that starts each bit at one phase mimics continuous phase on other tones. */
    private boolean disagreesWithinBits(Tuning tuning) {
        // Inside a run of one tone, no filter in the link bends the phase.
Guess inRuns = new Guess(guess.count());
for (int k = 1; k < guess.count() - 1; k++) {
inRuns.set(k, guess.y(k), guess.used(k) && guess.y(k - 1) == guess.y(k) && guess.y(k + 1) == guess.y(k));
}
for (Turn turn : turnsWithinBits(tuning, inRuns, WIDE_GUARD)) {
            if (Math.abs(turn.value()) > 4 * turn.deviation() + 0.15) {
                return true;
            }
        }
        return false;
    }

    private Result withoutPhase(Tuning start) {
        Tuning tuning = start;
double deviation = 0;
for (int pass = 0; pass < 2; pass++) {
    ClockFit clock = ClockFit.of(new ToneTrack(audio, tuning, 0, guess.count()), tuning, guess);
    tuning = clock.applied(tuning);
    // Between two samples an edge leaves no trace.
    deviation = Math.hypot(1.2 * clock.deviation(), 0.5 / (guess.count() * tuning.bitLength()));
}
Turn[] turns = {};
for (int pass = 0; pass < 2; pass++) {
    tuning = withPurestBits(tuning, pass == 0 ? 0.08 : 0.03);
    for (int step = 0; step < MOST_STEPS; step++) {
        turns = turnsWithinBits(tuning, guess, pass == 0 ? WIDE_GUARD : GUARD);
        tuning = tuning.retuned(turns[0].value(), turns[1].value());
        if (turns[0].isSmall() && turns[1].isSmall()) {
            break;
        }
    }
}
        return result(tuning, turns[0].deviation(), turns[1].deviation(), deviation, new BitFit(audio, tuning, guess, GUARD, 1 - GUARD));
    }

    /** The clock, of those a few steps either way, at which tones leave the least of the samples unexplained. */
private Tuning withPurestBits(Tuning tuning, double step) {
Tuning best = tuning;
double least = Double.POSITIVE_INFINITY;
for (int i = -3; i <= 3; i++) {
Tuning tried = tuning.retimed(i * step, 0);
double residue = new BitFit(audio, tried, guess, 0, 1).totalResidue();
if (residue < least) {
least = residue;
best = tried;
}
}
return best;
}

/** How far a tone is off, in radians a bit. */
    private record Turn(double value, double deviation) {
boolean isSmall() {
return Math.abs(value) < deviation + 1e-6;
}
}

    /** For Y and B, from the phase of the second half of each bit against that of the first. */
    private Turn[] turnsWithinBits(Tuning tuning, Guess bits, double guard) {
        BitFit first = new BitFit(audio, tuning, bits, guard, 0.5);
        BitFit second = new BitFit(audio, tuning, bits, 0.5, 1 - guard);
        double[] re = new double[2];
        double[] im = new double[2];
        double[] squares = new double[2];
        for (int k = 0; k < guess.count(); k++) {
            int tone = guess.y(k) ? 0 : 1;
            double size = first.amplitude(k) * second.amplitude(k);
            double step = Maths.wrap(second.phase(k) - first.phase(k));
            double across = size * Math.sin(step);
            re[tone] += size * Math.cos(step);
            im[tone] += across;
            squares[tone] += across * across;
        }
        Turn[] turns = new Turn[2];
        double apart = 0.5 - guard;
        for (int tone = 0; tone < turns.length; tone++) {
            double size = Maths.abs(re[tone], im[tone]);
            turns[tone] = new Turn(Math.atan2(im[tone], re[tone]) / apart, (size > 0 ? Math.sqrt(squares[tone]) / size : 1) / apart);
        }
        return turns;
    }

    private Result result(Tuning tuning, double yTurn, double bTurn, double stretch, BitFit bits) {
        double hz = COVERAGE * tuning.baud() / (2 * Math.PI);
        return new Result(
                tuning,
                new Measurement(tuning.yHz(), Math.hypot(hz * yTurn, LEAST_HZ)),
                new Measurement(tuning.bHz(), Math.hypot(hz * bTurn, LEAST_HZ)),
                new Measurement(tuning.baud(), tuning.baud() * Math.hypot(COVERAGE * stretch, LEAST_RATE)),
                ratio(bits));
    }

    private double ratio(BitFit bits) {
        return levels.ratio() < NOISY ? levels.ratio() : bits.ratio(levels);
    }
}
