package dsc.modem;

import java.util.ArrayList;
import java.util.List;

/** Follows one transmission: demodulates ever more of it, and refits levels, clock and tones to what it read. */
final class Lock {
    /** The log-odds that a phasing bit is as it should be, before looking. */
    private static final double PHASING_TRUST = 4;

    /** A rate is expected within about this of the last one believed. */
    private static final double RATE_PRIOR = 300e-6;

    private final Excerpt audio;
    private final double nominalBaud;
    private final boolean coherent;
    private final double expectedBaud;
    private Tuning tuning;
    private Levels levels;

    private Lock(Excerpt audio, double nominalBaud, Tuning tuning, Levels levels, boolean coherent) {
        this.audio = audio;
        this.nominalBaud = nominalBaud;
        this.expectedBaud = tuning.baud();
        this.tuning = tuning;
        this.levels = levels;
        this.coherent = coherent;
    }

    /** Locks on to a phasing sequence without relying on its phase. */
    static Lock acquire(Excerpt audio, Tuning seen) {
        ToneTrack track = new ToneTrack(audio, seen, 0, Phasing.BITS);
        Tuning tuning = Acquisition.clock(track, seen);
        BitOdds odds = phasingOdds(track, tuning);
        for (int pass = 0; pass < 2; pass++) {
            Tuning retuned = Acquisition.tones(track, tuning, phasingGuess(odds));
            if (retuned.equals(tuning)) {
                break;
            }
            track = new ToneTrack(audio, retuned, 0, Phasing.BITS);
            tuning = Acquisition.clock(track, new Tuning(seen.rate(), seen.start(), seen.bitLength(), retuned.yHz(), retuned.bHz()));
            odds = phasingOdds(track, tuning);
        }
        tuning = ClockFit.of(track, tuning, phasingGuess(odds)).appliedWithDoubt(tuning, seen.baud());
        return new Lock(audio, seen.baud(), tuning, phasingOdds(track, tuning).levels(), false);
    }

    /** A lock that relies on continuous phase, or this one if the phasing sequence does not bear that out. */
    Lock withPhase() {
        BitOdds odds = phasingOdds(new ToneTrack(audio, tuning, 0, Phasing.BITS), tuning);
        Tuning found = Acquisition.phase(odds.tones(), phasingGuess(odds));
        BitOdds foundOdds = phasingOdds(new ToneTrack(audio, found, 0, Phasing.BITS), found);
        Guess guess = phasingGuess(foundOdds);
        Alignment alignment = new Alignment(foundOdds, guess, 2 * Words.BITS);
        if (!alignment.isCoherent()) {
            return this;
        }
        Lock lock = new Lock(audio, nominalBaud, found, foundOdds.levels(), true);
        lock.refitPhase(alignment, guess);
        return lock;
    }

    Lock copy() {
        return new Lock(audio, nominalBaud, tuning, levels, coherent);
    }

    boolean coherent() {
        return coherent;
    }

    Tuning tuning() {
        return tuning;
    }

    Levels levels() {
        return levels;
    }

    /** Demodulates the first slots with what is known so far. */
    Demodulation demodulate(int slotCount) {
        int bits = slotCount * Words.BITS;
        ToneTrack track = new ToneTrack(audio, tuning, 0, bits);
        BitOdds odds = new BitOdds(new BitTones(track, tuning, 0, bits), levels);
        SlotOdds slotOdds = new SlotOdds(odds, coherent);
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < slotCount; i++) {
            slots.add(slotOdds.slot(i));
        }
        return new Demodulation(track, odds, slots);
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
        double excess = fit.value(PhaseFit.STRETCH) - (tuning.baud() / expectedBaud - 1);
        double prior = Math.max(Maths.square(RATE_PRIOR), excess * excess - 4 * variance);
        double pull = -excess / (variance + prior);
        tuning = fit.applied(tuning)
                .retimed(Maths.clamp(pull * fit.covariance(PhaseFit.DELAY, PhaseFit.STRETCH), 0.5), Maths.clamp(pull * variance, 0.005));
    }

    private static BitOdds phasingOdds(ToneTrack track, Tuning tuning) {
        BitTones tones = new BitTones(track, tuning, 0, Phasing.BITS);
        Guess guess = new Guess(Phasing.BITS);
        for (int k = 0; k < Phasing.BITS; k++) {
            guess.set(k, tones.magnitude(k, true) > tones.magnitude(k, false), true);
        }
        BitOdds odds = new BitOdds(tones, Levels.fit(tones, guess));
        for (int pass = 0; pass < 2; pass++) {
            odds = new BitOdds(tones, Levels.fit(tones, phasingGuess(odds)));
        }
        return odds;
    }

    /** The sequence as it should be, except for bits that clearly are not. */
    private static Guess phasingGuess(BitOdds odds) {
        Guess guess = new Guess(Phasing.BITS);
        double trust = Math.exp(PHASING_TRUST);
        for (int k = 0; k < Phasing.BITS; k++) {
            int sign = Phasing.sign(k);
            boolean y = odds.of(k, true) * (sign > 0 ? trust : 1) > odds.of(k, false) * (sign < 0 ? trust : 1);
            guess.set(k, y, sign != 0 && !odds.isLost(k));
        }
        return guess;
    }
}
