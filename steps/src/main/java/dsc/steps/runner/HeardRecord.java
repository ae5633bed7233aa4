package dsc.steps.runner;

import dsc.evidence.AudioPlace;
import dsc.evidence.CallRecord;
import dsc.evidence.Direction;
import dsc.evidence.SlotRecord;
import dsc.modem.HeardCall;
import dsc.protocol.AirCharacter;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.TenBitCode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A call that the decoder heard, as a run or a check records it. */
public final class HeardRecord {
    private HeardRecord() {}

    /**
     * @param frequency in words; empty where it is not known
     * @param faultsAtS the moments at which failed checks point
     */
    public static CallRecord of(
            HeardCall heard, Edition edition, String frequency, List<Double> faultsAtS, @Nullable AudioPlace audio) {
        Sequence call = heard.reception().call();
        Signal signal = heard.reception().signal();
        return new CallRecord(
                Direction.FROM_RADIO,
                heard.startS(),
                heard.endS(),
                frequency,
                call.symbols(),
                Call.read(heard.reception().band(), call.symbols()).summary(edition),
                call.ecc(),
                call.eccOk(),
                signal.baud().value(),
                signal.yHz().value(),
                signal.bHz().value(),
                heard.phasingS(),
                slots(heard, faultsAtS),
                audio);
    }

    /** A slot is wrong if it does not belong in the frame of the call as read, or a failed check points at it. */
    private static List<SlotRecord> slots(HeardCall heard, List<Double> faultsAtS) {
        double slotS = TenBitCode.BITS / heard.reception().signal().baud().value();
        // A check on the call as a whole points at its start, and blames no slot.
        List<Long> blamed = faultsAtS.stream()
                .map(atS -> Math.round((atS - heard.phasingS()) / slotS))
                .filter(index -> index > 0)
                .toList();
        List<SlotRecord> slots = new ArrayList<>();
        for (dsc.protocol.check.Slot place : dsc.protocol.check.Slot.of(heard.reception())) {
            AirCharacter air = place.air();
            if (air != null) {
                boolean misplaced = place.expected() == null ? air.symbol().isEmpty() : !place.right();
                slots.add(slot(air.word(), air.confidence(), misplaced || blamed.contains((long) place.index())));
            }
        }
        return slots;
    }

    static SlotRecord slot(int word, double confidence, boolean wrong) {
        OptionalInt symbol = TenBitCode.symbol(word);
        return new SlotRecord(word, symbol.isPresent() ? symbol.getAsInt() : null, confidence, wrong);
    }
}
