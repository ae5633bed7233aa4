package dsc.simulator.fault;

import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.lacks;
import static dsc.simulator.patch.Patches.modulates;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.neverShows;
import static dsc.simulator.patch.Patches.sounds;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.panel.Panel;
import dsc.simulator.procedure.Alarms;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.Sound;
import java.util.List;

/** Faults that a radio fresh from its reset does not show. */
final class HistoryFaults {
    private static final Patch NO_REPEATS = SendingDistress.REPEAT_S.forced(Double.POSITIVE_INFINITY);

    static final List<Fault> ALL = List.of(
            fault("third-alert-cannot-be-cancelled", "Offers no self-cancel from its third alert on")
                    .breaks(A1 + "12.12", VHF_D)
                    .by(Occurrence.pressed(Key.DISTRESS).after(3, neverOffers(Offer.CANCEL, procedure -> true))),
            fault("acknowledged-for-good", "Never repeats an alert again once one was acknowledged")
                    .breaks(A4 + "3.2.4.2", VHF_D)
                    .by(Occurrence.receivedWhile(HistoryFaults::alerting, ofKind(Kind.DISTRESS_ACK))
                            .after(1, NO_REPEATS)),
            fault("full-log-drops-alerts", "Drops every alert once its log holds fifty")
                    .breaks(A1 + "12.3", VHF_D)
                    .by(Occurrence.received(ofKind(Kind.ALERT)).after(50, drops(ofKind(Kind.ALERT)))),
            fault("full-relay-memory-mutes", "Takes every relay for a duplicate once it has heard sixteen")
                    .breaks(A1 + "12.1.8", VHF_D)
                    .by(Occurrence.received(ofKind(Kind.RELAY))
                            .after(
                                    16,
                                    Alarms.SOUND.forced(
                                            arrival -> arrival.call().kind() == Kind.RELAY, Sound.INDICATION))),
            fault(
                            "refusals-leak-procedures",
                            "Loses a procedure's memory at each refusal, and runs three at most after four of them")
                    .breaks(A4 + "3.3.1", VHF_D)
                    .by(Occurrence.pressed(Key.REFUSE).after(4, Procedures.CAPACITY.setTo(3))),
            fault(
                            "call-counter-wraps",
                            "Shows no caller for sixteen calls each time that its count of calls passes 255")
                    .breaks(A1 + "12.3", VHF_D)
                    .by(Occurrence.received(ANY_CALL)
                            .counted(calls -> calls > 255 && calls % 256 < 16, neverShows(Readout.CALLER))),
            fault("uptime-wraps", "Stops repeating alerts once it has run for 65,536 s")
                    .breaks(A4 + "3.2.4.2", VHF_D)
                    .by(NO_REPEATS.onlyWhile(radio -> radio.clock().secondsSince(0) > 65_536)),
            fault("power-cycle-loses-groups", "Forgets its groups when it is switched off")
                    .breaks(A1 + "5.2", VHF_D)
                    .by(Occurrence.pressed(Key.POWER_OFF).after(1, drops(having(Field.FORMAT, TO_GROUP)))),
            fault("power-cycle-loses-calibration", "Sends both tones 25 Hz high once it has been switched off and on")
                    .breaks(A1 + "1.3.3", MFHF_A)
                    .by(Occurrence.pressed(Key.POWER_ON).after(1, modulates(right -> right.withOffset(25)))),
            fault(
                            "call-during-alert-ends-answers",
                            "Answers no test call by itself after a call has arrived during its own alert")
                    .breaks(A4 + "3.2.1.2", VHF_D)
                    .by(Occurrence.receivedWhile(HistoryFaults::alerting, ofKind(Kind.CALL))
                            .after(1, lacks(ofKind(Kind.ACK).and(having(Field.TC1, TESTING))))),
            fault(
                            "stray-acknowledgement-mutes",
                            "Has no urgency alarm after a distress acknowledgement has arrived in standby")
                    .breaks(A1 + "12.1", VHF_D)
                    .by(Occurrence.receivedWhile(
                                    radio -> Procedures.of(radio).all().isEmpty(), ofKind(Kind.DISTRESS_ACK))
                            .after(1, sounds(Sound.URGENCY, Sound.INDICATION))),
            fault("frequency-sticks", "Starts a call on the DSC frequency of the one before")
                    .breaks(A3 + "5.3", MFHF_A)
                    .by(Panel.NEW_DRAFT.changed((radio, last, form) -> last.get(CallField.ON)
                            .filter(any -> form.draft() == Draft.CALL)
                            .map(on -> form.with(CallField.ON, on))
                            .orElse(form))));

    private HistoryFaults() {}

    private static boolean alerting(Radio radio) {
        return Procedures.of(radio).ownDistress().isPresent();
    }
}
