package dsc.modem;

import java.util.List;

/** Goes over a call that the first reading left in doubt, by ever costlier means, until one settles it. */
final class Review {
    private static final int TRELLIS_ROUNDS = 2;
    private static final int TRELLIS_PASSES = 2;
    private static final int FADING_ROUNDS = 2;

    private Reading best;

    private Review(Reading first) {
        best = first;
    }

    /** The best reading to be had. {@code plain} is the lock that does not rely on phase; only MF/HF fades. */
    static Reading of(Reading first, Lock plain, boolean fades) {
        if (first.isSettled() || first.isClean()) {
            return first;
        }
        Review review = new Review(first);
        review.improve(first);
        if (!review.best.isSettled()) {
            Lock other = first.lock().coherent() ? plain.restarted() : plain.withPhase();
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

    private void improve(Reading start) {
        Reading reading = read(refitted(start));
        for (int round = 0; round < TRELLIS_ROUNDS && start.lock().coherent() && !best.isSettled(); round++) {
            reading = withTrellis(round == 0 ? reading : read(refitted(reading)));
        }
    }

    private void throughFading(Lock lock) {
        for (int round = 0; round < FADING_ROUNDS && !best.isSettled(); round++) {
            Demodulation heard = lock.demodulate(best.slots().count()).throughFading();
            lock.refit(heard, consider(lock.copy(), heard).guess());
        }
    }

    /** The lock fitted to a whole reading, in which both copies vouch for each bit. */
    private static Lock refitted(Reading reading) {
        Lock lock = reading.lock().copy();
        lock.refit(reading.heard(), reading.guess());
        return lock;
    }

    private Reading read(Lock lock) {
        return consider(lock, lock.demodulate(best.slots().count()));
    }

    private Reading withTrellis(Reading start) {
        Demodulation heard = start.heard();
        PhaseTrellis trellis =
                new PhaseTrellis(heard.odds().tones(), heard.odds().levels());
        Slots slots = start.slots();
        Framing framing = start.framing();
        for (int pass = 0; pass < TRELLIS_PASSES; pass++) {
            List<Slot> better = trellis.slots(Priors.of(slots, framing));
            slots = slots.heardAs(better);
            framing = Framing.of(slots);
        }
        return consider(start.lock(), new Demodulation(heard.track(), heard.odds(), slots.heard()));
    }

    private Reading consider(Lock lock, Demodulation heard) {
        Slots slots = best.slots().heardAs(heard.slots());
        Reading reading = Reading.of(lock, heard, slots, Framing.of(slots));
        best = reading.isBetterThan(best) ? reading : best;
        return reading;
    }
}
