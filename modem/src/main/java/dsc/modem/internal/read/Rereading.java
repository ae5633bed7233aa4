package dsc.modem.internal.read;

import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.demod.PhaseTrellis;
import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.lock.SignalLock;
import java.util.List;

/** Goes over a call that the first reading left in doubt, by ever costlier means, until one settles it. */
public final class Rereading {
    private static final int TRELLIS_ROUNDS = 2; // [sensitivity]
    private static final int TRELLIS_PASSES = 2; // [sensitivity]
    private static final int FADING_ROUNDS = 2; // [channels]

    private CallReading best;

    private Rereading(CallReading first) {
        best = first;
    }

    /** The best reading to be had. {@code plain} is the lock that does not rely on phase; only MF/HF fades. */
    public static CallReading of(CallReading first, SignalLock plain, boolean fades) {
        if (first.isSettled() || first.isClean()) {
            return first;
        }
        Rereading review = new Rereading(first);
        review.improve(first);
        if (!review.best.isSettled()) {
            SignalLock other = first.lock().coherent() ? plain.restarted() : plain.withPhase();
            if (other.coherent() != first.lock().coherent()) {
                other.follow(first.slots().count());
                review.improve(review.read(other));
            }
        }
        if (!review.best.isSettled() && fades) {
            review.throughFading(plain.restarted());
        }
        return review.best;
    }

    private void improve(CallReading start) {
        CallReading reading = read(refitted(start));
        for (int round = 0; round < TRELLIS_ROUNDS && start.lock().coherent() && !best.isSettled(); round++) {
            reading = withTrellis(round == 0 ? reading : read(refitted(reading)));
        }
    }

    private void throughFading(SignalLock lock) {
        for (int round = 0; round < FADING_ROUNDS && !best.isSettled(); round++) {
            Demodulation heard = lock.demodulate(best.slots().count()).throughFading();
            lock.refit(heard, consider(lock.copy(), heard).guess());
        }
    }

    /** The lock fitted to a whole reading, in which both copies vouch for each bit. */
    private static SignalLock refitted(CallReading reading) {
        SignalLock lock = reading.lock().copy();
        lock.refit(reading.heard(), reading.guess());
        return lock;
    }

    private CallReading read(SignalLock lock) {
        return consider(lock, lock.demodulate(best.slots().count()));
    }

    private CallReading withTrellis(CallReading start) {
        Demodulation heard = start.heard();
        PhaseTrellis trellis =
                new PhaseTrellis(heard.odds().tones(), heard.odds().levels());
        SoftSlots slots = start.slots();
        CallFraming framing = start.framing();
        for (int pass = 0; pass < TRELLIS_PASSES; pass++) {
            List<SoftSlot> better = trellis.slots(SlotPriors.of(slots, framing));
            slots = slots.heardAs(better);
            framing = CallFraming.of(slots);
        }
        return consider(start.lock(), new Demodulation(heard.track(), heard.odds(), slots.heard()));
    }

    private CallReading consider(SignalLock lock, Demodulation heard) {
        SoftSlots slots = best.slots().heardAs(heard.slots());
        CallReading reading = CallReading.of(lock, heard, slots, CallFraming.of(slots));
        best = reading.isBetterThan(best) ? reading : best;
        return reading;
    }
}
