package dsc.simulator.style;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.ARQ;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.DATA;
import static dsc.simulator.call.Codes.DUPLEX;
import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.FEC;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.H3E;
import static dsc.simulator.call.Codes.J3E;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_GROUP;
import static dsc.simulator.call.Codes.TO_ONE;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.call.Codes.URGENT;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.rewriting;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.GENERAL_CALL;
import static dsc.simulator.patch.Citations.LEGACY;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_A;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_B;
import static dsc.simulator.patch.Citations.LEGACY_MFHF_COAST;
import static dsc.simulator.patch.Citations.LEGACY_VHF_A;
import static dsc.simulator.patch.Citations.LEGACY_VHF_B;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_M;
import static dsc.simulator.patch.Patches.composes;
import static dsc.simulator.patch.Patches.lacks;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.refuses;
import static dsc.simulator.patch.Patches.sends;
import static dsc.simulator.style.Fits.DEVICES;
import static dsc.simulator.style.Fits.EVERY;
import static dsc.simulator.style.Fits.ON_HF;
import static dsc.simulator.style.Fits.ON_VHF;
import static dsc.simulator.style.Fits.SHIPS;
import static dsc.simulator.style.Fits.TABLED;
import static dsc.simulator.style.Fits.UNTABLED;
import static dsc.simulator.style.Fits.ofClass;
import static dsc.simulator.style.Fits.with;
import static dsc.simulator.style.Style.omission;
import static dsc.simulator.style.Style.style;

import dsc.bench.control.Setting;
import dsc.protocol.FrequencyElement;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.edition.Practice;
import dsc.simulator.patch.CallEdits;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallTransmitter;
import dsc.simulator.transmit.FrameEncoder;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Choices in what a call holds, and in which calls the radio has. */
final class CallStyles {
    private static final Predicate<Message> REFUSED_POSITION =
            ofKind(Kind.ACK).and(having(Field.TC1, SHIP_POSITION)).and(having(Field.MESSAGE_2, FILLER));

    static final List<Style> ALL = List.of(
            style("channel-twice", "Puts its one VHF channel, or its simplex frequency, into both elements")
                    .under(A1 + "8.3.2", VHF_D, EVERY)
                    .by(sends(call -> call.get(Field.MESSAGE_2).size() == 6, CallStyles::doubled)),
            omission("tenth-digit", "Sends 1 as the tenth digit of its own identity, as M.1080 allows")
                    .under(A1 + "7.1", VHF_D, SHIPS.and(TABLED))
                    .by(tenthDigit()),
            style("relay-keeps-mode-126", "Copies the 126 of a device's alert into its relay")
                    .under(TABLE + "4.3", VHF_A, ON_VHF.and(TABLED).and(DEVICES.negate()))
                    .by(FrameEncoder.CALL.changed((radio, composed, call) ->
                            relaysDevice(radio, call) ? call.with(Field.MODE, FILLER) : call)),
            style("refuses-position-with-104", "Refuses a position request with telecommand 104")
                    .under(TABLE + "7", VHF_D, TABLED)
                    .by(sends(
                            REFUSED_POSITION,
                            call -> call.with(Field.TC1, UNABLE)
                                    .with(Field.TC2, 100)
                                    .without(Field.TIME))),
            style("refuses-position-with-88", "Refuses a position request with the time 88 88")
                    .under(TABLE + "7", VHF_D, TABLED)
                    .by(sends(REFUSED_POSITION, setting(Field.TIME, 88, 88))),
            omission("no-position-refusal", "Cannot refuse a position request")
                    .under(TABLE + "7", VHF_D, TABLED)
                    .by(lacks(REFUSED_POSITION)),
            style("unable-without-channel", "Sends six 126 as message 2 of unable to comply")
                    .under(A4 + "3.2.1.2", VHF_D, TABLED)
                    .by(sends(
                            having(Field.TC1, UNABLE).and(having(Field.FORMAT, TO_ONE)),
                            call -> call.with(Field.MESSAGE_2, Codes.fillers(6)))),
            style("accepts-channel-numbers", "Copies an MF/HF channel number from a call into its acknowledgement")
                    .under(A1 + "8.3.2", MFHF_A, ON_HF.and(TABLED))
                    .by(permits(ofKind(Kind.ACK).and(having(Field.TC1, J3E)).and(having(Field.MESSAGE_2, 30)))),
            style("legacy-answers-unpaired", "Answers on the frequency of the call, not the paired one")
                    .under(LEGACY + "2.5", LEGACY_MFHF_COAST, ON_HF.and(UNTABLED))
                    .by(TrafficTuner.REPLY.wrapped(rule -> (radio, heard) -> heard.hertz())),
            omission("legacy-no-business", "Has no category for ship's business")
                    .under(GENERAL_CALL + "7", LEGACY_MFHF_A, UNTABLED)
                    .by(lacks(having(Field.CATEGORY, ACS))),
            style("cancel-takes-new-position", "Puts its present position and time into the self-cancel")
                    .under(A1 + "8.6", VHF_D, SHIPS)
                    .by(FrameEncoder.CALL.changed((radio, composed, call) ->
                            call.kind() == Kind.CANCEL ? OwnPosition.of(radio).stamp(call) : call)),
            style("expands-alerts-only", "Sends the expansion after its alerts, and after no other call")
                    .under(TABLE + "4.7", VHF_D, SHIPS.and(with(Practice.EXPANSION)))
                    .by(FrameEncoder.EXPANSION.forced(ofKind(Kind.ALERT).negate(), List.of())),
            style("acs-picks-frequency", "Picks the working frequency of an ACS call itself")
                    .under(TABLE + "4.9.2", MFHF_E, ON_HF.and(with(Practice.ACS)))
                    .by(composes(form -> form.get(CallField.CATEGORY).equals(Optional.of("106"))
                                    && !form.get(CallField.WORKING).equals(Optional.of("position"))
                            ? form.with(CallField.WORKING, "2054")
                            : form)),
            omission("area-by-range-only", "Takes an area only as a centre and a range")
                    .under(A1 + "5.3", MFHF_A, SHIPS.and(TABLED))
                    .by(refuses(command -> command.enters(CallField.AREA))),
            omission("no-four-digit-channels", "Has no VHF channels of four digits")
                    .under(A1 + "8.3.2", VHF_A, ON_VHF)
                    .by(lacks(ofKind(Kind.CALL)
                            .and(call -> call.working()
                                    .filter(working -> working.receive().value() > 999)
                                    .isPresent()))),
            omission("automatic-telephony-only", "Offers only telephony in the automatic service")
                    .under(TABLE + "4.10.2", MFHF_E, SHIPS.and(TABLED))
                    .by(lacks(having(Field.FORMAT, AUTOMATIC_CALL).and(having(Field.TC1, DATA, FEC, ARQ)))),
            omission("no-h3e", "Has no H3E telephony")
                    .under(GENERAL_CALL + "9", LEGACY_MFHF_B, ON_HF.and(UNTABLED))
                    .by(lacks(having(Field.TC1, H3E).or(having(Field.MODE, H3E)).and(ofKind(Kind.CALL, Kind.ALERT)))),
            omission("device-closed-loop-only", "Works in closed loop only, and comes set to its ship")
                    .under(A1 + "16.4", VHF_M, DEVICES)
                    .by(Settings.LOOP_AS_DELIVERED
                            .setTo(Optional.of(new Mmsi("440999001")))
                            .and(refuses(command -> command.sets(Setting.LOOP)
                                    && command.value().equals("open")))),
            style("answer-swaps-frequencies", "Names its own side first in an acknowledgement")
                    .under(GENERAL_CALL + "10", LEGACY_MFHF_A, ON_HF.and(UNTABLED))
                    .by(sends(
                            ofKind(Kind.ACK)
                                    .and(call -> call.working()
                                            .filter(working ->
                                                    working.elements().size() == 2)
                                            .isPresent()),
                            CallEdits::swapElements)),
            style("automatic-call-with-one-channel", "Gives a VHF call of the automatic service one channel element")
                    .under(GENERAL_CALL + "11", LEGACY_VHF_A, ON_VHF.and(UNTABLED))
                    .by(sends(
                            having(Field.FORMAT, AUTOMATIC_CALL).and(having(Field.MESSAGE_2, 90, FILLER)),
                            call -> call.with(
                                    Field.MESSAGE_2, call.get(Field.MESSAGE_2).subList(0, 3)))),
            style("relay-ends-in-122", "Ends a relay to a coast station in 122, as the table prints it")
                    .under(LEGACY + "Table-7", LEGACY_MFHF_A, SHIPS.and(UNTABLED))
                    .by(sends(ofKind(Kind.RELAY).and(Message::toCoast), setting(Field.EOS, EOS_BQ))),
            style("class-b-calls-groups", "Lets class B call a group")
                    .under(
                            GENERAL_CALL + "3",
                            LEGACY_VHF_B,
                            ofClass(StationClass.B).and(UNTABLED))
                    .by(CallTransmitter.MAY_SEND.wrapped(rule -> (radio, out) -> rule.decide(
                            radio,
                            out.call().is(Field.FORMAT, TO_GROUP)
                                    ? new OutgoingCall(out.call().with(Field.FORMAT, TO_ONE), out.hertz())
                                    : out))),
            omission("group-telex-in-six-symbols", "Cannot call a group to a frequency of seven digits")
                    .under(TABLE + "4.8", MFHF_A, ON_HF.and(with(Practice.ACS)))
                    .by(lacks(having(Field.FORMAT, TO_GROUP)
                            .and(call -> call.get(Field.MESSAGE_2).size() == 8))),
            omission("no-duplex", "Cannot ask for duplex telephony")
                    .under(GENERAL_CALL + "9", LEGACY_VHF_A, ON_VHF.and(UNTABLED))
                    .by(lacks(
                            ofKind(Kind.CALL).and(having(Field.FORMAT, TO_ONE)).and(having(Field.TC1, DUPLEX)))),
            omission("class-b-without-all-ships", "Has no call to all ships in class B")
                    .under(
                            GENERAL_CALL + "3",
                            LEGACY_VHF_B,
                            ofClass(StationClass.B).and(UNTABLED))
                    .by(lacks(ofKind(Kind.CALL).and(having(Field.FORMAT, TO_ALL)))),
            style("relay-as-urgency", "Gives a distress relay the category urgency")
                    .under(LEGACY + "Table-7", LEGACY_VHF_A, UNTABLED)
                    .by(sends(ofKind(Kind.RELAY), setting(Field.CATEGORY, URGENT))));

    private CallStyles() {}

    private static Message doubled(Message call) {
        return call.working()
                .filter(working -> working.elements().size() == 1)
                .map(working ->
                        call.with(Field.MESSAGE_2, FrequencyElement.message(working.receive(), working.receive())))
                .orElse(call);
    }

    /** The digit is added on the way out, and taken off what comes back about the radio's own distress. */
    private static Patch tenthDigit() {
        UnaryOperator<String> one = digits -> digits.substring(0, 9) + "1";
        return sends(call -> call.casualty().equals(call.caller()), rewriting(Field.DISTRESS_ID, one))
                .and(sends(ANY_CALL, rewriting(Field.SELF, one)))
                .and(SendingDistress.ABOUT_OWN.changed(
                        (radio, call, own) -> own || Settings.of(radio).isOwn(call.casualty())));
    }

    private static boolean relaysDevice(Radio radio, Message call) {
        return call.kind() == Kind.RELAY
                && Procedures.of(radio).all().stream()
                        .flatMap(procedure -> procedure.held().stream())
                        .anyMatch(heard -> heard.call().is(Field.MODE, FILLER)
                                && heard.call().casualty().equals(call.casualty()));
    }
}
