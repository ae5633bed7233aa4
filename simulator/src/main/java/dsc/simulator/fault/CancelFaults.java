package dsc.simulator.fault;

import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.UNDESIGNATED;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.afterPressing;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.neverWarnsBefore;
import static dsc.simulator.patch.Patches.sends;

import dsc.bench.control.Key;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.SelfCancel;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.procedure.Stage;
import dsc.simulator.transmit.CallTransmitter;
import java.util.List;

/** Faults in the self-cancel. */
final class CancelFaults {
    static final List<Fault> ALL = List.of(
            fault("no-cancel", "Offers no self-cancel")
                    .breaks(A1 + "12.12", VHF_A)
                    .by(neverOffers(Offer.CANCEL, procedure -> true)),
            fault("cancel-loses-nature", "Cancels every alert as undesignated")
                    .breaks(A1 + "8.6", VHF_A)
                    .by(sends(ofKind(Kind.CANCEL), setting(Field.NATURE, UNDESIGNATED))),
            fault("cancel-ends-in-122", "Ends the self-cancel in 122")
                    .breaks(A1 + "8.6", VHF_D)
                    .by(sends(ofKind(Kind.CANCEL), setting(Field.EOS, EOS_BQ))),
            fault("cancel-without-warning", "Cancels at one press, with no warning")
                    .breaks(A4 + "3.2.4.4", VHF_A)
                    .by(neverWarnsBefore(Key.CANCEL)),
            fault("cancel-cuts-alert", "Breaks off an alert that is on the air in order to cancel it")
                    .breaks(A4 + "3.2.4.4", MFHF_A)
                    .by(afterPressing(
                            Key.CANCEL, radio -> CallTransmitter.of(radio).cutOff())),
            fault("no-voice-cancel", "Does not ask for the voice cancel")
                    .breaks(A4 + "3.2.4.4", VHF_A)
                    .by(SelfCancel.ASKS_FOR_VOICE.setTo(false)),
            fault("cancels-one-band", "Takes the alert for cancelled after the lowest band")
                    .breaks(A4 + "3.2.4.5", MFHF_A)
                    .by(SelfCancel.NEEDED.changed(
                            (radio, used, needed) -> needed.stream().limit(1).toList())),
            fault("repeats-after-cancel", "Goes on with its alert after the self-cancel")
                    .breaks(A4 + "3.2.4.5", VHF_A)
                    .by(SendingDistress.STOPS_REPEATING.forced(stage -> stage == Stage.CANCELLING, false)),
            fault("no-cancel-at-switch-off", "Leaves its alert standing when it is switched off")
                    .breaks(A1 + "12.12", VHF_A)
                    .by(SendingDistress.CANCELS_AT_SWITCH_OFF.setTo(false)));

    private CancelFaults() {}
}
