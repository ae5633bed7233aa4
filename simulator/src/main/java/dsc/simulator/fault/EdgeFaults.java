package dsc.simulator.fault;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.moving;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.GENERAL_CALL;
import static dsc.simulator.patch.Citations.LEGACY;
import static dsc.simulator.patch.Citations.LEGACY_VHF_B;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Citations.VHF_M;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.sends;

import dsc.bench.control.Key;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.ReceivingDistress;
import dsc.simulator.receive.SymbolReader;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.transmit.FrameEncoder;
import java.util.List;

/** Faults that show only at the edge of a requirement: on a rare value, after a long time, or in one class. */
final class EdgeFaults {
    static final List<Fault> ALL = List.of(
            fault("ecc-taken-for-eos", "Loses a call whose error-check character equals an end of sequence")
                    .breaks(A1 + "10.2", VHF_D)
                    .by(SymbolReader.READ.changed((radio, raw, read) -> read.filter(heard -> !Integer.valueOf(EOS_PLAIN)
                            .equals(raw.reception().call().ecc())))),
            fault("unknown-casualty-as-zeros", "Acknowledges a relay for an unknown ship with an identity of zeros")
                    .breaks(A1 + "8.4", VHF_D)
                    .by(sends(having(Field.DISTRESS_ID, FILLER), setting(Field.DISTRESS_ID, 0, 0, 0, 0, 0))),
            fault("drops-automatic-answers", "Loses the coast station's answers in the automatic service")
                    .breaks(TABLE + "4.10.2", MFHF_A)
                    .by(drops(having(Field.FORMAT, AUTOMATIC_CALL).and(ofKind(Kind.ACK)))),
            fault("routine-to-all-ships", "Lets the operator make a routine call to all ships")
                    .breaks(A3 + "5.2", VHF_D)
                    .by(permits(having(Field.FORMAT, TO_ALL))),
            fault("cancel-takes-new-position", "Puts its present position in the self-cancel, not that of the alert")
                    .breaks(A1 + "8.6", VHF_H)
                    .by(FrameEncoder.CALL.changed((radio, composed, call) -> OwnPosition.of(radio)
                            .fix()
                            .filter(fix -> call.kind() == Kind.CANCEL)
                            .map(fix -> call.with(Field.POSITION, fix.position().symbols()))
                            .orElse(call))),
            fault("relay-remembered-for-ever", "Never alarms again for a relay that it has once heard")
                    .breaks(A1 + "12.1.8", VHF_D)
                    .by(CallLog.DUPLICATE_RELAY_S.setTo(Double.POSITIVE_INFINITY)),
            fault("indication-never-ends", "Goes on with the short sound after its 5 min")
                    .breaks(A4 + "2.3", VHF_D)
                    .by(Loudspeaker.INDICATION_S.setTo(Double.POSITIVE_INFINITY)),
            fault("tuning-cannot-be-paused", "Leaves the traffic frequency though the operator paused it")
                    .breaks(A4 + "3.1.3", MFHF_E)
                    .by(ignores(command -> command.presses(Key.PAUSE))),
            fault("routine-calls-oust-distress", "Ends a distress on hold to make room for routine calls")
                    .breaks(A4 + "3.3.1", VHF_A)
                    .by(afterReceiving(
                            ofKind(Kind.CALL),
                            (radio, taker) -> Procedures.of(radio).all().stream()
                                    .filter(ReceivingDistress.class::isInstance)
                                    .forEach(Procedures.of(radio)::end))),
            fault("handheld-keeps-position", "Sends its last position however old it is")
                    .breaks(A1 + "8.1.2", VHF_H)
                    .by(OwnPosition.ERASURE_S.setTo(Double.POSITIVE_INFINITY)),
            fault("device-always-north-east", "Sends every fix as if it lay in the north-east")
                    .breaks(A1 + "8.1.2", VHF_M)
                    .by(sends(ANY_CALL, moving(digits -> "0" + digits.substring(1)))),
            fault("device-needs-one-format", "Turns off for an acknowledgement whose format specifier it saw once")
                    .breaks(A1 + "4.2", VHF_M)
                    .by(SymbolReader.DETECTIONS.forced(1)),
            fault("legacy-class-b-asks-for-duplex", "Lets class B ask for duplex telephony in an alert")
                    .breaks(LEGACY + "Table-5/note-8", LEGACY_VHF_B)
                    .by(permits(ofKind(Kind.ALERT))),
            fault("legacy-all-ships-asks-for-answer", "Ends a call to all ships in 117")
                    .breaks(GENERAL_CALL + "12", LEGACY_VHF_B)
                    .by(sends(having(Field.FORMAT, TO_ALL), setting(Field.EOS, EOS_RQ))));

    private EdgeFaults() {}
}
