package dsc.modem.internal.lock;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.BitOdds;
import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.measure.BitFit;
import dsc.modem.internal.measure.CallMeter;
import dsc.modem.internal.measure.ClockFit;
import dsc.modem.internal.measure.PhaseFit;
import dsc.modem.internal.search.SyncCandidate;

/**
 * What is believed about one transmission. Each refit to what was read gives a better lock.
 *
 * @param coherent whether it relies on continuous phase
 * @param pristine whether the link has no noise or distortion to speak of
 */
public record SignalLock(
        CallOpening opening, double nominalBaud, boolean coherent, boolean pristine, Tuning tuning, ToneLevels levels) {
    /** A rate is expected within about this of the last one believed. */
    private static final double RATE_PRIOR = 300e-6; // ten times the limit [sensitivity]

    /** Above this Eb/N0, as a ratio, single bits are as good as whole characters. */
    private static final double STRONG = 40; // [speed]

    /** No FM receiver clicks at this Eb/N0, as a ratio; it is measured on the middle of each bit. */
    private static final double PRISTINE = 500; // [NoisyLinkTest]

    private static final double READABLE = 10; // Eb/N0 [speed]

    /** The slots at which the lock is refitted. A strong signal needs fewer. */
    private static final int[] STAGES = {26, 42}; // [sensitivity]

    private static final int[] ONE_STAGE = {32}; // [speed]
    private static final int[] NO_STAGES = {};

    /** Locks on to the opening of a call without relying on its phase. */
    public static SignalLock acquire(CallAudio audio, SyncCandidate sighting, double notBefore) {
        Tuning seen = sighting.tuning();
        CallOpening opening = new CallOpening(audio, seen, sighting.phased());
        opening = opening.retimed(Acquisition.clock(opening));
        for (int pass = 0; pass < 2; pass++) {
            Tuning tones = Acquisition.tones(opening);
            if (tones.hasTonesOf(opening.tuning)) {
                break;
            }
            opening = opening.retuned(seen.withTones(tones.yHz(), tones.bHz()));
            opening = opening.retimed(Acquisition.clock(opening));
        }
        opening = opening.retimed(ClockFit.of(opening.track, opening.tuning, opening.guess())
                .appliedWithDoubt(opening.tuning, seen.baud()));
        opening = opening.fromFirstPhasing(notBefore);
        ToneLevels levels = opening.odds().levels();
        boolean pristine = levels.ratio() > READABLE
                && BitFit.ofMiddles(audio, opening.tuning, opening.guess()).ratio(levels) > PRISTINE;
        return new SignalLock(opening, seen.baud(), false, pristine, opening.tuning, levels);
    }

    /** A lock that relies on continuous phase, or this one if the phasing sequence does not bear that out. */
    public SignalLock withPhase() {
        CallOpening found = opening.retuned(Acquisition.phase(opening.odds().tones(), opening.guess()));
        PhaseAlignment alignment = new PhaseAlignment(found.odds(), found.guess(), 2 * CodeWords.BITS);
        if (!alignment.isCoherent(opening.odds().levels())) {
            return this;
        }
        return new SignalLock(found, nominalBaud, true, pristine, found.tuning, levels)
                .inPhase(alignment, found.guess());
    }

    /**
     * A lock at the nominal rate, with the timing of all the slots. Two paths that fade by turns, or jumps of
     * phase, move the edges to and fro, and a fit to the opening takes that for an error in the rate.
     */
    public SignalLock atNominalRate(int slotCount) {
        Tuning nominal = Acquisition.atRate(opening, nominalBaud, slotCount * CodeWords.BITS);
        return new SignalLock(opening, nominalBaud, false, false, nominal, levels);
    }

    /** The power in the opening that its tones leave unexplained. */
    public double misfit() {
        return new CallMeter(audio(), opening.guess(), levels).misfit(tuning);
    }

    /** The same on other audio of the call. */
    public SignalLock on(CallAudio other) {
        CallOpening again = new CallOpening(other, opening.tuning, opening.phased);
        return new SignalLock(again, nominalBaud, coherent, false, tuning, levels);
    }

    public CallAudio audio() {
        return opening.audio;
    }

    /** Refits on the way from one slot to another, so that an error in the rate does not build up. */
    public SignalLock follow(int fromSlot, int toSlot) {
        SignalLock lock = this;
        for (int stage : levels.ratio() < STRONG ? STAGES : coherent ? NO_STAGES : ONE_STAGE) {
            if (stage > fromSlot && stage < toSlot) {
                Demodulation heard = lock.demodulate(stage);
                lock = lock.refit(heard, heard.guess());
            }
        }
        return lock;
    }

    /** Demodulates the first slots with what is known so far. */
    public Demodulation demodulate(int slotCount) {
        int bits = slotCount * CodeWords.BITS;
        ToneTrack track = opening.track.reaching(tuning, bits);
        BitOdds odds = new BitOdds(new BitTones(track, tuning, 0, bits), levels);
        return Demodulation.of(track, odds, coherent && levels.ratio() < STRONG);
    }

    public SignalLock refit(Demodulation heard, BitGuess guess) {
        if (coherent) {
            return inPhase(new PhaseAlignment(heard.odds(), guess, CodeWords.BITS), guess);
        }
        Tuning retimed = ClockFit.of(heard.track(), tuning, guess).appliedWithDoubt(tuning, nominalBaud);
        return new SignalLock(
                opening,
                nominalBaud,
                false,
                pristine,
                retimed,
                ToneLevels.fit(heard.odds().tones(), guess));
    }

    private SignalLock inPhase(PhaseAlignment alignment, BitGuess guess) {
        PhaseFit fit = new PhaseFit(tuning, guess, alignment.errors(), 0, false);
        // A rate fitted to a few weak characters would throw the next ones out, so it is drawn to the expected.
        double variance = Maths.square(fit.deviation(PhaseFit.STRETCH));
        double excess = fit.value(PhaseFit.STRETCH) - (tuning.baud() / opening.tuning.baud() - 1);
        double prior = Math.max(Maths.square(RATE_PRIOR), excess * excess - 4 * variance);
        double pull = -excess / (variance + prior);
        double delay = Maths.clamp(pull * fit.covariance(PhaseFit.DELAY, PhaseFit.STRETCH), 0.5);
        Tuning fitted = fit.applied(tuning).retimed(delay, Maths.clamp(pull * variance, 0.005));
        return new SignalLock(opening, nominalBaud, true, pristine, fitted, alignment.levels());
    }
}
