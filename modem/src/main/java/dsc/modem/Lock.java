package dsc.modem;

/** Follows one transmission: demodulates ever more of it, and refits levels, clock and tones to what it read. */
final class Lock {
    /** A rate is expected within about this of the last one believed. */
    private static final double RATE_PRIOR = 300e-6;

    /** Above this Eb/N0, as a ratio, single bits are as good as whole characters. */
    private static final double STRONG = 40;

    /** No FM receiver clicks at this Eb/N0, as a ratio; it is measured on the middle of each bit. */
    private static final double PRISTINE = 500;

    private static final double READABLE = 10;

    /** The slots at which the lock is refitted. A strong signal needs fewer. */
    private static final int[] STAGES = {26, 42};

    private static final int[] ONE_STAGE = {32};
    private static final int[] NO_STAGES = {};

    private final Opening opening;
    private final double nominalBaud;
    private final boolean coherent;
    private final boolean pristine;

    private Tuning tuning;
    private Levels levels;
    private int followed;

    private Lock(Opening opening, double nominalBaud, boolean coherent, boolean pristine) {
        this.opening = opening;
        this.nominalBaud = nominalBaud;
        this.coherent = coherent;
        this.pristine = pristine;
        this.tuning = opening.tuning();
        this.levels = opening.odds().levels();
    }

    /** Locks on to the opening of a call without relying on its phase. */
    static Lock acquire(Excerpt audio, Sighting sighting, double notBefore) {
        Tuning seen = sighting.tuning();
        Opening opening = new Opening(audio, seen, sighting.phased());
        opening = opening.retimed(Acquisition.clock(opening));
        for (int pass = 0; pass < 2; pass++) {
            Tuning tones = Acquisition.tones(opening);
            if (tones.equals(opening.tuning())) {
                break;
            }
            opening = opening.retuned(seen.withTones(tones.yHz(), tones.bHz()));
            opening = opening.retimed(Acquisition.clock(opening));
        }
        opening = opening.retimed(ClockFit.of(opening.track(), opening.tuning(), opening.guess())
                .appliedWithDoubt(opening.tuning(), seen.baud()));
        opening = opening.fromFirstPhasing(notBefore);
        Levels levels = opening.odds().levels();
        boolean pristine = levels.ratio() > READABLE
                && BitFit.ofMiddles(audio, opening.tuning(), opening.guess()).ratio(levels) > PRISTINE;
        return new Lock(opening, seen.baud(), false, pristine);
    }

    /** A lock that relies on continuous phase, or one like this if the phasing sequence does not bear that out. */
    Lock withPhase() {
        Opening found = opening.retuned(Acquisition.phase(opening.odds().tones(), opening.guess()));
        Alignment alignment = new Alignment(found.odds(), found.guess(), 2 * Words.BITS);
        if (!alignment.isCoherent(opening.odds().levels())) {
            return restarted();
        }
        Lock lock = new Lock(found, nominalBaud, true, pristine);
        lock.refitPhase(alignment, found.guess());
        return lock;
    }

    /** The lock as it was acquired. */
    Lock restarted() {
        return new Lock(opening, nominalBaud, coherent, pristine);
    }

    Lock copy() {
        Lock copy = restarted();
        copy.tuning = tuning;
        copy.levels = levels;
        return copy;
    }

    /** Whether the link has no noise or distortion to speak of. */
    boolean pristine() {
        return pristine;
    }

    boolean coherent() {
        return coherent;
    }

    Excerpt audio() {
        return opening.audio();
    }

    Tuning tuning() {
        return tuning;
    }

    Levels levels() {
        return levels;
    }

    /** Refits on the way to a slot, so that an error in the rate does not build up. */
    void follow(int slotCount) {
        for (int stage : levels.ratio() < STRONG ? STAGES : coherent ? NO_STAGES : ONE_STAGE) {
            if (stage > followed && stage < slotCount) {
                Demodulation heard = demodulate(stage);
                refit(heard, heard.guess());
            }
        }
        followed = slotCount;
    }

    /** Demodulates the first slots with what is known so far. */
    Demodulation demodulate(int slotCount) {
        int bits = slotCount * Words.BITS;
        ToneTrack track = new ToneTrack(opening.audio(), tuning, 0, bits);
        BitOdds odds = new BitOdds(new BitTones(track, tuning, 0, bits), levels);
        return Demodulation.of(track, odds, coherent && levels.ratio() < STRONG);
    }

    void refit(Demodulation heard, Guess guess) {
        if (coherent) {
            refitPhase(new Alignment(heard.odds(), guess, Words.BITS), guess);
        } else {
            levels = Levels.fit(heard.odds().tones(), guess);
            tuning = ClockFit.of(heard.track(), tuning, guess).appliedWithDoubt(tuning, nominalBaud);
        }
    }

    private void refitPhase(Alignment alignment, Guess guess) {
        levels = alignment.levels();
        PhaseFit fit = new PhaseFit(tuning, guess, alignment.errors(), 0, false);
        // A rate fitted to a few weak characters would throw the next ones out, so it is drawn to the expected.
        double variance = Maths.square(fit.deviation(PhaseFit.STRETCH));
        double excess =
                fit.value(PhaseFit.STRETCH) - (tuning.baud() / opening.tuning().baud() - 1);
        double prior = Math.max(Maths.square(RATE_PRIOR), excess * excess - 4 * variance);
        double pull = -excess / (variance + prior);
        tuning = fit.applied(tuning)
                .retimed(
                        Maths.clamp(pull * fit.covariance(PhaseFit.DELAY, PhaseFit.STRETCH), 0.5),
                        Maths.clamp(pull * variance, 0.005));
    }
}
