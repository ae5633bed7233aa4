package dsc.modem.internal.read;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.lock.SignalLock;
import dsc.protocol.AirCharacter;
import dsc.protocol.Frame;
import dsc.protocol.Sequence;
import java.util.Arrays;
import java.util.List;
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
    public static CallReading of(SignalLock lock, Demodulation heard, SoftSlots slots, CallFraming framing) {
        boolean recordingEnded = slots.recordingEnded();
        List<AirCharacter> air = SlotConfidence.of(lock, heard, framing);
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
        return new CallReading(
                lock, heard, slots, framing, call.sequence(0, recordingEnded), expansion, heard.guess(expected));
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
