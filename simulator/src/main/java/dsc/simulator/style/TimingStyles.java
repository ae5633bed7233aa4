package dsc.simulator.style;

import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_M;
import static dsc.simulator.patch.Patches.afterReceiving;
import static dsc.simulator.patch.Patches.bursts;
import static dsc.simulator.style.Fits.DEVICES;
import static dsc.simulator.style.Fits.EVERY;
import static dsc.simulator.style.Fits.ON_HF;
import static dsc.simulator.style.Fits.ON_VHF;
import static dsc.simulator.style.Fits.SHIPS;
import static dsc.simulator.style.Fits.TABLED;
import static dsc.simulator.style.Style.style;

import dsc.bench.control.Key;
import dsc.simulator.call.Channels;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.compose.PreparedAlert;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.panel.Panel;
import dsc.simulator.procedure.ManOverboard;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SendingCall;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import dsc.simulator.transmit.ChannelAccess;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** Choices in how soon, and how often, the radio transmits. */
final class TimingStyles {

    static final List<Style> ALL = List.of(
            style("slow-answers", "Takes 2.5 s on VHF, and 20 s on MF/HF, over a test, poll or position answer")
                    .under(TABLE + "4.7", VHF_D, EVERY)
                    .by(CallTransmitter.DELAY_S.changed((radio, call, seconds) -> call.kind() != Kind.ACK
                                    || !call.is(Field.TC1, TESTING, POLLING, SHIP_POSITION)
                            ? seconds
                            : Math.min(
                                    radio.vhf() ? 2.5 : 20, radio.description().answerWaitS() * 0.6))),
            style("slow-keys", "Takes 200 ms from a key to looking at the channel")
                    .under(A4 + "3.1.8", VHF_D, EVERY)
                    .by(CallTransmitter.DELAY_S.changed((radio, call, seconds) -> Math.max(seconds, 0.2))),
            style("slow-band-change", "Takes 8 s from one band of an attempt to the next")
                    .under(A1 + "11.1", MFHF_A, ON_HF)
                    .by(CallTransmitter.BAND_CHANGE_S.setTo(8.0)),
            style("shortest-wait", "Draws a small random part for its wait for a free channel")
                    .under(A4 + "3.1.8", VHF_D, EVERY)
                    .by(waits((fixedMs, randomMs) -> fixedMs + 11 + randomMs % 15)),
            style("longest-wait", "Draws a random part that is nearly as long as the fixed part")
                    .under(A4 + "3.1.8", VHF_D, EVERY)
                    .by(waits((fixedMs, randomMs) -> 2 * fixedMs - 11 - randomMs % 15)),
            style("test-waits-as-safety", "Gives a test call the wait of its category")
                    .under(A4 + "3.1.8", VHF_D, EVERY)
                    .by(ChannelAccess.WAIT_MS.wrapped(rule -> (radio, call) ->
                            rule.decide(radio, call.is(Field.TC1, TESTING) ? call.without(Field.TC1) : call))),
            style("impatient-alert", "Sends an alert on a busy channel 5 % before the wait is up")
                    .under(A4 + "3.1.8", MFHF_E, EVERY)
                    .by(ChannelAccess.PATIENCE_S.changed((radio, call, seconds) -> 0.95 * seconds)),
            style("long-button-press", "Needs the distress button held for 4.5 s")
                    .under(A3 + "3.1", VHF_D, SHIPS)
                    .by(Panel.HOLD_S.setTo(4.5)),
            style("repeats-early", "Repeats its alert little more than 3.5 min after the start of the last attempt")
                    .under(A4 + "3.2.4.2", MFHF_E, SHIPS)
                    .by(repeats(212)),
            style("repeats-late", "Repeats its alert nearly 4.5 min after the end of the last attempt")
                    .under(A4 + "3.2.4.2", MFHF_E, SHIPS)
                    .by(repeats(250).and(SendingDistress.COUNTS_FROM_END.setTo(true))),
            style("highest-band-first", "Sends a multi-frequency attempt from the highest band down")
                    .under(A1 + "11.1", MFHF_A, ON_HF)
                    .by(PreparedAlert.FREQUENCIES.changed((radio, form, all) ->
                            all.stream().sorted(Comparator.reverseOrder()).toList())),
            style("cancel-ends-attempt", "On a cancel, finishes the alert that is on the air but not its attempt")
                    .under(A4 + "3.2.4.4", VHF_D, SHIPS)
                    .by(ControlResponder.REPLY.changed((radio, command, reply) -> {
                        if (Procedures.of(radio)
                                .ownDistress()
                                .filter(own -> command.presses(Key.CANCEL)
                                        && own.cancellation().begun())
                                .isPresent()) {
                            CallTransmitter.of(radio).stopAfterCall();
                        }
                        return reply;
                    })),
            style(
                            "starts-call-itself",
                            "Sends the start of an automatic service call by itself, once the request is accepted")
                    .under(TABLE + "4.10.1", VHF_D, ON_VHF.and(SHIPS).and(TABLED))
                    .by(afterReceiving(
                            having(Field.FORMAT, AUTOMATIC_CALL)
                                    .and(ofKind(Kind.ACK))
                                    .and(Message::concernsTraffic),
                            TimingStyles::startCall)),
            style("device-alerts-once", "Sends each alert once, not five times in a row")
                    .under(A1 + "16.4", VHF_M, DEVICES)
                    .by(bursts(burst -> Stream.of(new CallBurst(
                            burst.calls()
                                    .subList(
                                            burst.calls().size() - 1,
                                            burst.calls().size()),
                            burst.hertz())))),
            style(
                            "device-slow-start",
                            "Sends 25 s after it is activated, and counts the 12 min of closed loop from activation")
                    .under(A1 + "16.5", VHF_M, DEVICES)
                    .by(Panel.ACTIVATION_S.setTo(25.0).and(ManOverboard.OPENS_AFTER_S.setTo(12 * 60 - 25.0))),
            style("device-slow-fix", "Looks for its fix only after 4 min")
                    .under(A1 + "16.4", VHF_M, DEVICES)
                    .by(ManOverboard.ACQUISITION_S.setTo(240.0)));

    private TimingStyles() {}

    private static Patch waits(IntBinaryOperator fromFixedAndRandom) {
        return ChannelAccess.WAIT_MS.changed((radio, call, usual) -> {
            int fixedMs = ChannelAccess.fixedMs(radio, call);
            return usual == 0 ? 0 : fromFixedAndRandom.applyAsInt(fixedMs, usual - fixedMs);
        });
    }

    /** Keeps a fifth of the random spread. */
    private static Patch repeats(double soonestS) {
        return SendingDistress.REPEAT_S.changed((radio, procedure, usual) -> soonestS + usual % 40 / 5);
    }

    private static void startCall(Radio radio, Procedure procedure) {
        Message accepted = procedure.held().get(procedure.held().size() - 1).call();
        Message start = accepted.with(Field.ADDRESS, accepted.get(Field.SELF))
                .with(Field.SELF, accepted.get(Field.ADDRESS))
                .with(Field.EOS, EOS_PLAIN);
        accepted.working()
                .map(working -> new OutgoingCall(start, Channels.firstHz(working)))
                .filter(call -> procedure instanceof SendingCall sent
                        && sent.wasSent()
                        && CallTransmitter.of(radio).maySend(call))
                .ifPresent(CallTransmitter.of(radio)::send);
    }
}
