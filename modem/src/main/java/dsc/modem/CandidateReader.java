package dsc.modem;

import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.BandStop;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.lock.Interference;
import dsc.modem.internal.lock.SignalLock;
import dsc.modem.internal.lock.ToneSearch;
import dsc.modem.internal.read.BrokenStream;
import dsc.modem.internal.read.CallFraming;
import dsc.modem.internal.read.CallReading;
import dsc.modem.internal.read.Rereading;
import dsc.modem.internal.read.SoftSlots;
import dsc.modem.internal.read.StreamGap;
import dsc.modem.internal.search.SyncCandidate;
import dsc.protocol.Band;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the call behind one sighting, as its audio arrives. */
final class CandidateReader {
    /** How far before the phasing sequence dots are looked for. */
    static final int LEAD_BITS = 480; // over twice the longest pattern, 200

    /** The shortest standard call, and enough after it to see that no expansion follows. */
    private static final int FIRST_LOOK_SLOTS = 60;

    // Log-likelihoods that a call must reach, as in CallFraming; noise stays far below them.
    private static final double LEAST_EVIDENCE = 40; // nats [errors]
    private static final double LEAST_ORDER = 22; // nats [errors]
    private static final double WORTH_REVIEW = 20; // nats [sensitivity]

    private static final double NOISE_OPENING = 1; // Eb/N0: noise seems to have 0.5 [sensitivity, channels]
    private static final double NOISE_REFITTED = 2; // Eb/N0: noise, fitted to its own guesses, seems to have 1.5
    private static final double WELL_TUNED = 20; // Eb/N0 that no leak of a tone from elsewhere reaches [tolerance]
    private static final double RETUNED = 6; // Eb/N0 that tones found elsewhere must reach [OddSignalTest]
    private static final double BALANCED = 1.5; // of the tones' amplitudes, likewise

    private final Band band;
    private final SampleHistory tape;
    private final SyncCandidate seen;
    private @Nullable SignalLock plain;
    private @Nullable SignalLock lock;
    private long examined;
    private int followed;
    private int wanted = FIRST_LOOK_SLOTS;
    private @Nullable FoundCall found;

    CandidateReader(Band band, SampleHistory tape, SyncCandidate seen) {
        this.band = band;
        this.tape = tape;
        this.seen = seen;
    }

    SyncCandidate seen() {
        return seen;
    }

    boolean hasBegun() {
        return lock != null;
    }

    /** The position up to which audio is needed for the next step. */
    double dueAt() {
        return lock == null ? seen.tuning().edge(FIRST_LOOK_SLOTS * CodeWords.BITS) : dueAt(lock);
    }

    /** Null if the sighting was no call. */
    @Nullable
    FoundCall found() {
        return found;
    }

    /**
     * Reads on; true once there is no more to wait for.
     *
     * @param now how far the tape may be looked at
     * @param before the last call on the channel, into which the dots cannot reach
     */
    boolean advance(AudioLimit horizon, long now, @Nullable FoundCall before) {
        if (plain == null || lock == null || hasNewNeighbour(plain, horizon.position())) {
            plain = acquire(horizon, now, before == null ? Double.NEGATIVE_INFINITY : before.end());
            lock = plain.pristine() ? plain : plain.withPhase();
            followed = 0;
        }
        extend(lock.audio(), horizon, now);
        boolean growing = horizon.kind() == AudioLimit.Kind.MORE_TO_COME;
        while (!growing || horizon.position() >= dueAt(lock)) {
            // A last bit that is more than half there counts.
            double heardUntil = horizon.position() + 0.6 * lock.tuning().bitLength();
            int available = Math.max(0, lock.tuning().bitsUntil(heardUntil) / CodeWords.BITS);
            int count = growing ? wanted : Math.min(wanted, available);
            lock = lock.follow(followed, count);
            followed = count;
            Demodulation heard = lock.demodulate(count);
            boolean more = growing || count < available;
            boolean unseen = more || horizon.kind() == AudioLimit.Kind.END_OF_RECORDING;
            SoftSlots slots = new SoftSlots(heard.slots(), unseen ? SoftSlot.UNKNOWN : SoftSlot.EMPTY, more);
            CallFraming framing = CallFraming.of(slots);
            if (isNoise(plain, lock, framing)) {
                return true;
            }
            wanted = framing.wanted();
            if (wanted <= count) {
                CallReading reading = CallReading.of(lock, heard, slots, framing);
                wanted = more && !reading.isSettled() ? wantedAfterAll(plain, slots) : 0;
                if (wanted <= count) {
                    conclude(reading, plain, before);
                    return true;
                }
            }
            lock = lock.refit(heard, heard.guess());
        }
        return false;
    }

    /** Noise passes for phasing some times an hour. It has no end, so following it costs as much as ten calls. */
    private boolean isNoise(SignalLock acquired, SignalLock held, CallFraming framing) {
        return !seen.isLikely()
                && !held.coherent()
                && acquired.levels().ratio() < NOISE_OPENING
                && held.levels().ratio() < NOISE_REFITTED
                && framing.order() < LEAST_ORDER / 2;
    }

    private double dueAt(SignalLock held) {
        return held.tuning().edge(wanted * CodeWords.BITS - 1) + held.audio().lag();
    }

    private SignalLock acquire(AudioLimit horizon, long now, double notBefore) {
        SignalLock first = acquire(seen, horizon, now, notBefore);
        ToneLevels levels = first.levels();
        boolean balanced = Math.max(levels.y(), levels.b()) < BALANCED * Math.min(levels.y(), levels.b());
        if (band == Band.VHF
                || !seen.phased()
                || (balanced && levels.ratio() > WELL_TUNED && first.audio().lag() == 0)) {
            return first;
        }
        Tuning held =
                seen.tuning().withTones(first.tuning().yHz(), first.tuning().bHz());
        Tuning moved = ToneSearch.of(tape, held, now);
        SignalLock second = moved.hasTonesOf(held) ? first : acquire(seen.retuned(moved), horizon, now, notBefore);
        // A loud call on another channel can pass for a tone of this one, but the two then fit badly together.
        return second.levels().ratio() > Math.max(RETUNED, first.levels().ratio()) ? second : first;
    }

    private SignalLock acquire(SyncCandidate sighting, AudioLimit horizon, long now, double notBefore) {
        examined = horizon.position();
        BandStop filter = Interference.beside(tape, band, sighting.tuning(), (long) sighting.start(), examined);
        Function<@Nullable BandStop, SignalLock> through = chosen -> {
            CallAudio audio = new CallAudio(tape, sighting.tuning(), LEAD_BITS, now, chosen);
            extend(audio, horizon, now);
            return SignalLock.acquire(audio, sighting, notBefore);
        };
        SignalLock filtered = through.apply(filter);
        if (filter == null || band == Band.HF) {
            return filtered;
        }
        // A transmitter whose phase jumps splashes outside its band by itself, and a filter only bends its bits.
        SignalLock asItCame = through.apply(null);
        return asItCame.misfit() < filtered.misfit() ? asItCame : filtered;
    }

    private void extend(CallAudio audio, AudioLimit horizon, long now) {
        audio.extend(
                tape, horizon.position() - (horizon.kind() == AudioLimit.Kind.MORE_TO_COME ? audio.lag() : 0), now);
    }

    /** An MF/HF call is long enough for another to start beside it. */
    private boolean hasNewNeighbour(SignalLock held, long until) {
        if (band == Band.VHF || until <= examined + Phasing.BITS * held.tuning().bitLength() / 2) {
            return false;
        }
        BandStop needed = Interference.beside(tape, band, held.tuning(), (long) seen.start(), until);
        return needed != null && needed.stoppedHz() > held.audio().stoppedHz() + band.baud();
    }

    /** A call that seems to have stopped may only have faded, or fallen out of step. */
    private int wantedAfterAll(SignalLock acquired, SoftSlots slots) {
        StreamGap gap = StreamGap.in(acquired, slots.count());
        int inStep = gap == null ? 0 : gap.wanted(acquired, slots);
        if (band == Band.VHF) {
            return inStep;
        }
        Demodulation heard = acquired.atNominalRate(slots.count()).demodulate(slots.count());
        return Math.max(
                inStep,
                CallFraming.of(slots.heardAs(heard.throughFading().slots())).wanted());
    }

    private void conclude(CallReading first, SignalLock acquired, @Nullable FoundCall before) {
        // A fade can spoil the first reading of a plain phasing sequence altogether.
        boolean worthReview = first.framing().evidence() > WORTH_REVIEW || (band == Band.HF && seen.isLikely());
        CallReading best = worthReview ? Rereading.of(first, acquired, band == Band.HF) : first;
        if (best.framing().evidence() > LEAST_EVIDENCE
                && (best.framing().order() > LEAST_ORDER || seen.isUnmistakable())) {
            StreamGap gap = best.isSettled()
                    ? null
                    : StreamGap.in(acquired, best.slots().count());
            CallReading mended = gap == null ? best : gap.read(acquired, best.slots());
            boolean inStep = gap != null && mended.call().eccOk();
            CallReading kept = gap == null || inStep ? mended : BrokenStream.from(gap.slot(), best);
            found = CallDescription.of(
                    band,
                    tape,
                    BrokenStream.allowedFor(kept, acquired, band),
                    gap != null && inStep ? gap.lostBits() : 0,
                    before);
        }
    }
}
