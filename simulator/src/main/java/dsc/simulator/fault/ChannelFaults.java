package dsc.simulator.fault;

import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.call.Codes.UNABLE;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_COAST;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.afterPressing;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.reads;
import static dsc.simulator.patch.Patches.refuses;
import static dsc.simulator.patch.Patches.sends;

import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Codes;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.compose.AnswerComposer;
import dsc.simulator.panel.PanelDisplay;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.ReceivingCall;
import dsc.simulator.procedure.SelfCancel;
import dsc.simulator.procedure.Stage;
import dsc.simulator.radio.Radio;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallTransmitter;
import dsc.simulator.transmit.ChannelAccess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Faults with working channels, tuning and the bands. */
final class ChannelFaults {
    private static final Predicate<Message> POSITION_ANSWER = ofKind(Kind.ACK).and(having(Field.TIME));

    static final List<Fault> ALL = List.of(
            fault("distress-traffic-on-2-mhz", "Tunes to 2182 kHz for a distress on any band")
                    .breaks(A4 + "3.1.3", MFHF_A)
                    .by(TrafficTuner.DISTRESS_TRAFFIC.forced(Channels.ofHertz(2_182_000))),
            fault("alerts-never-tune", "Stays on its frequency in another ship's distress")
                    .breaks(A4 + "3.1.3", MFHF_E)
                    .by(TrafficTuner.FOLLOWS.forced(call -> call.kind().carriesDistress(), false)),
            fault("answers-on-2-mhz", "Answers every call on 2187.5 kHz")
                    .breaks(A4 + "3.1.3", MFHF_A)
                    .by(TrafficTuner.REPLY.forced(2_187_500L)),
            fault("switch-off-cancels-one-band", "Cancels only on the first band when it is switched off")
                    .breaks(A1 + "12.12", MFHF_A)
                    .by(SelfCancel.NEEDED.changed((radio, used, needed) ->
                            Procedures.of(radio).ownDistress().isEmpty()
                                    ? needed.stream().limit(1).toList()
                                    : needed)),
            fault("no-two-frequency-channels", "Knows no two-frequency channel")
                    .breaks(A1 + "8.3.2", VHF_D)
                    .by(reads(
                            call -> call.working()
                                    .filter(working -> Channels.firstHz(working) != Channels.secondHz(working))
                                    .isPresent(),
                            call -> call.with(Field.MESSAGE_2, Codes.fillers(6)))),
            fault("tenths-of-a-khz-lost", "Reads a frequency in whole kilohertz")
                    .breaks(A1 + "8.3.2", MFHF_A)
                    .by(reads(
                            call -> call.working().isPresent(),
                            call -> symbols(
                                    symbols(call, Field.MESSAGE_2, 2, ChannelFaults::wholeKhz),
                                    Field.MESSAGE_2,
                                    call.get(Field.MESSAGE_2).size() - 1,
                                    ChannelFaults::wholeKhz))),
            fault("zero-ends-frequency", "Takes two zeros in a frequency for its end")
                    .breaks(A1 + "8.3.2", MFHF_A)
                    .by(reads(
                            call -> call.working().isPresent()
                                    && call.get(Field.MESSAGE_2).contains(0),
                            call -> call.with(Field.MESSAGE_2, Codes.fillers(6)))),
            fault("answer-swaps-pair", "Exchanges the two frequencies in its acknowledgement")
                    .breaks(A1 + "8.3.2", MFHF_A)
                    .by(sends(call -> call.kind() == Kind.ACK && call.working().isPresent(), ChannelFaults::swapped)),
            fault("calls-never-tune", "Tunes only for a distress")
                    .breaks(A4 + "3.1.3", MFHF_A)
                    .by(TrafficTuner.FOLLOWS.forced(call -> !call.kind().carriesDistress(), false)),
            fault("switching-never-happens", "Stays on its channel, though switching is enabled")
                    .breaks(A1 + "12.5", VHF_D)
                    .by(TrafficTuner.FOLLOWS.forced(false)),
            fault("sender-stays-tuned", "Does not go to the channel that its own call to many has named")
                    .breaks(A4 + "3.1.3", MFHF_A)
                    .by(PanelDisplay.SHOWN.changed((radio, readout, shown) -> readout == Readout.CHANNEL
                                    && Procedures.of(radio)
                                            .active()
                                            .filter(active -> active.stage() == Stage.SENT)
                                            .isPresent()
                            ? "2182"
                            : shown)),
            fault("tunes-on-refusal", "Goes to the channel of a call that was refused")
                    .breaks(A4 + "3.1.3", VHF_D)
                    .by(afterPressing(Key.REFUSE, ChannelFaults::tuneToNewest)
                            .and(afterReceiving(having(Field.TC1, UNABLE), (radio, procedure) -> tuneToNewest(radio)))),
            fault("accepts-without-channel", "Answers able to comply where neither side has named a channel")
                    .breaks(A4 + "3.2.1.2", VHF_D)
                    .by(afterPressing(Key.ACKNOWLEDGE, ChannelFaults::acceptWithoutChannel)),
            fault("no-other-mode", "Cannot accept a call in another mode")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(refuses(command -> command.presses(Key.PROPOSE_MODE))),
            fault("polls-never-by-hand", "Answers polls and position requests automatically or not at all")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(neverOffers(
                            Offer.ACKNOWLEDGE,
                            procedure -> procedure instanceof ReceivingCall taken
                                    && taken.call().is(Field.TC1, POLLING, SHIP_POSITION))),
            fault("takes-answers-to-others", "Takes an acknowledgement whoever it is addressed to")
                    .breaks(A4 + "2.23", VHF_D)
                    .by(Dispatcher.ADDRESSED.forced(ofKind(Kind.ACK), true)),
            fault("position-answer-misread", "Reads the time of a position answer one character early")
                    .breaks(A1 + "8.3.2.3", VHF_D)
                    .by(reads(POSITION_ANSWER, call -> call.with(Field.TIME, List.of(FILLER, call.code(Field.TIME))))),
            fault("unknown-answer-as-zeros", "Shows a position answer that has no position at 0° 0°")
                    .breaks(A1 + "8.3.2.3", VHF_D)
                    .by(reads(
                            POSITION_ANSWER.and(having(Field.MESSAGE_2, 99)),
                            setting(Field.MESSAGE_2, 0, 0, 0, 0, 0, FILLER))),
            fault("area-too-wide", "Sends an area one degree wider than the range needs")
                    .breaks(A1 + "12.8", MFHF_A)
                    .by(sends(
                            having(Field.FORMAT, TO_AREA),
                            call -> symbols(call, Field.ADDRESS, 4, width -> Math.min(99, width + 1)))),
            fault("centre-ignored", "Puts every area around the ship, whatever centre was entered")
                    .breaks(A1 + "12.8", MFHF_A)
                    .by(ignores(command -> command.enters(CallField.CENTRE))),
            fault("alert-watches-own-band", "Listens for the acknowledgement only in the band of its alert")
                    .breaks(A4 + "3.2.4.6", MFHF_A)
                    .by(WatchReceiver.LISTENS.changed((radio, hertz, listens) -> listens
                            && (Procedures.of(radio).ownDistress().isEmpty()
                                    || TrafficTuner.DISTRESS_TRAFFIC
                                            .decide(radio, hertz)
                                            .equals(TrafficTuner.of(radio).tuned())))),
            fault("relay-answered-on-2-mhz", "Acknowledges every relay on 2187.5 kHz")
                    .breaks(A4 + "3.2.3.4", MFHF_A)
                    .by(CallTransmitter.FREQUENCY.forced(burst -> burst.first().kind() == Kind.RELAY_ACK, 2_187_500L)),
            fault("coast-acknowledges-on-mf-only", "Cannot acknowledge an alert that came on HF")
                    .breaks(TABLE + "4.2", MFHF_COAST)
                    .by(CallTransmitter.MAY_SEND.forced(
                            outgoing ->
                                    outgoing.call().kind() == Kind.DISTRESS_ACK && OutgoingCall.isHf(outgoing.hertz()),
                            false)),
            fault("any-band-is-busy", "Waits while there is traffic on any band")
                    .breaks(A4 + "3.1.8", MFHF_A)
                    .by(ChannelAccess.HEEDS_OTHER_BANDS.setTo(true)),
            fault("answer-ignores-traffic", "Sends its acknowledgements over other traffic")
                    .breaks(A4 + "3.1.8", VHF_D)
                    .by(ChannelAccess.PATIENCE_S.forced(ofKind(Kind.ACK), 1.0)),
            fault("wait-not-random", "Always waits the same time for a free channel")
                    .breaks(A4 + "3.1.8", VHF_D)
                    .by(ChannelAccess.WAIT_MS.forced(having(Field.TC1, TESTING), 220)));

    private ChannelFaults() {}

    private static Message symbols(Message call, Field field, int index, UnaryOperator<Integer> change) {
        List<Integer> symbols = new ArrayList<>(call.get(field));
        symbols.set(index, change.apply(symbols.get(index)));
        return call.with(field, symbols);
    }

    private static int wholeKhz(int symbol) {
        return symbol < 100 ? symbol / 10 * 10 : symbol;
    }

    private static Message swapped(Message call) {
        List<Integer> symbols = new ArrayList<>(call.get(Field.MESSAGE_2));
        Collections.rotate(symbols, symbols.size() / 2);
        return call.with(Field.MESSAGE_2, symbols);
    }

    private static void tuneToNewest(Radio radio) {
        CallLog.of(radio).newest().flatMap(heard -> heard.call().working()).ifPresent(TrafficTuner.of(radio)::tune);
    }

    private static void acceptWithoutChannel(Radio radio) {
        CallLog.of(radio)
                .newest()
                .filter(heard -> heard.call().kind() == Kind.CALL
                        && heard.call().concernsTraffic()
                        && heard.call().working().isEmpty())
                .ifPresent(heard -> {
                    Message answer = AnswerComposer.refusal(radio, heard.call(), FILLER)
                            .with(Field.TC1, heard.call().get(Field.TC1));
                    CallTransmitter.of(radio).send(new OutgoingCall(answer, heard.hertz()));
                });
    }
}
