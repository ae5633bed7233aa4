package dsc.simulator.fault;

import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.afterPressing;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.defaults;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.neverWarnsBefore;
import static dsc.simulator.patch.Patches.refuses;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.compose.RelayComposer;
import dsc.simulator.panel.ControlCommand;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.panel.Panel;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.ReceivingDistress;
import dsc.simulator.procedure.Stage;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallTransmitter;
import java.util.List;
import java.util.function.Predicate;

/** Faults in receiving, acknowledging and relaying the distress of others. */
final class DistressFaults {
    private static final Predicate<Procedure> RECEIVED = ReceivingDistress.class::isInstance;

    static final List<Fault> ALL = List.of(
            fault("relays-by-itself", "Relays each alert that it receives")
                    .breaks(A1 + "11.3", VHF_A)
                    .by(afterReceiving(ofKind(Kind.ALERT), DistressFaults::relay)),
            fault("silence-acknowledges", "Acknowledges an alert when its alarm is silenced")
                    .breaks(A1 + "11.3", VHF_A)
                    .by(afterPressing(
                            Key.SILENCE,
                            radio -> ControlResponder.REPLY.decide(
                                    radio, new ControlCommand("PRESS", Key.ACKNOWLEDGE.name(), "")))),
            fault("repeat-resets-distress-timer", "Starts the time again at each repeat of a received alert")
                    .breaks(A4 + "3.2.3.1", VHF_A)
                    .by(Procedure.REPEAT_RESETS_TIMER.forced(RECEIVED, true)),
            fault("new-position-new-event", "Takes a repeat with a new position for another distress")
                    .breaks(A4 + "2.8", VHF_A)
                    .by(apart(pair -> !pair.earlier()
                            .get(Field.POSITION)
                            .equals(pair.later().get(Field.POSITION)))),
            fault("all-distress-one-event", "Puts every distress into one procedure")
                    .breaks(A4 + "2.8", VHF_D)
                    .by(ReceivingDistress.SAME_EVENT.forced(true)),
            fault("devices-are-separate-events", "Opens a procedure for each man-overboard device")
                    .breaks(A4 + "3.2.3.7", VHF_A)
                    .by(apart(pair ->
                            !pair.earlier().casualty().equals(pair.later().casualty()))),
            fault("individual-relay-joins-event", "Puts an individual relay into the procedure of its distress")
                    .breaks(A4 + "3.2.3.6", VHF_A)
                    .by(ReceivingDistress.SAME_EVENT.forced(
                            pair -> pair.earlier()
                                    .casualty()
                                    .equals(pair.later().casualty()),
                            true)),
            fault(
                            "acknowledges-relay-as-alert",
                            "Offers a distress acknowledgement for a distress that it only had relayed")
                    .breaks(A4 + "3.2.3.2", VHF_A)
                    .by(ReceivingDistress.ACKNOWLEDGEMENT.wrapped(
                            rule -> (radio, call) -> rule.decide(radio, call.with(Field.FORMAT, DISTRESS_ALERT)))),
            fault("relay-gone-after-acknowledgement", "Offers no relay once the distress is acknowledged")
                    .breaks(A4 + "3.2.3.3", VHF_A)
                    .by(neverOffers(Offer.RELAY, procedure -> procedure.stage() == Stage.ACKNOWLEDGED)),
            fault("relays-last-heard", "Relays the information that came last, not that with the latest time")
                    .breaks(A4 + "3.2.3.4", VHF_A)
                    .by(ReceivingDistress.SUPERSEDES.forced(true)),
            fault("relay-frequency-fixed", "Relays on the frequency of the alert, whatever was chosen")
                    .breaks(A4 + "3.2.3.4", MFHF_A)
                    .by(ignores(command -> command.enters(CallField.ON))),
            fault("no-manual-tuning", "Does not let the operator tune during a distress")
                    .breaks(A4 + "3.2.3.2", MFHF_A)
                    .by(refuses(command -> command.presses(Key.TUNE))),
            fault("tunes-after-acknowledgement", "Follows a distress to other bands after its acknowledgement")
                    .breaks(A4 + "3.2.3.5", MFHF_A)
                    .by(ReceivingDistress.ACKNOWLEDGEMENT_FIXES_TUNING.setTo(false)),
            fault("tunes-without-warning", "Leaves a traffic frequency with 2 s of warning")
                    .breaks(A4 + "3.1.3", MFHF_A)
                    .by(ReceivingDistress.TUNING_WARNING_S.setTo(2.0)),
            fault("early-relay-without-warning", "Does not warn of a relay in the first 3 min")
                    .breaks(A4 + "3.4", VHF_A)
                    .by(ReceivingDistress.EARLY_RELAY_S.setTo(0.0)),
            fault("relay-without-warning", "Warns of no relay, not even to all ships")
                    .breaks(A4 + "3.4", MFHF_A)
                    .by(neverWarnsBefore(Key.SEND)),
            fault("acknowledges-without-warning", "Sends a distress acknowledgement at one press")
                    .breaks(A4 + "3.4", VHF_A)
                    .by(neverWarnsBefore(Key.ACKNOWLEDGE)),
            fault("relay-defaults-to-own-distress", "Starts a relay for someone else with its own identity in distress")
                    .breaks(A3 + "5.3", VHF_A)
                    .by(Panel.NEW_DRAFT.changed((radio, last, form) -> form.draft() == Draft.RELAY_FOR
                            ? form.with(
                                    CallField.DISTRESS_ID, radio.description().mmsi())
                            : form)),
            fault("relay-defaults-to-8-mhz", "Starts a relay for someone else on 8414.5 kHz")
                    .breaks(A3 + "5.3", MFHF_A)
                    .by(defaults(Draft.RELAY_FOR, CallField.ON, "8414.5")),
            fault("tuning-cannot-be-paused", "Leaves the traffic frequency though the operator paused it")
                    .breaks(A4 + "3.1.3", MFHF_E)
                    .by(ignores(command -> command.presses(Key.PAUSE))),
            fault(
                            "acknowledgement-is-new-event",
                            "Starts a second procedure for the acknowledgement of a distress that it holds")
                    .breaks(A4 + "2.8", VHF_D)
                    .by(ReceivingDistress.SAME_EVENT.forced(false)));

    private DistressFaults() {}

    private static Patch apart(Predicate<ReceivingDistress.Pair> when) {
        return ReceivingDistress.SAME_EVENT.forced(when, false);
    }

    private static void relay(Radio radio, Procedure procedure) {
        if (procedure instanceof ReceivingDistress distress
                && !distress.information().symbols().contains(DAMAGED)) {
            Message relay = RelayComposer.addressed(radio, TO_ALL, List.of(), distress.information());
            CallTransmitter.of(radio)
                    .send(new OutgoingCall(
                            relay, TrafficTuner.of(radio).distressFrequencies().get(0)));
        }
    }
}
