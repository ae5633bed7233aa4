package dsc.simulator.fault;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A3;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.GENERAL_CALL;
import static dsc.simulator.fault.Calls.LEGACY;
import static dsc.simulator.fault.Calls.LEGACY_VHF_B;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.MFHF_E;
import static dsc.simulator.fault.Calls.TABLE;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Calls.VHF_M;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.moving;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.afterReceiving;
import static dsc.simulator.fault.Slips.drops;
import static dsc.simulator.fault.Slips.ignores;
import static dsc.simulator.fault.Slips.permits;
import static dsc.simulator.fault.Slips.sends;

import dsc.bench.control.Key;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.radio.CallLog;
import dsc.simulator.radio.CallReader;
import dsc.simulator.radio.Encoder;
import dsc.simulator.radio.Navigator;
import dsc.simulator.radio.ReceivingDistress;
import dsc.simulator.radio.Sounder;
import java.util.List;

/** Faults that show only at the edge of a requirement: on a rare value, after a long time, or in one class. */
final class EdgeFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "ecc-taken-for-eos",
                    "Loses a call whose error-check character equals an end of sequence",
                    A1 + "10.2",
                    VHF_D,
                    CallReader.READ.spoiled((radio, raw, read) -> read.filter(heard -> !Integer.valueOf(EOS_PLAIN)
                            .equals(raw.reception().call().ecc())))),
            new Fault(
                    "unknown-casualty-as-zeros",
                    "Acknowledges a relay for an unknown ship with an identity of zeros",
                    A1 + "8.4",
                    VHF_D,
                    sends(having(Field.DISTRESS_ID, FILLER), setting(Field.DISTRESS_ID, 0, 0, 0, 0, 0))),
            new Fault(
                    "drops-automatic-answers",
                    "Loses the coast station's answers in the automatic service",
                    TABLE + "4.10.2",
                    MFHF_A,
                    drops(having(Field.FORMAT, AUTOMATIC_CALL).and(ofKind(Kind.ACK)))),
            new Fault(
                    "routine-to-all-ships",
                    "Lets the operator make a routine call to all ships",
                    A3 + "5.2",
                    VHF_D,
                    permits(having(Field.FORMAT, TO_ALL))),
            new Fault(
                    "cancel-takes-new-position",
                    "Puts its present position in the self-cancel, not that of the alert",
                    A1 + "8.6",
                    VHF_H,
                    Encoder.CALL.spoiled((radio, composed, call) -> radio.navigator()
                            .fix()
                            .filter(fix -> call.kind() == Kind.CANCEL)
                            .map(fix -> call.with(Field.POSITION, fix.position().symbols()))
                            .orElse(call))),
            new Fault(
                    "relay-remembered-for-ever",
                    "Never alarms again for a relay that it has once heard",
                    A1 + "12.1.8",
                    VHF_D,
                    CallLog.DUPLICATE_RELAY_S.setTo(Double.POSITIVE_INFINITY)),
            new Fault(
                    "indication-never-ends",
                    "Goes on with the short sound after its 5 min",
                    A4 + "2.3",
                    VHF_D,
                    Sounder.INDICATION_S.setTo(Double.POSITIVE_INFINITY)),
            new Fault(
                    "tuning-cannot-be-paused",
                    "Leaves the traffic frequency though the operator paused it",
                    A4 + "3.1.3",
                    MFHF_E,
                    ignores(command -> command.presses(Key.PAUSE))),
            new Fault(
                    "routine-calls-oust-distress",
                    "Ends a distress on hold to make room for routine calls",
                    A4 + "3.3.1",
                    VHF_A,
                    afterReceiving(
                            ofKind(Kind.CALL),
                            (radio, taker) -> radio.procedures().all().stream()
                                    .filter(ReceivingDistress.class::isInstance)
                                    .forEach(radio.procedures()::end))),
            new Fault(
                    "handheld-keeps-position",
                    "Sends its last position however old it is",
                    A1 + "8.1.2",
                    VHF_H,
                    Navigator.ERASURE_S.setTo(Double.POSITIVE_INFINITY)),
            new Fault(
                    "device-always-north-east",
                    "Sends every fix as if it lay in the north-east",
                    A1 + "8.1.2",
                    VHF_M,
                    sends(ANY_CALL, moving(digits -> "0" + digits.substring(1)))),
            new Fault(
                    "device-needs-one-format",
                    "Turns off for an acknowledgement whose format specifier it saw once",
                    A1 + "4.2",
                    VHF_M,
                    CallReader.DETECTIONS.forced(1)),
            new Fault(
                    "legacy-class-b-asks-for-duplex",
                    "Lets class B ask for duplex telephony in an alert",
                    LEGACY + "Table-5/note-8",
                    LEGACY_VHF_B,
                    permits(ofKind(Kind.ALERT))),
            new Fault(
                    "legacy-all-ships-asks-for-answer",
                    "Ends a call to all ships in 117",
                    GENERAL_CALL + "12",
                    LEGACY_VHF_B,
                    sends(having(Field.FORMAT, TO_ALL), setting(Field.EOS, EOS_RQ))));

    private EdgeFaults() {}
}
