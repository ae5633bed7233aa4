package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.EOS_RQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.LAST_ACS_CALL;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.ANY_CALL;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.TABLE;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.afterReceiving;
import static dsc.simulator.fault.Slips.hides;
import static dsc.simulator.fault.Slips.ignores;
import static dsc.simulator.fault.Slips.neverOffers;
import static dsc.simulator.fault.Slips.reads;
import static dsc.simulator.fault.Slips.sends;

import dsc.bench.control.Setting;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Answers;
import dsc.simulator.radio.Encoder;
import dsc.simulator.radio.Notice;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.Procedure;
import dsc.simulator.radio.ReceivingCall;
import dsc.simulator.radio.SendingDistress;
import dsc.simulator.radio.Settings;
import dsc.simulator.radio.Tuner;
import java.util.List;
import java.util.function.Predicate;

/** Faults in answering a call other than distress, by hand or by itself. */
final class AnsweringFaults {
    private static final Predicate<Procedure> RECEIVED = ReceivingCall.class::isInstance;
    private static final Predicate<Message> ANSWER = ofKind(Kind.ACK);

    static final List<Fault> ALL = List.of(
            new Fault(
                    "test-answer-routine",
                    "Answers a test call with category 100",
                    TABLE + "4.7",
                    VHF_A,
                    sends(ANSWER.and(having(Field.TC1, TESTING)), setting(Field.CATEGORY, ROUTINE))),
            new Fault(
                    "position-answer-routine",
                    "Answers a position request with category 100",
                    TABLE + "4.7",
                    VHF_D,
                    sends(ANSWER.and(having(Field.TC1, SHIP_POSITION)), setting(Field.CATEGORY, ROUTINE))),
            new Fault(
                    "position-answer-as-request",
                    "Ends its position report in 117, so that it reads as a request",
                    TABLE + "4.7",
                    VHF_A,
                    sends(ANSWER.and(having(Field.TC1, SHIP_POSITION)), setting(Field.EOS, EOS_RQ))),
            new Fault(
                    "poll-answer-with-channel",
                    "Names channel 16 in its answer to a poll",
                    TABLE + "4.9.1",
                    VHF_A,
                    sends(
                            ANSWER.and(having(Field.TC1, POLLING)),
                            call -> call.with(Field.MESSAGE_2, Tuner.CHANNEL_16.symbols()))),
            new Fault(
                    "answers-itself",
                    "Leaves its own identity in the address of an acknowledgement",
                    A1 + "5.2",
                    VHF_A,
                    sends(ANSWER, call -> call.with(Field.ADDRESS, call.get(Field.SELF)))),
            new Fault(
                    "answers-acknowledgements",
                    "Takes an acknowledgement for a call, and answers it",
                    A1 + "9",
                    VHF_A,
                    reads(ANSWER.and(having(Field.TC1, TESTING)), setting(Field.EOS, EOS_RQ))),
            new Fault(
                    "acknowledges-broadcasts",
                    "Offers to acknowledge calls to groups and to all ships",
                    A1 + "9",
                    VHF_A,
                    Answers.ASKED_FOR.forced(ofKind(Kind.CALL), true)),
            new Fault(
                    "automatic-answer-sounds",
                    "Sounds for a call that it answers by itself",
                    A4 + "3.2.1.2",
                    VHF_A,
                    afterReceiving(
                            ANY_CALL, (radio, procedure) -> radio.sounder().indicate(radio))),
            new Fault(
                    "automatic-answer-always-on",
                    "Answers test calls by itself, whatever is set",
                    A4 + "3.2.1.2",
                    VHF_A,
                    ignores(command -> command.sets(Setting.AUTO_TEST))),
            new Fault(
                    "automatic-answer-interrupts",
                    "Answers by itself in the middle of other traffic",
                    A4 + "3.3.4",
                    VHF_A,
                    ReceivingCall.ANSWER_WAITS.forced(false)),
            new Fault(
                    "position-always-given",
                    "Gives its position away, whatever is set",
                    A1 + "15",
                    VHF_D,
                    ignores(command -> command.sets(Setting.AUTO_POSITION))),
            new Fault(
                    "alert-leaves-position-off",
                    "Does not turn position answers on with its alert",
                    A1 + "15",
                    VHF_D,
                    SendingDistress.ENABLES_POSITION.forced(false)),
            new Fault(
                    "answer-always-routine",
                    "Acknowledges every call for traffic with category 100",
                    A4 + "3.2.1.2",
                    VHF_A,
                    sends(ANSWER.and(Message::concernsTraffic), setting(Field.CATEGORY, ROUTINE))),
            new Fault(
                    "accepts-duplex-as-duplex",
                    "Accepts a duplex request with telecommand 101",
                    A1 + "8.3.1",
                    VHF_A,
                    Encoder.CALL.spoiled((radio, composed, call) -> radio.log()
                            .newest()
                            .filter(heard -> ANSWER.test(call) && call.concernsTraffic())
                            .map(heard -> call.with(Field.TC1, heard.call().code(Field.TC1)))
                            .orElse(call))),
            new Fault(
                    "acs-answer-counts-down",
                    "Answers an ACS call with a count of transmissions in place of 126",
                    TABLE + "4.9.2",
                    MFHF_A,
                    sends(
                            ANSWER.and(having(Field.CATEGORY, ACS)).and(Message::concernsTraffic),
                            setting(Field.TC2, LAST_ACS_CALL))),
            new Fault(
                    "no-other-channel",
                    "Does not let the operator accept on another channel",
                    A4 + "3.2.1.2",
                    VHF_A,
                    neverOffers(Offer.PROPOSE, RECEIVED)),
            new Fault(
                    "refusal-without-reason",
                    "Refuses with no reason given, whichever was chosen",
                    A4 + "3.2.1.2",
                    VHF_A,
                    sends(having(Field.TC1, UNABLE), setting(Field.TC2, 100))),
            new Fault(
                    "refusal-keeps-procedure",
                    "Keeps the procedure running after a refusal",
                    A4 + "3.2.1.2",
                    VHF_D,
                    ReceivingCall.REFUSAL_ENDS.setTo(false)),
            new Fault(
                    "refusal-as-unknown-position",
                    "Refuses a position request by sending an unknown position",
                    TABLE + "7",
                    VHF_A,
                    sends(
                            ANSWER.and(having(Field.TC1, SHIP_POSITION)).and(having(Field.MESSAGE_2, FILLER)),
                            setting(Field.MESSAGE_2, 99, 99, 99, 99, 99, FILLER))),
            new Fault(
                    "resent-answer-differs",
                    "Leaves the channel out when it sends an acknowledgement again",
                    A4 + "3.2.1.2",
                    VHF_H,
                    ReceivingCall.RESENT.spoiled((radio, first, again) -> again.with(
                            Field.MESSAGE_2,
                            Codes.fillers(again.get(Field.MESSAGE_2).size())))),
            new Fault(
                    "resend-resets-timer",
                    "Starts the time again when an acknowledgement is sent again",
                    A4 + "3.2.1.1",
                    VHF_A,
                    Procedure.REPEAT_RESETS_TIMER.forced(RECEIVED, true)),
            new Fault(
                    "switches-before-acceptance",
                    "Moves to the proposed channel as soon as a call arrives",
                    A1 + "12.5",
                    VHF_A,
                    afterReceiving(
                            ofKind(Kind.CALL),
                            (radio, procedure) -> radio.log()
                                    .newest()
                                    .flatMap(heard -> heard.call().working())
                                    .ifPresent(radio.tuner()::tune))),
            new Fault(
                    "switching-cannot-be-disabled",
                    "Leaves its working channel for a call, though switching is off",
                    A1 + "12.5",
                    VHF_A,
                    Tuner.FOLLOWS.forced(true)),
            new Fault(
                    "switching-off-not-shown",
                    "Does not show that channel switching is off",
                    A1 + "12.5",
                    VHF_D,
                    hides(Notice.SWITCHING_OFF)),
            new Fault(
                    "switching-stays-off",
                    "Keeps channel switching off after a power cycle",
                    A1 + "13.5",
                    VHF_H,
                    Settings.ON_AT_START.forced(false)),
            new Fault(
                    "acs-switching-not-shown",
                    "Does not show that ACS frequency switching is on",
                    A1 + "12.11",
                    MFHF_A,
                    hides(Notice.ACS_SWITCHING)));

    private AnsweringFaults() {}
}
