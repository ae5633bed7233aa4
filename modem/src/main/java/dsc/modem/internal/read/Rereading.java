package dsc.modem.internal.read;

import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.demod.PhaseTrellis;
import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.lock.SignalLock;
import java.util.Arrays;
import java.util.List;

/** Goes over a call that the first reading left in doubt, by ever costlier means, until one settles it. */
public final class Rereading {
    private static final int TRELLIS_ROUNDS = 2; // [sensitivity]
    private static final int TRELLIS_PASSES = 2; // [sensitivity]
    private static final int FADING_ROUNDS = 2; // [channels]
    private static final double OTHERWISE = 1e-3; // chance that a slot is not what the rest says [sensitivity]

    private static final double NOT_NOISE = 15; // Eb/N0 at which noise is not what left the doubt [errors]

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
            SignalLock other = first.lock().coherent() ? plain : plain.withPhase();
            if (other.coherent() != first.lock().coherent()) {
                review.improve(review.read(other.follow(0, first.slots().count())));
            }
        }
        if (!review.best.isSettled() && fades) {
            review.throughFading(plain);
        } else if (!review.best.isSettled() && plain.levels().ratio() > NOT_NOISE) {
            review.read(plain.atNominalRate(first.slots().count()));
        }
        return review.best;
    }

    private void improve(CallReading start) {
        CallReading reading = read(refitted(start));
        for (int round = 0; round < TRELLIS_ROUNDS && start.lock().coherent() && !best.isSettled(); round++) {
            reading = withTrellis(round == 0 ? reading : read(refitted(reading)));
        }
    }

    private void throughFading(SignalLock plain) {
        SignalLock steady = plain.atNominalRate(best.slots().count());
        consider(steady, steady.demodulate(best.slots().count()).throughFading());
        SignalLock lock = plain;
        for (int round = 0; round < FADING_ROUNDS && !best.isSettled(); round++) {
            Demodulation heard = lock.demodulate(best.slots().count()).throughFading();
            lock = lock.refit(heard, consider(lock, heard).guess());
        }
    }

    /** The lock fitted to a whole reading, in which both copies vouch for each bit. */
    private static SignalLock refitted(CallReading reading) {
        return reading.lock().refit(reading.heard(), reading.guess());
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
            List<SoftSlot> better = trellis.slots(priors(slots, framing));
            slots = slots.heardAs(better);
            framing = CallFraming.of(slots);
        }
        return consider(start.lock(), new Demodulation(heard.track(), heard.odds(), slots.heard()));
    }

    /** What each slot should hold going by the rest of the call: the phasing sequence, and its other copies. */
    private static double[][] priors(SoftSlots slots, CallFraming framing) {
        double[][] priors = new double[slots.count()][CodeWords.SYMBOLS];
        for (int i = 0; i < priors.length; i++) {
            int phasing = Phasing.symbol(i);
            Arrays.setAll(priors[i], s -> s == phasing ? CodeWords.SYMBOLS / OTHERWISE : 1);
        }
        framing.forEachTwin((slot, other) -> {
            if (slot < priors.length) {
                Arrays.setAll(
                        priors[slot], s -> priors[slot][s] * slots.get(other).sent(s, OTHERWISE, OTHERWISE));
            }
        });
        for (double[] prior : priors) {
            Maths.normalised(prior);
            Arrays.setAll(prior, s -> prior[s] + OTHERWISE / CodeWords.SYMBOLS);
        }
        return priors;
    }

    private CallReading consider(SignalLock lock, Demodulation heard) {
        SoftSlots slots = best.slots().heardAs(heard.slots());
        CallReading reading = CallReading.of(lock, heard, slots, CallFraming.of(slots));
        best = reading.isBetterThan(best) ? reading : best;
        return reading;
    }
}
