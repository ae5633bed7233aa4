package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.EPIRB;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.H3E;
import static dsc.simulator.call.Codes.J3E;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.call.Codes.UNDESIGNATED;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.GENERAL_CALL;
import static dsc.simulator.fault.Calls.LEGACY;
import static dsc.simulator.fault.Calls.LEGACY_MFHF_A;
import static dsc.simulator.fault.Calls.LEGACY_MFHF_B;
import static dsc.simulator.fault.Calls.LEGACY_MFHF_COAST;
import static dsc.simulator.fault.Calls.LEGACY_VHF_A;
import static dsc.simulator.fault.Calls.LEGACY_VHF_B;
import static dsc.simulator.fault.Calls.SIDES_SWAPPED;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.moving;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.dots;
import static dsc.simulator.fault.Slips.drops;
import static dsc.simulator.fault.Slips.lacks;
import static dsc.simulator.fault.Slips.permits;
import static dsc.simulator.fault.Slips.reads;
import static dsc.simulator.fault.Slips.sends;
import static dsc.simulator.fault.Slips.sounds;

import dsc.protocol.Frame;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Dispatcher;
import dsc.simulator.radio.Receiver;
import dsc.simulator.radio.Sound;
import dsc.simulator.radio.Transmitter;
import dsc.simulator.radio.Tuner;
import dsc.simulator.radio.Waveform;
import java.util.List;

/** Faults against the legacy edition. Many are what a later edition asks for. */
final class LegacyFaults {
    static final List<Fault> ALL = List.of(
            new Fault(
                    "legacy-tone-offset",
                    "Sends both tones 25 Hz low",
                    LEGACY + "2.3",
                    LEGACY_VHF_A,
                    SignalFaults.modulates(right -> right.withOffset(-25))),
            new Fault(
                    "legacy-high-index",
                    "Modulates with an index of 2.4",
                    LEGACY + "2.3",
                    LEGACY_VHF_B,
                    Waveform.MODULATION_INDEX.setTo(2.4)),
            new Fault(
                    "legacy-drifting-oscillator",
                    "Transmits and receives off frequency",
                    LEGACY + "2.3",
                    LEGACY_MFHF_A,
                    Waveform.CARRIER_ERROR_HZ.setTo(-20.0).and(SignalFaults.losesTonesAbove(5))),
            new Fault(
                    "legacy-wide-receiver",
                    "Receives through the 2400 Hz speech filter",
                    LEGACY + "2.3",
                    LEGACY_MFHF_B,
                    Receiver.BANDWIDTH_HZ.setTo(2400.0)),
            new Fault(
                    "legacy-safety-silent",
                    "Makes no sound for a safety call",
                    LEGACY + "2.4",
                    LEGACY_VHF_A,
                    sounds(Sound.INDICATION, Sound.NONE)),
            new Fault(
                    "legacy-drops-beacons",
                    "Throws away the alert of a beacon",
                    LEGACY + "2.4",
                    LEGACY_MFHF_COAST,
                    drops(having(Field.NATURE, EPIRB))),
            new Fault(
                    "legacy-drops-business",
                    "Throws away calls on ship's business",
                    LEGACY + "Table-11",
                    LEGACY_VHF_A,
                    drops(having(Field.CATEGORY, ACS))),
            new Fault(
                    "legacy-dial-frequency",
                    "Transmits on the dial frequency, 1.7 kHz below the assigned one",
                    LEGACY + "2.5",
                    LEGACY_MFHF_A,
                    Transmitter.FREQUENCY.spoiled((radio, burst, hertz) -> hertz - 1700)),
            new Fault(
                    "legacy-answers-unpaired",
                    "Answers on the frequency of the call, not the paired one",
                    LEGACY + "2.5",
                    LEGACY_MFHF_COAST,
                    Tuner.REPLY.wrapped(rule -> (radio, heard) -> heard.hertz())),
            new Fault(
                    "legacy-area-sides-swapped",
                    "Sends and reads an area's width before its height",
                    LEGACY + "3.9",
                    LEGACY_MFHF_A,
                    sends(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED)
                            .and(reads(having(Field.FORMAT, TO_AREA), SIDES_SWAPPED))),
            new Fault(
                    "legacy-always-200-dots",
                    "Sends 200 dot bits to a coast station too",
                    GENERAL_CALL + "1",
                    LEGACY_MFHF_A,
                    dots(ANY_CALL, 200)),
            new Fault(
                    "legacy-wrong-phasing",
                    "Ends the RX phasing sequence in 105 105",
                    GENERAL_CALL + "2",
                    LEGACY_VHF_A,
                    FramingFaults.slot(frame -> 15, 105)),
            new Fault(
                    "legacy-group-as-individual",
                    "Sends a group call in the individual format",
                    GENERAL_CALL + "3",
                    LEGACY_VHF_A,
                    sends(having(Field.FORMAT, TO_GROUP), setting(Field.FORMAT, TO_ONE))),
            new Fault(
                    "legacy-answers-every-address",
                    "Takes every individual call for its own",
                    GENERAL_CALL + "4",
                    LEGACY_VHF_B,
                    Dispatcher.ADDRESSED.forced(Message::individual, true)),
            new Fault(
                    "legacy-class-b-calls-area",
                    "Lets the operator call an area",
                    GENERAL_CALL + "6",
                    LEGACY_MFHF_B,
                    permits(having(Field.FORMAT, TO_AREA))),
            new Fault(
                    "legacy-routine-to-all-ships",
                    "Lets the operator send a routine call to all ships",
                    GENERAL_CALL + "7",
                    LEGACY_VHF_A,
                    permits(having(Field.FORMAT, TO_ALL))),
            new Fault(
                    "legacy-no-business",
                    "Has no category for ship's business",
                    GENERAL_CALL + "7",
                    LEGACY_MFHF_A,
                    lacks(having(Field.CATEGORY, ACS))),
            new Fault(
                    "legacy-class-b-refuses",
                    "Lets the operator answer as unable to comply",
                    GENERAL_CALL + "9",
                    LEGACY_VHF_B,
                    permits(having(Field.TC1, UNABLE))),
            new Fault(
                    "legacy-h3e-as-j3e",
                    "Sends H3E telephony as J3E",
                    GENERAL_CALL + "9",
                    LEGACY_MFHF_B,
                    sends(having(Field.TC1, H3E), setting(Field.TC1, J3E))),
            new Fault(
                    "legacy-wrong-padding",
                    "Ends an unused message 2 in 00",
                    GENERAL_CALL + "10",
                    LEGACY_VHF_A,
                    sends(
                            having(Field.MESSAGE_2, FILLER),
                            call -> CodingFaults.withSymbol(call, Field.MESSAGE_2, 5, 0))),
            new Fault(
                    "legacy-position-without-time",
                    "Answers a position request without message 3",
                    GENERAL_CALL + "11",
                    LEGACY_VHF_A,
                    sends(having(Field.TC1, SHIP_POSITION), call -> call.without(Field.TIME))),
            new Fault(
                    "legacy-number-always-odd",
                    "Marks every network number as having an odd count of digits",
                    GENERAL_CALL + "11",
                    LEGACY_MFHF_A,
                    sends(having(Field.NUMBER), call -> CodingFaults.withSymbol(call, Field.NUMBER, 0, 105))),
            new Fault(
                    "legacy-wrong-eos",
                    "Ends every call in 127",
                    GENERAL_CALL + "12",
                    LEGACY_VHF_A,
                    sends(ANY_CALL, setting(Field.EOS, EOS_PLAIN))),
            new Fault(
                    "legacy-wrong-ecc",
                    "Counts both format specifiers in the error-check character",
                    GENERAL_CALL + "13",
                    LEGACY_VHF_B,
                    FramingFaults.ecc(Frame::parity)),
            new Fault(
                    "legacy-alert-with-expansion",
                    "Follows its alert with an expansion, which this edition lacks",
                    LEGACY + "Table-5",
                    LEGACY_VHF_A,
                    sends(ofKind(Kind.ALERT), setting(Field.FRACTION, 0, 0, 0, 0))),
            new Fault(
                    "legacy-coast-sends-alerts",
                    "Has a ship's distress button",
                    LEGACY + "Table-5/note-4",
                    LEGACY_MFHF_COAST,
                    permits(ofKind(Kind.ALERT))),
            new Fault(
                    "legacy-class-b-names-nature",
                    "Lets the operator choose a nature of distress",
                    LEGACY + "Table-5/note-5",
                    LEGACY_VHF_B,
                    permits(ofKind(Kind.ALERT))),
            new Fault(
                    "legacy-nature-lost",
                    "Sends every alert as undesignated",
                    LEGACY + "Table-5/note-5",
                    LEGACY_VHF_A,
                    sends(ofKind(Kind.ALERT), setting(Field.NATURE, UNDESIGNATED))),
            new Fault(
                    "legacy-quadrants-swapped",
                    "Codes north-west as 2 and south-east as 1",
                    LEGACY + "Table-5/note-6",
                    LEGACY_MFHF_A,
                    sends(ANY_CALL, moving(CodingFaults::swapQuadrants))),
            new Fault(
                    "legacy-unknown-time-as-99",
                    "Sends an unknown time as 99 99",
                    LEGACY + "Table-5/note-7",
                    LEGACY_VHF_B,
                    sends(having(Field.TIME, 88), setting(Field.TIME, 99, 99))),
            new Fault(
                    "legacy-acknowledgement-ends-in-122",
                    "Ends a distress acknowledgement in 122",
                    LEGACY + "Table-6",
                    LEGACY_MFHF_COAST,
                    sends(ofKind(Kind.DISTRESS_ACK), setting(Field.EOS, EOS_BQ))),
            new Fault(
                    "legacy-relay-short-dots",
                    "Relays to a coast station with 20 dot bits",
                    LEGACY + "Table-7",
                    LEGACY_MFHF_A,
                    dots(ofKind(Kind.RELAY).and(Message::individual), 20)),
            new Fault(
                    "legacy-class-b-relays-to-area",
                    "Lets the operator relay to an area",
                    LEGACY + "Table-7/note-6",
                    LEGACY_VHF_B,
                    permits(ofKind(Kind.RELAY))),
            new Fault(
                    "legacy-relay-answer-ends-in-127",
                    "Ends the acknowledgement of a ship's relay in 127",
                    LEGACY + "Table-7/note-15",
                    LEGACY_MFHF_COAST,
                    sends(ofKind(Kind.RELAY_ACK), setting(Field.EOS, EOS_PLAIN))),
            new Fault(
                    "legacy-test-short-dots",
                    "Sends a test call or its answer to a coast station with 20 dot bits",
                    LEGACY + "Table-8",
                    LEGACY_MFHF_A,
                    dots(having(Field.TC1, TESTING), 20)),
            new Fault(
                    "legacy-reasons-misprinted",
                    "Sends 109 for a channel that it cannot use, as the printed table has it",
                    LEGACY + "Table-11",
                    LEGACY_MFHF_A,
                    sends(having(Field.TC1, UNABLE).and(having(Field.TC2, 108)), setting(Field.TC2, 109))),
            new Fault(
                    "legacy-wrong-copy-delay",
                    "Repeats each character after two others, not four",
                    LEGACY + "Table-12",
                    LEGACY_MFHF_B,
                    FramingFaults.frames(FramingFaults::earlyCopies)));

    private LegacyFaults() {}
}
