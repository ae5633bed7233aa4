package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.EPIRB;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.H3E;
import static dsc.simulator.call.Codes.J3E;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.call.Codes.UNDESIGNATED;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.SIDES_SWAPPED;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.moving;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.GENERAL_CALL;
import static dsc.simulator.patch.Citations.LEGACY;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_A;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_B;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_COAST;
import static dsc.simulator.patch.Citations.LEGACY_VHF_A;
import static dsc.simulator.patch.Citations.LEGACY_VHF_B;
import static dsc.simulator.patch.Patches.dots;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.modulates;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sends;
import static dsc.simulator.patch.Patches.sounds;

import dsc.protocol.Frame;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.state.Sound;
import dsc.simulator.transmit.CallTransmitter;
import dsc.simulator.transmit.Waveform;
import java.util.List;

/** Faults against the legacy edition. Many are what a later edition asks for. */
final class LegacyFaults {
    static final List<Fault> ALL = List.of(
            fault("legacy-always-routine", "Sends every call for traffic as a routine one")
                    .breaks(GENERAL_CALL + "7", LEGACY_MFHF_A)
                    .by(sends(Message::concernsTraffic, setting(Field.CATEGORY, ROUTINE))),
            fault("legacy-calls-on-distress-frequency", "Sends routine calls on 2187.5 kHz")
                    .breaks(LEGACY + "2.5", LEGACY_MFHF_A)
                    .by(CallTransmitter.FREQUENCY.forced(2_187_500L)),
            fault("legacy-tone-offset", "Sends both tones 25 Hz low")
                    .breaks(LEGACY + "2.3", LEGACY_VHF_A)
                    .by(modulates(right -> right.withOffset(-25))),
            fault("legacy-high-index", "Modulates with an index of 2.4")
                    .breaks(LEGACY + "2.3", LEGACY_VHF_B)
                    .by(Waveform.MODULATION_INDEX.setTo(2.4)),
            fault("legacy-drifting-oscillator", "Transmits and receives off frequency")
                    .breaks(LEGACY + "2.3", LEGACY_MFHF_A)
                    .by(Waveform.CARRIER_ERROR_HZ.setTo(-20.0).and(SignalFaults.losesTonesAbove(5))),
            fault("legacy-wide-receiver", "Receives through the 2400 Hz speech filter")
                    .breaks(LEGACY + "2.3", LEGACY_MFHF_B)
                    .by(WatchReceiver.BANDWIDTH_HZ.setTo(2400.0)),
            fault("legacy-safety-silent", "Makes no sound for a safety call")
                    .breaks(LEGACY + "2.4", LEGACY_VHF_A)
                    .by(sounds(Sound.INDICATION, Sound.NONE)),
            fault("legacy-drops-beacons", "Throws away the alert of a beacon")
                    .breaks(LEGACY + "2.4", LEGACY_MFHF_COAST)
                    .by(drops(having(Field.NATURE, EPIRB))),
            fault("legacy-drops-business", "Throws away calls on ship's business")
                    .breaks(LEGACY + "Table-11", LEGACY_VHF_A)
                    .by(drops(having(Field.CATEGORY, ACS))),
            fault("legacy-dial-frequency", "Transmits on the dial frequency, 1.7 kHz below the assigned one")
                    .breaks(LEGACY + "2.5", LEGACY_MFHF_A)
                    .by(CallTransmitter.FREQUENCY.changed((radio, burst, hertz) -> hertz - 1700)),
            fault("legacy-area-sides-swapped", "Sends and reads an area's width before its height")
                    .breaks(LEGACY + "3.9", LEGACY_MFHF_A)
                    .by(sends(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED)
                            .and(reads(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED))),
            fault("legacy-always-200-dots", "Sends 200 dot bits to a coast station too")
                    .breaks(GENERAL_CALL + "1", LEGACY_MFHF_A)
                    .by(dots(ANY_CALL, 200)),
            fault("legacy-wrong-phasing", "Ends the RX phasing sequence in 105 105")
                    .breaks(GENERAL_CALL + "2", LEGACY_VHF_A)
                    .by(FramingFaults.slot(frame -> 15, 105)),
            fault("legacy-group-as-individual", "Sends a group call in the individual format")
                    .breaks(GENERAL_CALL + "3", LEGACY_VHF_A)
                    .by(sends(having(Field.FORMAT, TO_GROUP), setting(Field.FORMAT, TO_ONE))),
            fault("legacy-answers-every-address", "Takes every individual call for its own")
                    .breaks(GENERAL_CALL + "4", LEGACY_VHF_B)
                    .by(Dispatcher.ADDRESSED.forced(Message::individual, true)),
            fault("legacy-class-b-calls-area", "Lets the operator call an area")
                    .breaks(GENERAL_CALL + "6", LEGACY_MFHF_B)
                    .by(permits(having(Field.FORMAT, TO_AREA))),
            fault("legacy-routine-to-all-ships", "Lets the operator send a routine call to all ships")
                    .breaks(GENERAL_CALL + "7", LEGACY_VHF_A)
                    .by(permits(having(Field.FORMAT, TO_ALL))),
            fault("legacy-class-b-refuses", "Lets the operator answer as unable to comply")
                    .breaks(GENERAL_CALL + "9", LEGACY_VHF_B)
                    .by(permits(having(Field.TC1, UNABLE))),
            fault("legacy-h3e-as-j3e", "Sends H3E telephony as J3E")
                    .breaks(GENERAL_CALL + "9", LEGACY_MFHF_B)
                    .by(sends(having(Field.TC1, H3E), setting(Field.TC1, J3E))),
            fault("legacy-wrong-padding", "Ends an unused message 2 in 00")
                    .breaks(GENERAL_CALL + "10", LEGACY_VHF_A)
                    .by(sends(
                            having(Field.MESSAGE_2, FILLER),
                            call -> CodingFaults.withSymbol(call, Field.MESSAGE_2, 5, 0))),
            fault("legacy-position-without-time", "Answers a position request without message 3")
                    .breaks(GENERAL_CALL + "11", LEGACY_VHF_A)
                    .by(sends(having(Field.TC1, SHIP_POSITION), call -> call.without(Field.TIME))),
            fault("legacy-number-always-odd", "Marks every network number as having an odd count of digits")
                    .breaks(GENERAL_CALL + "11", LEGACY_MFHF_A)
                    .by(sends(having(Field.NUMBER), call -> CodingFaults.withSymbol(call, Field.NUMBER, 0, 105))),
            fault("legacy-wrong-eos", "Ends every call in 127")
                    .breaks(GENERAL_CALL + "12", LEGACY_VHF_A)
                    .by(sends(ANY_CALL, setting(Field.EOS, EOS_PLAIN))),
            fault("legacy-wrong-ecc", "Counts both format specifiers in the error-check character")
                    .breaks(GENERAL_CALL + "13", LEGACY_VHF_B)
                    .by(FramingFaults.ecc(Frame::parity)),
            fault("legacy-alert-with-expansion", "Follows its alert with an expansion, which this edition lacks")
                    .breaks(LEGACY + "Table-5", LEGACY_VHF_A)
                    .by(sends(ofKind(Kind.ALERT), setting(Field.FRACTION, 0, 0, 0, 0))),
            fault("legacy-coast-sends-alerts", "Has a ship's distress button")
                    .breaks(LEGACY + "Table-5/note-4", LEGACY_MFHF_COAST)
                    .by(permits(ofKind(Kind.ALERT))),
            fault("legacy-class-b-names-nature", "Lets the operator choose a nature of distress")
                    .breaks(LEGACY + "Table-5/note-5", LEGACY_VHF_B)
                    .by(permits(ofKind(Kind.ALERT))),
            fault("legacy-nature-lost", "Sends every alert as undesignated")
                    .breaks(LEGACY + "Table-5/note-5", LEGACY_VHF_A)
                    .by(sends(ofKind(Kind.ALERT), setting(Field.NATURE, UNDESIGNATED))),
            fault("legacy-quadrants-swapped", "Codes north-west as 2 and south-east as 1")
                    .breaks(LEGACY + "Table-5/note-6", LEGACY_MFHF_A)
                    .by(sends(ANY_CALL, moving(CodingFaults::swapQuadrants))),
            fault("legacy-unknown-time-as-99", "Sends an unknown time as 99 99")
                    .breaks(LEGACY + "Table-5/note-7", LEGACY_VHF_B)
                    .by(sends(having(Field.TIME, 88), setting(Field.TIME, 99, 99))),
            fault("legacy-acknowledgement-ends-in-122", "Ends a distress acknowledgement in 122")
                    .breaks(LEGACY + "Table-6", LEGACY_MFHF_COAST)
                    .by(sends(ofKind(Kind.DISTRESS_ACK), setting(Field.EOS, EOS_BQ))),
            fault("legacy-relay-short-dots", "Relays to a coast station with 20 dot bits")
                    .breaks(LEGACY + "Table-7", LEGACY_MFHF_A)
                    .by(dots(ofKind(Kind.RELAY).and(Message::individual), 20)),
            fault("legacy-class-b-relays-to-area", "Lets the operator relay to an area")
                    .breaks(LEGACY + "Table-7/note-6", LEGACY_VHF_B)
                    .by(permits(ofKind(Kind.RELAY))),
            fault("legacy-relay-answer-ends-in-127", "Ends the acknowledgement of a ship's relay in 127")
                    .breaks(LEGACY + "Table-7/note-15", LEGACY_MFHF_COAST)
                    .by(sends(ofKind(Kind.RELAY_ACK), setting(Field.EOS, EOS_PLAIN))),
            fault("legacy-test-short-dots", "Sends a test call or its answer to a coast station with 20 dot bits")
                    .breaks(LEGACY + "Table-8", LEGACY_MFHF_A)
                    .by(dots(having(Field.TC1, TESTING), 20)),
            fault(
                            "legacy-reasons-misprinted",
                            "Sends 109 for a channel that it cannot use, as the printed table has it")
                    .breaks(LEGACY + "Table-11", LEGACY_MFHF_A)
                    .by(sends(having(Field.TC1, UNABLE).and(having(Field.TC2, 108)), setting(Field.TC2, 109))),
            fault("legacy-wrong-copy-delay", "Repeats each character after two others, not four")
                    .breaks(LEGACY + "Table-12", LEGACY_MFHF_B)
                    .by(FramingFaults.frames(FramingFaults::earlyCopies)),
            fault("legacy-class-b-asks-for-duplex", "Lets class B ask for duplex telephony in an alert")
                    .breaks(LEGACY + "Table-5/note-8", LEGACY_VHF_B)
                    .by(permits(ofKind(Kind.ALERT))),
            fault("legacy-all-ships-asks-for-answer", "Ends a call to all ships in 117")
                    .breaks(GENERAL_CALL + "12", LEGACY_VHF_B)
                    .by(sends(having(Field.FORMAT, TO_ALL), setting(Field.EOS, EOS_RQ))),
            fault("legacy-always-group-format", "Gives every call but an alert the format of a group call")
                    .breaks(GENERAL_CALL + "3", LEGACY_VHF_A)
                    .by(sends(ofKind(Kind.CALL), setting(Field.FORMAT, TO_GROUP))),
            fault("legacy-routine-as-safety", "Sends a routine call as a safety call")
                    .breaks(GENERAL_CALL + "7", LEGACY_VHF_A)
                    .by(sends(having(Field.CATEGORY, ROUTINE), setting(Field.CATEGORY, SAFETY))),
            fault("legacy-reasons-off-by-one", "Sends the neighbour of each reason for a refusal")
                    .breaks(LEGACY + "Table-11", LEGACY_VHF_A)
                    .by(sends(having(Field.TC1, UNABLE), call -> call.with(Field.TC2, call.code(Field.TC2) ^ 1))),
            fault("legacy-100-dots", "Sends 100 dot bits before every call")
                    .breaks(GENERAL_CALL + "1", LEGACY_MFHF_A)
                    .by(dots(ANY_CALL, 100)));

    private LegacyFaults() {}
}
