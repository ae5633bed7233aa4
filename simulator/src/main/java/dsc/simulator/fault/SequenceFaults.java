package dsc.simulator.fault;

import static dsc.simulator.call.Codes.ACKNOWLEDGING;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Patches.adopts;
import static dsc.simulator.patch.Patches.afterPressing;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.permits;
import static dsc.simulator.patch.Patches.shows;

import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.protocol.Position;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.compose.RelayComposer;
import dsc.simulator.edition.Practice;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.panel.Panel;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Alarms;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.ReceivingCall;
import dsc.simulator.procedure.SendingCall;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.procedure.Stage;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;
import dsc.simulator.receive.SymbolReader;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.state.CallLog;
import dsc.simulator.state.Loudspeaker;
import dsc.simulator.state.Settings;
import dsc.simulator.state.Sound;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallTransmitter;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Faults that show only after something else has happened. */
final class SequenceFaults {
    static final List<Fault> ALL = List.of(
            fault("stops-after-eight-attempts", "Gives up its alert after eight attempts")
                    .breaks(A4 + "3.2.4.2", VHF_D)
                    .by(SendingDistress.REPEAT_S.changed(
                            (radio, procedure, waitS) -> ++radio.part(Attempts.class, any -> new Attempts()).count < 8
                                    ? waitS
                                    : Double.POSITIVE_INFINITY)),
            fault("offers-every-option", "Offers all its options in every stage")
                    .breaks(A4 + "3.1.4", VHF_D)
                    .by(Panel.OFFERS.forced(Set.of(Offer.values()))),
            fault("timer-outlives-procedure", "Sounds the warning of a time-out for a procedure that was ended")
                    .breaks(A4 + "3.1.1", VHF_D)
                    .by(afterPressing(
                            Key.END,
                            radio -> radio.clock()
                                    .timer()
                                    .start(
                                            Settings.of(radio).timeoutS() - 20,
                                            () -> Loudspeaker.of(radio).indicate(radio)))),
            fault("tunes-after-own-acknowledgement", "Goes on tuning after a distress that it has acknowledged")
                    .breaks(A4 + "3.2.3.5", MFHF_A)
                    .by(afterPressing(
                            Key.ACKNOWLEDGE,
                            radio -> Procedures.of(radio)
                                    .distressInHand()
                                    .ifPresent(distress -> distress.tune(
                                            TrafficTuner.DISTRESS_TRAFFIC.decide(radio, distress.hertz()))))),
            fault("back-undoes-cancel", "Goes back to its alert after the cancel has gone out")
                    .breaks(A4 + "3.2.4.4", VHF_D)
                    .by(afterPressing(
                            Key.BACK,
                            radio -> Procedures.of(radio)
                                    .ownDistress()
                                    .filter(own -> own.cancellation().begun())
                                    .ifPresent(own -> own.perform(Offer.RESEND, "")))),
            fault("button-needs-position", "Ignores the distress button while it has no position")
                    .breaks(A3 + "3.1", MFHF_A)
                    .by(ignores(command -> command.presses(Key.DISTRESS))
                            .onlyWhile(radio -> OwnPosition.of(radio).fix().isEmpty())),
            fault("call-ends-those-on-hold", "Ends the procedures on hold when the operator sends a call")
                    .breaks(A4 + "3.3.3", VHF_D)
                    .by(afterPressing(
                            Key.SEND,
                            radio -> Procedures.of(radio).all().stream()
                                    .filter(procedure -> !procedure.isActive())
                                    .forEach(Procedures.of(radio)::drop))),
            fault("changes-mode-without-channel", "Accepts in another mode a call that names no channel")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(adopts(Practice.FREE_MESSAGE_2)),
            fault("relays-on-calling-frequency", "Sends every relay on 2177 kHz")
                    .breaks(A4 + "3.2.3.4", MFHF_A)
                    .by(CallTransmitter.FREQUENCY.forced(
                            burst -> burst.first().kind() == Kind.RELAY, TrafficTuner.MF_CALLING)),
            fault("any-channel-in-any-call", "Puts whatever channel it is given into a call or an answer")
                    .breaks(A3 + "5.2", MFHF_A)
                    .by(permits(call -> true).and(adopts(Practice.FREE_MESSAGE_2)))
                    .alsoBreaking(A4 + "3.2.1.2"),
            fault("bad-repeat-spoils-alert", "Withdraws the acknowledgement once a copy of the alert has come damaged")
                    .breaks(A4 + "3.2.3.3", VHF_A)
                    .by(neverOffers(
                            Offer.ACKNOWLEDGE,
                            procedure -> procedure.held().stream().anyMatch(IncomingCall::critical))),
            fault("deaf-while-paused", "Does not take the acknowledgement while the countdown is paused")
                    .breaks(A1 + "1.7", VHF_D)
                    .by(SendingDistress.ACKNOWLEDGES.changed((radio, call, taken) -> taken
                            && Procedures.of(radio)
                                    .ownDistress()
                                    .filter(own -> own.stage() == Stage.PAUSED)
                                    .isEmpty())),
            fault("button-dead-in-distress", "Ignores the distress button while an alert of its own is in hand")
                    .breaks(A3 + "3.1", VHF_D)
                    .by(neverOffers(Offer.DISTRESS, SendingDistress.class::isInstance)),
            fault("alert-never-ends", "Cannot be brought back to standby after its alert is acknowledged")
                    .breaks(A4 + "3.2.4.3", VHF_D)
                    .by(neverOffers(Offer.END, SendingDistress.class::isInstance)),
            fault("cancel-offered-briefly", "Offers the cancel only in the first seconds of an alert")
                    .breaks(A4 + "3.2.4.3", VHF_D)
                    .by(neverOffers(Offer.CANCEL, procedure -> procedure.elapsedS() > 5)),
            fault("cancel-lost-during-attempt", "Loses a cancel that is asked for while an alert is on the air")
                    .breaks(A4 + "3.2.4.4", MFHF_A)
                    .by(ControlResponder.REPLY.wrapped(rule -> (radio, command) -> command.presses(Key.CANCEL)
                                    && !CallTransmitter.of(radio).idle()
                            ? ControlResponder.DONE
                            : rule.decide(radio, command))),
            fault(
                            "cancels-any-distress-at-switch-off",
                            "Cancels the last distress that it heard of when it is switched off")
                    .breaks(A1 + "12.12", VHF_D)
                    .by(afterPressing(Key.POWER_OFF, SequenceFaults::cancelNewest)),
            fault("one-alarm-only", "Alarms for the first call, and never again")
                    .breaks(A4 + "3.1.1", VHF_D)
                    .by(Alarms.SOUND.changed(
                            (radio, arrival, sound) -> newest(radio).isPresent() ? Sound.INDICATION : sound)),
            fault("remembers-one-relay", "Knows a relay again only if it was the last call")
                    .breaks(A1 + "12.1.8", VHF_D)
                    .by(Alarms.SOUND.changed(
                            (radio, arrival, sound) -> arrival.call().kind() == Kind.RELAY
                                            && newest(radio)
                                                    .filter(arrival.call()::sameAs)
                                                    .isEmpty()
                                    ? Sound.TWO_TONE
                                    : sound)),
            fault("third-relay-silent", "Takes every relay for a duplicate once it knows two distresses")
                    .breaks(A1 + "12.1.8", VHF_D)
                    .by(Alarms.SOUND.changed(
                            (radio, arrival, sound) -> arrival.call().kind() == Kind.RELAY
                                            && CallLog.of(radio).distressCount() > 1
                                    ? Sound.INDICATION
                                    : sound)),
            fault("deaf-when-full", "Takes no more calls once all its procedures are in use")
                    .breaks(A4 + "3.3.1", VHF_D)
                    .by(Dispatcher.ADDRESSED.changed(
                            (radio, call, ours) -> ours && !Procedures.of(radio).full())),
            fault("deaf-after-call", "Hears nothing for half a second after each call")
                    .breaks(A1 + "3.3", VHF_D)
                    .by(SymbolReader.READ
                            .changed((radio, raw, read) -> {
                                deafness(radio).start(0.5, () -> {});
                                return read;
                            })
                            .and(WatchReceiver.LISTENS.changed((radio, hertz, listens) ->
                                    listens && !deafness(radio).isRunning()))),
            fault("repeats-not-combined", "Makes no use of one damaged alert to mend the next")
                    .breaks(A1 + "1.6.2", VHF_D)
                    .by(Dispatcher.COMBINED.wrapped(rule -> (radio, heard) -> heard)),
            fault("shows-earlier-fields", "Shows the position or channel of the call before, where a call has none")
                    .breaks(A1 + "12.3", VHF_D)
                    .by(Dispatcher.COMBINED.changed((radio, copy, heard) -> heard.with(newest(radio)
                            .map(earlier -> filledFrom(heard.call(), earlier))
                            .orElse(heard.call())))),
            fault("last-caller-ignored", "Takes any further call from the last caller for a repeat")
                    .breaks(A4 + "3.2.1.2", VHF_A)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, ours) -> ours
                            && newest(radio)
                                    .filter(last -> last.caller().equals(call.caller()))
                                    .isEmpty()))
                    .alsoBreaking(A4 + "3.1.5"),
            fault("one-answer-waits", "Keeps only one automatic answer waiting")
                    .breaks(A4 + "3.3.4", VHF_D)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, ours) -> ours
                            && Procedures.of(radio).all().stream()
                                    .noneMatch(procedure -> procedure instanceof ReceivingCall waiting
                                            && waiting.call().is(Field.TC1, TESTING)))),
            fault("answer-misses-held-call", "Does not give an acknowledgement to a call that is on hold")
                    .breaks(A4 + "3.1.5", VHF_D)
                    .by(SendingCall.ANSWERS.changed((radio, exchange, answers) -> answers
                            && Procedures.of(radio)
                                    .active()
                                    .filter(SendingCall.class::isInstance)
                                    .isPresent())),
            fault("elapsed-wraps-at-the-hour", "Shows the time since an alert without its hours")
                    .breaks(A4 + "3.2.3.1", VHF_D)
                    .by(shows(
                            Readout.ELAPSED,
                            shown -> shown.matches("[0-9]+") ? Long.toString(Long.parseLong(shown) % 3600) : shown)),
            fault("answers-without-mmsi", "Answers any test call while it has no MMSI")
                    .breaks(A1 + "12.4", VHF_D)
                    .by(CallTransmitter.IDENTIFIED
                            .forced(call -> call.kind() == Kind.ACK, true)
                            .and(Dispatcher.ADDRESSED.changed((radio, call, ours) ->
                                    ours || Settings.of(radio).mmsi().isEmpty()))));

    private SequenceFaults() {}

    private static final class Attempts {
        private int count;
    }

    private record Deafness(RadioClock.Timer timer) {}

    private static RadioClock.Timer deafness(Radio radio) {
        return radio.part(Deafness.class, any -> new Deafness(radio.clock().timer()))
                .timer();
    }

    private static Optional<Message> newest(Radio radio) {
        return CallLog.of(radio).newest().map(IncomingCall::call);
    }

    private static Message filledFrom(Message call, Message earlier) {
        if (call.get(Field.POSITION).equals(Position.UNKNOWN) && earlier.has(Field.POSITION)) {
            return call.with(Field.POSITION, earlier.get(Field.POSITION));
        }
        boolean lacksChannel = call.concernsTraffic()
                && call.working().isEmpty()
                && earlier.working().isPresent();
        return lacksChannel ? call.with(Field.MESSAGE_2, earlier.get(Field.MESSAGE_2)) : call;
    }

    private static void cancelNewest(Radio radio) {
        newest(radio).filter(call -> call.kind().carriesDistress()).ifPresent(distress -> {
            List<Integer> self = Settings.of(radio).self();
            Message cancel = RelayComposer.addressed(radio, TO_ALL, List.of(), distress)
                    .with(Field.TC1, ACKNOWLEDGING)
                    .with(Field.DISTRESS_ID, self);
            CallTransmitter.of(radio)
                    .send(new OutgoingCall(
                            cancel, TrafficTuner.of(radio).distressFrequencies().get(0)));
        });
    }
}
