package dsc.modem.internal.read;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.lock.SignalLock;
import dsc.protocol.AirCharacter;
import dsc.protocol.Frame;
import dsc.protocol.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at reading a whole call.
 *
 * @param guess the bits believed sent, from the first phasing character to the last slot
 */
public record CallReading(
        SignalLock lock,
        Demodulation heard,
        SoftSlots slots,
        CallFraming framing,
        Sequence call,
        @Nullable Sequence expansion,
        BitGuess guess) {
    private static final double MISPLACED = 0.5; // confidence

    public static CallReading of(SignalLock lock, Demodulation heard, SoftSlots slots, CallFraming framing) {
        return of(lock, heard, slots, framing, slot -> false);
    }

    /** The same where some slots may not be in their place. Those are not certain, and are not measured. */
    static CallReading of(
            SignalLock lock, Demodulation heard, SoftSlots slots, CallFraming framing, IntPredicate misplaced) {
        boolean recordingEnded = slots.recordingEnded();
        List<AirCharacter> air = SlotConfidence.of(lock, heard, framing);
        for (int i = 0; i < air.size(); i++) {
            if (misplaced.test(i)) {
                air.set(
                        i,
                        new AirCharacter(
                                air.get(i).word(),
                                Math.min(MISPLACED, air.get(i).confidence())));
            }
        }
        int[] expected = new int[Math.min(framing.end(), air.size())];
        Arrays.setAll(expected, Phasing::symbol);
        SequenceReader call = new SequenceReader(slots, framing.call(), air);
        call.expect(expected);
        Sequence expansion = null;
        if (framing.expansion() != null) {
            SequenceReader reader = new SequenceReader(slots, framing.expansion(), air);
            reader.expect(expected);
            expansion = reader.sequence(framing.call().end(), recordingEnded);
        }
        BitGuess all = heard.guess(expected);
        BitGuess guess = new BitGuess(all.count(), all::y, k -> all.used(k) && !misplaced.test(k / CodeWords.BITS));
        return new CallReading(lock, heard, slots, framing, call.sequence(0, recordingEnded), expansion, guess);
    }

    CallReading measuredOn(BitGuess bits) {
        return new CallReading(lock, heard, slots, framing, call, expansion, bits);
    }

    /** The same symbols, with no claim that they are what was sent. */
    CallReading unvouched() {
        Sequence doubted =
                new Sequence(call.symbols(), call.ecc(), false, call.complete(), false, call.air(), call.cutOff());
        return new CallReading(lock, heard, slots, framing, doubted, expansion, guess);
    }

    /** Whether another attempt could add nothing. */
    public boolean isSettled() {
        return call.sure() && (expansion == null || expansion.sure());
    }

    /** Whether the link left no doubt about any slot, so that what is wrong was sent wrong. */
    boolean isClean() {
        return call.air().size() > Frame.rxSlot(0) && call.air().stream().allMatch(AirCharacter::certain);
    }

    boolean isBetterThan(CallReading other) {
        return rank() != other.rank() ? rank() > other.rank() : framing.evidence() > other.framing.evidence();
    }

    private int rank() {
        return (call.eccOk() ? 2 : 0) + (expansion != null && expansion.eccOk() ? 1 : 0);
    }
}
