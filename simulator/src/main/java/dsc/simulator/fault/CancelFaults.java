package dsc.simulator.fault;

import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.UNDESIGNATED;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.afterPressing;
import static dsc.simulator.fault.Slips.neverOffers;
import static dsc.simulator.fault.Slips.neverWarnsBefore;
import static dsc.simulator.fault.Slips.sends;

import dsc.bench.control.Key;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.radio.Cancellation;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.SendingDistress;
import dsc.simulator.radio.Stage;
import java.util.List;

/** Faults in the self-cancel. */
final class CancelFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "no-cancel",
                    "Offers no self-cancel",
                    A1 + "12.12",
                    VHF_A,
                    neverOffers(Offer.CANCEL, procedure -> true)),
            new Fault(
                    "cancel-loses-nature",
                    "Cancels every alert as undesignated",
                    A1 + "8.6",
                    VHF_A,
                    sends(ofKind(Kind.CANCEL), setting(Field.NATURE, UNDESIGNATED))),
            new Fault(
                    "cancel-ends-in-122",
                    "Ends the self-cancel in 122",
                    A1 + "8.6",
                    VHF_D,
                    sends(ofKind(Kind.CANCEL), setting(Field.EOS, EOS_BQ))),
            new Fault(
                    "cancel-without-warning",
                    "Cancels at one press, with no warning",
                    A4 + "3.2.4.4",
                    VHF_A,
                    neverWarnsBefore(Key.CANCEL)),
            new Fault(
                    "cancel-cuts-alert",
                    "Breaks off an alert that is on the air in order to cancel it",
                    A4 + "3.2.4.4",
                    MFHF_A,
                    afterPressing(Key.CANCEL, radio -> radio.transmitter().cutOff())),
            new Fault(
                    "no-voice-cancel",
                    "Does not ask for the voice cancel",
                    A4 + "3.2.4.4",
                    VHF_A,
                    Cancellation.ASKS_FOR_VOICE.setTo(false)),
            new Fault(
                    "cancels-one-band",
                    "Takes the alert for cancelled after the lowest band",
                    A4 + "3.2.4.5",
                    MFHF_A,
                    Cancellation.NEEDED.spoiled(
                            (radio, used, needed) -> needed.stream().limit(1).toList())),
            new Fault(
                    "repeats-after-cancel",
                    "Goes on with its alert after the self-cancel",
                    A4 + "3.2.4.5",
                    VHF_A,
                    SendingDistress.STOPS_REPEATING.forced(stage -> stage == Stage.CANCELLING, false)),
            new Fault(
                    "no-cancel-at-switch-off",
                    "Leaves its alert standing when it is switched off",
                    A1 + "12.12",
                    VHF_A,
                    SendingDistress.CANCELS_AT_SWITCH_OFF.setTo(false)));

    private CancelFaults() {}
}
