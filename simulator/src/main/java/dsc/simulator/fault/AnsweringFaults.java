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
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.ANY_CALL;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.hides;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.sends;

import dsc.bench.control.Setting;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.compose.AnswerComposer;
import dsc.simulator.procedure.Notice;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.ReceivingCall;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.FrameEncoder;
import java.util.List;
import java.util.function.Predicate;

/** Faults in answering a call other than distress, by hand or by itself. */
final class AnsweringFaults {
    private static final Predicate<Procedure> RECEIVED = ReceivingCall.class::isInstance;
    private static final Predicate<Message> ANSWER = ofKind(Kind.ACK);

    static final List<Fault> ALL = List.of(
            fault("test-answer-routine", "Answers a test call with category 100")
                    .breaks(TABLE + "4.7", VHF_A)
                    .by(sends(ANSWER.and(having(Field.TC1, TESTING)), setting(Field.CATEGORY, ROUTINE))),
            fault("position-answer-routine", "Answers a position request with category 100")
                    .breaks(TABLE + "4.7", VHF_D)
                    .by(sends(ANSWER.and(having(Field.TC1, SHIP_POSITION)), setting(Field.CATEGORY, ROUTINE))),
            fault("position-answer-as-request", "Ends its position report in 117, so that it reads as a request")
                    .breaks(TABLE + "4.7", VHF_A)
                    .by(sends(ANSWER.and(having(Field.TC1, SHIP_POSITION)), setting(Field.EOS, EOS_RQ))),
            fault("poll-answer-with-channel", "Names channel 16 in its answer to a poll")
                    .breaks(TABLE + "4.9.1", VHF_A)
                    .by(sends(
                            ANSWER.and(having(Field.TC1, POLLING)),
                            call -> call.with(Field.MESSAGE_2, Channels.symbols(TrafficTuner.CHANNEL_16)))),
            fault("answers-itself", "Leaves its own identity in the address of an acknowledgement")
                    .breaks(A1 + "5.2", VHF_A)
                    .by(sends(ANSWER, call -> call.with(Field.ADDRESS, call.get(Field.SELF)))),
            fault("answers-acknowledgements", "Takes an acknowledgement for a call, and answers it")
                    .breaks(A1 + "9", VHF_A)
                    .by(reads(ANSWER.and(having(Field.TC1, TESTING)), setting(Field.EOS, EOS_RQ))),
            fault("acknowledges-broadcasts", "Offers to acknowledge calls to groups and to all ships")
                    .breaks(A1 + "9", VHF_A)
                    .by(AnswerComposer.ASKED_FOR.forced(ofKind(Kind.CALL), true)),
            fault("automatic-answer-sounds", "Sounds for a call that it answers by itself")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(afterReceiving(
                            ANY_CALL,
                            (radio, procedure) -> Loudspeaker.of(radio).indicate(radio))),
            fault("automatic-answer-always-on", "Answers test calls by itself, whatever is set")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(ignores(command -> command.sets(Setting.AUTO_TEST))),
            fault("automatic-answer-interrupts", "Answers by itself in the middle of other traffic")
                    .breaks(A4 + "3.3.4", VHF_A)
                    .by(ReceivingCall.ANSWER_WAITS.forced(false)),
            fault("position-always-given", "Gives its position away, whatever is set")
                    .breaks(A1 + "15", VHF_D)
                    .by(ignores(command -> command.sets(Setting.AUTO_POSITION))),
            fault("alert-leaves-position-off", "Does not turn position answers on with its alert")
                    .breaks(A1 + "15", VHF_D)
                    .by(SendingDistress.ENABLES_POSITION.forced(false)),
            fault("answer-always-routine", "Acknowledges every call for traffic with category 100")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(sends(ANSWER.and(Message::concernsTraffic), setting(Field.CATEGORY, ROUTINE))),
            fault("accepts-duplex-as-duplex", "Accepts a duplex request with telecommand 101")
                    .breaks(A1 + "8.3.1", VHF_A)
                    .by(FrameEncoder.CALL.changed((radio, composed, call) -> CallLog.of(radio)
                            .newest()
                            .filter(heard -> ANSWER.test(call) && call.concernsTraffic())
                            .map(heard -> call.with(Field.TC1, heard.call().code(Field.TC1)))
                            .orElse(call))),
            fault("acs-answer-counts-down", "Answers an ACS call with a count of transmissions in place of 126")
                    .breaks(TABLE + "4.9.2", MFHF_A)
                    .by(sends(
                            ANSWER.and(having(Field.CATEGORY, ACS)).and(Message::concernsTraffic),
                            setting(Field.TC2, LAST_ACS_CALL))),
            fault("no-other-channel", "Does not let the operator accept on another channel")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(neverOffers(Offer.PROPOSE, RECEIVED)),
            fault("refusal-without-reason", "Refuses with no reason given, whichever was chosen")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(sends(having(Field.TC1, UNABLE), setting(Field.TC2, 100))),
            fault("refusal-keeps-procedure", "Keeps the procedure running after a refusal")
                    .breaks(A4 + "3.2.1.2", VHF_D)
                    .by(ReceivingCall.REFUSAL_ENDS.setTo(false)),
            fault("refusal-as-unknown-position", "Refuses a position request by sending an unknown position")
                    .breaks(TABLE + "7", VHF_A)
                    .by(sends(
                            ANSWER.and(having(Field.TC1, SHIP_POSITION)).and(having(Field.MESSAGE_2, FILLER)),
                            setting(Field.MESSAGE_2, 99, 99, 99, 99, 99, FILLER))),
            fault("resent-answer-differs", "Leaves the channel out when it sends an acknowledgement again")
                    .breaks(A4 + "3.2.1.2", VHF_H)
                    .by(ReceivingCall.RESENT.changed((radio, first, again) -> again.with(
                            Field.MESSAGE_2,
                            Codes.fillers(again.get(Field.MESSAGE_2).size())))),
            fault("resend-resets-timer", "Starts the time again when an acknowledgement is sent again")
                    .breaks(A4 + "3.2.1.1", VHF_A)
                    .by(Procedure.REPEAT_RESETS_TIMER.forced(RECEIVED, true)),
            fault("switches-before-acceptance", "Moves to the proposed channel as soon as a call arrives")
                    .breaks(A1 + "12.5", VHF_A)
                    .by(afterReceiving(
                            ofKind(Kind.CALL),
                            (radio, procedure) -> CallLog.of(radio)
                                    .newest()
                                    .flatMap(heard -> heard.call().working())
                                    .ifPresent(TrafficTuner.of(radio)::tune))),
            fault("switching-cannot-be-disabled", "Leaves its working channel for a call, though switching is off")
                    .breaks(A1 + "12.5", VHF_A)
                    .by(TrafficTuner.FOLLOWS.forced(true)),
            fault("switching-off-not-shown", "Does not show that channel switching is off")
                    .breaks(A1 + "12.5", VHF_D)
                    .by(hides(Notice.SWITCHING_OFF)),
            fault("switching-stays-off", "Keeps channel switching off after a power cycle")
                    .breaks(A1 + "13.5", VHF_H)
                    .by(Settings.ON_AT_START.forced(false)),
            fault("acs-switching-not-shown", "Does not show that ACS frequency switching is on")
                    .breaks(A1 + "12.11", MFHF_A)
                    .by(hides(Notice.ACS_SWITCHING)),
            fault(
                            "answer-keeps-identities",
                            "Leaves the two identities of a call in their places in its acknowledgement")
                    .breaks(A4 + "3.2.1.2", VHF_D)
                    .by(sends(
                            ofKind(Kind.ACK),
                            call -> call.with(Field.ADDRESS, call.get(Field.SELF))
                                    .with(Field.SELF, call.get(Field.ADDRESS)))));

    private AnsweringFaults() {}
}
