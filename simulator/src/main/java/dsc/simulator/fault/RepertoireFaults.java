package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.END_OF_CALL;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FEC;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.MFHF_COAST;
import static dsc.simulator.fault.Calls.MFHF_E;
import static dsc.simulator.fault.Calls.TABLE;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_COAST;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.drops;
import static dsc.simulator.fault.Slips.lacks;
import static dsc.simulator.fault.Slips.permits;
import static dsc.simulator.fault.Slips.reads;
import static dsc.simulator.fault.Slips.sends;

import dsc.simulator.call.Codes;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Working;
import java.util.List;

/** Calls of the tables that a radio lacks, gets wrong, or sends though its class must not. */
final class RepertoireFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "no-class-limits",
                    "Lets the operator send any call that can be composed",
                    TABLE + "4.7",
                    VHF_H,
                    permits(ANY_CALL)),
            new Fault(
                    "coast-sends-alerts",
                    "Has a ship's distress button",
                    TABLE + "4.1",
                    VHF_COAST,
                    permits(ofKind(Kind.ALERT))),
            new Fault(
                    "class-d-acknowledges-alerts",
                    "Lets the operator send a distress acknowledgement",
                    TABLE + "4.2",
                    VHF_D,
                    permits(ofKind(Kind.DISTRESS_ACK))),
            new Fault(
                    "ship-acknowledges-on-hf",
                    "Lets the operator send a distress acknowledgement on HF",
                    TABLE + "4.2",
                    MFHF_A,
                    permits(ofKind(Kind.DISTRESS_ACK))),
            new Fault(
                    "acknowledgement-loses-time",
                    "Sends acknowledgements and cancels of a distress without its time",
                    TABLE + "4.2",
                    VHF_A,
                    sends(ofKind(Kind.DISTRESS_ACK, Kind.CANCEL), setting(Field.TIME, 88, 88))),
            new Fault(
                    "class-e-relays",
                    "Lets the operator send a distress relay",
                    TABLE + "4.3",
                    MFHF_E,
                    permits(ofKind(Kind.RELAY))),
            new Fault(
                    "relay-names-itself",
                    "Puts its own identity in a relay as the one in distress",
                    TABLE + "4.3",
                    VHF_A,
                    sends(ofKind(Kind.RELAY), call -> call.with(Field.DISTRESS_ID, call.get(Field.SELF)))),
            new Fault(
                    "drops-device-relays",
                    "Throws away the relay of a man-overboard device",
                    TABLE + "4.3",
                    VHF_D,
                    drops(ofKind(Kind.RELAY).and(having(Field.MODE, FILLER)))),
            new Fault(
                    "ship-acknowledges-relay-to-all",
                    "Lets the operator acknowledge a relay to all ships",
                    TABLE + "4.4",
                    VHF_A,
                    permits(ofKind(Kind.RELAY_ACK))),
            new Fault(
                    "relay-acknowledgement-ends-in-127",
                    "Ends a relay acknowledgement in 127",
                    TABLE + "4.4",
                    MFHF_COAST,
                    sends(ofKind(Kind.RELAY_ACK), setting(Field.EOS, EOS_PLAIN))),
            new Fault(
                    "drops-relay-acknowledgements",
                    "Throws away the acknowledgement of a relay",
                    TABLE + "4.4",
                    VHF_A,
                    drops(ofKind(Kind.RELAY_ACK))),
            new Fault(
                    "medical-as-neutral",
                    "Sends a medical transport's call as a neutral craft's",
                    TABLE + "4.5",
                    VHF_A,
                    sends(having(Field.TC2, MEDICAL), setting(Field.TC2, NEUTRAL))),
            new Fault(
                    "all-ships-on-mf",
                    "Sends urgency and safety calls to all ships on MF/HF",
                    TABLE + "4.5",
                    MFHF_A,
                    permits(having(Field.FORMAT, TO_ALL))),
            new Fault(
                    "drops-fec-area-calls",
                    "Throws away a call to an area for telex",
                    TABLE + "4.6",
                    MFHF_A,
                    drops(having(Field.FORMAT, TO_AREA).and(having(Field.TC1, FEC)))),
            new Fault(
                    "report-taken-for-request",
                    "Takes a position report for a position request",
                    TABLE + "4.7",
                    VHF_COAST,
                    reads(having(Field.TC1, SHIP_POSITION), setting(Field.EOS, EOS_RQ))),
            new Fault(
                    "group-duplex",
                    "Lets the operator call a group for duplex telephony",
                    TABLE + "4.8",
                    VHF_D,
                    permits(having(Field.FORMAT, TO_GROUP))),
            new Fault(
                    "ship-polls",
                    "Lets the operator send a polling call",
                    TABLE + "4.9.1",
                    VHF_A,
                    permits(having(Field.TC1, POLLING))),
            new Fault("no-acs", "Has no ACS call", TABLE + "4.9.2", MFHF_E, lacks(having(Field.CATEGORY, ACS))),
            new Fault(
                    "two-channels-in-automatic-call",
                    "Gives a VHF automatic service call two channel elements",
                    TABLE + "4.10.1",
                    VHF_A,
                    sends(
                            having(Field.FORMAT, AUTOMATIC_CALL),
                            call -> call.with(
                                    Field.MESSAGE_2,
                                    call.working().map(Working::symbols).orElse(Codes.fillers(6))))),
            new Fault(
                    "coast-asks-to-end-call",
                    "Ends a call of the automatic service with the ship's request",
                    TABLE + "4.10.2",
                    MFHF_COAST,
                    sends(
                            having(Field.TC1, END_OF_CALL).and(having(Field.EOS, EOS_PLAIN)),
                            setting(Field.EOS, EOS_RQ))));

    private RepertoireFaults() {}
}
