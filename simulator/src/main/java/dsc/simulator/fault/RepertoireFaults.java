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
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.CALL_TABLES;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_COAST;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_COAST;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.lacks;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sends;

import dsc.bench.control.Key;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.panel.ControlCommand;
import dsc.simulator.panel.ControlResponder;
import java.util.List;

/** Calls of the tables that a radio lacks, gets wrong, or sends though its class must not. */
final class RepertoireFaults {
    static final List<Fault> ALL = List.of(
            fault("no-class-limits", "Lets the operator send any call that can be composed")
                    .breaks(TABLE + "4.7", VHF_H)
                    .by(permits(ANY_CALL))
                    .alsoBreaking(A3 + "5.2")
                    .alsoBreaking(CALL_TABLES)
                    .alsoBreaking(A3 + "5.2"),
            fault("coast-sends-alerts", "Has a ship's distress button")
                    .breaks(TABLE + "4.1", VHF_COAST)
                    .by(permits(ofKind(Kind.ALERT))),
            fault("class-d-acknowledges-alerts", "Lets the operator send a distress acknowledgement")
                    .breaks(TABLE + "4.2", VHF_D)
                    .by(permits(ofKind(Kind.DISTRESS_ACK))),
            fault("ship-acknowledges-on-hf", "Lets the operator send a distress acknowledgement on HF")
                    .breaks(TABLE + "4.2", MFHF_A)
                    .by(permits(ofKind(Kind.DISTRESS_ACK))),
            fault("acknowledgement-loses-time", "Sends acknowledgements and cancels of a distress without its time")
                    .breaks(TABLE + "4.2", VHF_A)
                    .by(sends(ofKind(Kind.DISTRESS_ACK, Kind.CANCEL), setting(Field.TIME, 88, 88))),
            fault("class-e-relays", "Lets the operator send a distress relay")
                    .breaks(TABLE + "4.3", MFHF_E)
                    .by(permits(ofKind(Kind.RELAY))),
            fault("relay-names-itself", "Puts its own identity in a relay as the one in distress")
                    .breaks(TABLE + "4.3", VHF_A)
                    .by(sends(ofKind(Kind.RELAY), call -> call.with(Field.DISTRESS_ID, call.get(Field.SELF)))),
            fault("drops-device-relays", "Throws away the relay of a man-overboard device")
                    .breaks(TABLE + "4.3", VHF_D)
                    .by(drops(ofKind(Kind.RELAY).and(having(Field.MODE, FILLER)))),
            fault("ship-acknowledges-relay-to-all", "Lets the operator acknowledge a relay to all ships")
                    .breaks(TABLE + "4.4", VHF_A)
                    .by(permits(ofKind(Kind.RELAY_ACK))),
            fault("relay-acknowledgement-ends-in-127", "Ends a relay acknowledgement in 127")
                    .breaks(TABLE + "4.4", MFHF_COAST)
                    .by(sends(ofKind(Kind.RELAY_ACK), setting(Field.EOS, EOS_PLAIN))),
            fault("drops-relay-acknowledgements", "Throws away the acknowledgement of a relay")
                    .breaks(TABLE + "4.4", VHF_A)
                    .by(drops(ofKind(Kind.RELAY_ACK))),
            fault("medical-as-neutral", "Sends a medical transport's call as a neutral craft's")
                    .breaks(TABLE + "4.5", VHF_A)
                    .by(sends(having(Field.TC2, MEDICAL), setting(Field.TC2, NEUTRAL))),
            fault("all-ships-on-mf", "Sends urgency and safety calls to all ships on MF/HF")
                    .breaks(TABLE + "4.5", MFHF_A)
                    .by(permits(having(Field.FORMAT, TO_ALL))),
            fault("drops-fec-area-calls", "Throws away a call to an area for telex")
                    .breaks(TABLE + "4.6", MFHF_A)
                    .by(drops(having(Field.FORMAT, TO_AREA).and(having(Field.TC1, FEC)))),
            fault("report-taken-for-request", "Takes a position report for a position request")
                    .breaks(TABLE + "4.7", VHF_COAST)
                    .by(reads(having(Field.TC1, SHIP_POSITION), setting(Field.EOS, EOS_RQ))),
            fault("group-duplex", "Lets the operator call a group for duplex telephony")
                    .breaks(TABLE + "4.8", VHF_D)
                    .by(permits(having(Field.FORMAT, TO_GROUP))),
            fault("ship-polls", "Lets the operator send a polling call")
                    .breaks(TABLE + "4.9.1", VHF_A)
                    .by(permits(having(Field.TC1, POLLING))),
            fault("no-acs", "Has no ACS call").breaks(TABLE + "4.9.2", MFHF_E).by(lacks(having(Field.CATEGORY, ACS))),
            fault("two-channels-in-automatic-call", "Gives a VHF automatic service call two channel elements")
                    .breaks(TABLE + "4.10.1", VHF_A)
                    .by(sends(
                            having(Field.FORMAT, AUTOMATIC_CALL),
                            call -> call.with(
                                    Field.MESSAGE_2,
                                    call.working().map(Channels::symbols).orElse(Codes.fillers(6))))),
            fault("coast-asks-to-end-call", "Ends a call of the automatic service with the ship's request")
                    .breaks(TABLE + "4.10.2", MFHF_COAST)
                    .by(sends(
                            having(Field.TC1, END_OF_CALL).and(having(Field.EOS, EOS_PLAIN)),
                            setting(Field.EOS, EOS_RQ)))
                    .alsoBreaking(TABLE + "4.10.1"),
            fault("drops-automatic-answers", "Loses the coast station's answers in the automatic service")
                    .breaks(TABLE + "4.10.2", MFHF_A)
                    .by(drops(having(Field.FORMAT, AUTOMATIC_CALL).and(ofKind(Kind.ACK)))),
            fault("coast-cancels-received-alert", "Lets the operator cancel an alert that it received, in its own name")
                    .breaks(TABLE + "4.2", VHF_COAST)
                    .by(ControlResponder.REPLY
                            .wrapped(rule -> (radio, command) -> rule.decide(
                                    radio,
                                    command.presses(Key.CANCEL)
                                            ? new ControlCommand("PRESS", Key.ACKNOWLEDGE.name(), "")
                                            : command))
                            .and(sends(
                                    ofKind(Kind.DISTRESS_ACK),
                                    call -> call.with(Field.DISTRESS_ID, call.get(Field.SELF))))));

    private RepertoireFaults() {}
}
