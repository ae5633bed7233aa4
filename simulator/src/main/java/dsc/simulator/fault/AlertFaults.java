package dsc.simulator.fault;

import static dsc.simulator.call.Codes.EOS_BQ;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.UNDESIGNATED;
import static dsc.simulator.fault.Fault.fault;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.CallEdits.setting;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A3;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.afterPressing;
import static dsc.simulator.patch.Patches.alwaysOffers;
import static dsc.simulator.patch.Patches.bursts;
import static dsc.simulator.patch.Patches.ignores;
import static dsc.simulator.patch.Patches.neverOffers;
import static dsc.simulator.patch.Patches.neverWarnsBefore;
import static dsc.simulator.patch.Patches.sends;
import static dsc.simulator.patch.Patches.shows;

import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.compose.PreparedAlert;
import dsc.simulator.panel.ControlCommand;
import dsc.simulator.panel.ControlResponder;
import dsc.simulator.panel.Panel;
import dsc.simulator.procedure.Offer;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SelfCancel;
import dsc.simulator.procedure.SendingDistress;
import dsc.simulator.procedure.Stage;
import dsc.simulator.state.Settings;
import dsc.simulator.state.SetupMenu;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Faults in sending a distress alert, and in cancelling it. */
final class AlertFaults {
    private static final Predicate<Procedure> OWN = SendingDistress.class::isInstance;

    static final List<Fault> ALL = List.of(
            fault("default-nature-sinking", "Sends an alert for which nothing was chosen as sinking")
                    .breaks(A3 + "3.1", VHF_A)
                    .by(sends(ofKind(Kind.ALERT).and(having(Field.NATURE, UNDESIGNATED)), setting(Field.NATURE, 105))),
            fault("alert-without-mode", "Names no subsequent communications in its alert")
                    .breaks(A3 + "3.1", MFHF_A)
                    .by(sends(ofKind(Kind.ALERT), setting(Field.MODE, FILLER))),
            fault("entered-position-unused", "Sends its own fix, whatever position was entered for the alert")
                    .breaks(A3 + "3.2.1", VHF_A)
                    .by(ignores(command -> command.enters(CallField.POSITION))),
            fault("alert-frequency-fixed", "Sends its alert on 2187.5 kHz, whatever was chosen")
                    .breaks(A3 + "3.2.1", MFHF_A)
                    .by(PreparedAlert.FREQUENCIES.forced(List.of(2_187_500L))),
            fault("button-dead-in-menu", "Does not heed the distress button in a menu")
                    .breaks(A3 + "3.1", VHF_A)
                    .by(ControlResponder.REPLY.wrapped(rule -> (radio, command) ->
                            command.presses(Key.DISTRESS) && SetupMenu.of(radio).isOpen()
                                    ? ControlResponder.DONE
                                    : rule.decide(radio, command))),
            fault("button-too-quick", "Sends an alert after the button is held for 1 s")
                    .breaks("IMO-1998/1.3", VHF_A)
                    .by(Panel.HOLD_S.setTo(1.0)),
            fault("four-alerts", "Sends four alerts in an attempt")
                    .breaks(A1 + "11.1", VHF_A)
                    .by(bursts(burst -> Stream.of(new CallBurst(
                            burst.calls()
                                    .subList(
                                            burst.calls().size() / 5,
                                            burst.calls().size()),
                            burst.hertz())))),
            fault("gaps-between-alerts", "Drops its carrier between the five alerts")
                    .breaks(A1 + "11.1", VHF_A)
                    .by(bursts(
                            burst -> burst.calls().stream().map(call -> new CallBurst(List.of(call), burst.hertz())))),
            fault("expansion-after-first", "Sends the expansion after the first alert, not the fifth")
                    .breaks(A1 + "11.4", VHF_A)
                    .by(bursts(AlertFaults::reversed)),
            fault("multi-skips-8-mhz", "Leaves 8414.5 kHz out of a multi-frequency attempt")
                    .breaks(A1 + "11.1", MFHF_A)
                    .by(PreparedAlert.FREQUENCIES.changed((radio, form, all) -> all.stream()
                            .filter(hertz -> all.size() == 1 || hertz != 8_414_500)
                            .toList())),
            fault("repeats-too-soon", "Repeats its alert after 3 min")
                    .breaks(A4 + "3.2.4.2", VHF_A)
                    .by(SendingDistress.REPEAT_S.forced(180.0)),
            fault("repeats-too-late", "Repeats its alert after 5 min")
                    .breaks(A4 + "3.2.4.2", VHF_D)
                    .by(SendingDistress.REPEAT_S.forced(300.0)),
            fault("never-repeats", "Sends one attempt only")
                    .breaks(A4 + "3.2.4.2", VHF_H)
                    .by(SendingDistress.REPEAT_S.forced(Double.POSITIVE_INFINITY)),
            fault("repeats-old-position", "Repeats its alert with the position of the first attempt")
                    .breaks(A4 + "3.2.4.2", VHF_A)
                    .by(SendingDistress.FROZEN.wrapped(rule -> (radio, first) -> Optional.of(first))),
            fault("alert-can-be-ended", "Lets the operator end an unacknowledged alert")
                    .breaks(A4 + "3.2.4.3", VHF_A)
                    .by(alwaysOffers(Offer.END, OWN)),
            fault("alert-can-be-held", "Lets the operator put an unacknowledged alert on hold")
                    .breaks(A4 + "3.3.3", VHF_A)
                    .by(alwaysOffers(Offer.HOLD, OWN)),
            fault("alert-times-out", "Ends an unacknowledged alert by the timer")
                    .breaks(A4 + "3.1.9", VHF_A)
                    .by(Procedure.TIMEOUT_S.wrapped(
                            rule -> (radio, procedure) -> Settings.of(radio).timeoutS())),
            fault("repeats-after-acknowledgement", "Goes on with its alert after the acknowledgement")
                    .breaks(A4 + "3.2.4.2", VHF_A)
                    .by(SendingDistress.STOPS_REPEATING.forced(stage -> stage == Stage.ACKNOWLEDGED, false)),
            fault("any-acknowledgement-stops-alert", "Stops its alert for the acknowledgement of another ship's")
                    .breaks(A4 + "3.2.4.2", VHF_A)
                    .by(SendingDistress.ABOUT_OWN.forced(ofKind(Kind.DISTRESS_ACK), true)),
            fault("no-manual-resend", "Does not let the operator send the alert again")
                    .breaks(A4 + "3.2.4.3", MFHF_A)
                    .by(neverOffers(Offer.RESEND, OWN)),
            fault("pause-does-nothing", "Shows the countdown as paused, and repeats all the same")
                    .breaks(A4 + "3.2.4.3", VHF_A)
                    .by(SendingDistress.STOPS_REPEATING.forced(stage -> stage == Stage.PAUSED, false)),
            fault("countdown-wrong", "Shows a countdown that is a minute out")
                    .breaks(A4 + "3.2.4.1", VHF_A)
                    .by(shows(
                            Readout.COUNTDOWN,
                            shown -> shown.equals(Readout.NONE)
                                    ? shown
                                    : Integer.toString(Integer.parseInt(shown) + 60))),
            fault("acknowledgement-resets-timer", "Starts the time again at each repeated acknowledgement of its alert")
                    .breaks(A4 + "3.2.4.1", VHF_A)
                    .by(Procedure.REPEAT_RESETS_TIMER.forced(OWN, true)),
            fault("no-distress-tuning", "Stays on its working channel in a distress")
                    .breaks(A4 + "3.1.3", VHF_A)
                    .by(TrafficTuner.DISTRESS_TRAFFIC.wrapped(
                            rule -> (radio, hertz) -> TrafficTuner.of(radio).tuned())),
            fault("alerts-at-power-on", "Sends an alert by itself when it is switched on")
                    .breaks(A1 + "11.3", VHF_A)
                    .by(afterPressing(
                            Key.POWER_ON,
                            radio -> ControlResponder.REPLY.decide(
                                    radio, new ControlCommand("PRESS", Key.DISTRESS.name(), "5")))),
            fault("sends-without-mmsi", "Transmits though it has no MMSI")
                    .breaks(A1 + "12.4", VHF_A)
                    .by(CallTransmitter.IDENTIFIED.forced(true)),
            fault("no-cancel", "Offers no self-cancel")
                    .breaks(A1 + "12.12", VHF_A)
                    .by(neverOffers(Offer.CANCEL, procedure -> true)),
            fault("cancel-loses-nature", "Cancels every alert as undesignated")
                    .breaks(A1 + "8.6", VHF_A)
                    .by(sends(ofKind(Kind.CANCEL), setting(Field.NATURE, UNDESIGNATED))),
            fault("cancel-ends-in-122", "Ends the self-cancel in 122")
                    .breaks(A1 + "8.6", VHF_D)
                    .by(sends(ofKind(Kind.CANCEL), setting(Field.EOS, EOS_BQ))),
            fault("cancel-without-warning", "Cancels at one press, with no warning")
                    .breaks(A4 + "3.2.4.4", VHF_A)
                    .by(neverWarnsBefore(Key.CANCEL)),
            fault("cancel-cuts-alert", "Breaks off an alert that is on the air in order to cancel it")
                    .breaks(A4 + "3.2.4.4", MFHF_A)
                    .by(afterPressing(
                            Key.CANCEL, radio -> CallTransmitter.of(radio).cutOff())),
            fault("no-voice-cancel", "Does not ask for the voice cancel")
                    .breaks(A4 + "3.2.4.4", VHF_A)
                    .by(SelfCancel.ASKS_FOR_VOICE.setTo(false)),
            fault("cancels-one-band", "Takes the alert for cancelled after the lowest band")
                    .breaks(A4 + "3.2.4.5", MFHF_A)
                    .by(SelfCancel.NEEDED.changed(
                            (radio, used, needed) -> needed.stream().limit(1).toList())),
            fault("repeats-after-cancel", "Goes on with its alert after the self-cancel")
                    .breaks(A4 + "3.2.4.5", VHF_A)
                    .by(SendingDistress.STOPS_REPEATING.forced(stage -> stage == Stage.CANCELLING, false)),
            fault("no-cancel-at-switch-off", "Leaves its alert standing when it is switched off")
                    .breaks(A1 + "12.12", VHF_A)
                    .by(SendingDistress.CANCELS_AT_SWITCH_OFF.setTo(false)),
            fault("button-dead-in-procedure", "Ignores the distress button while any procedure is active")
                    .breaks(A3 + "3.1", VHF_D)
                    .by(ControlResponder.REPLY.wrapped(rule -> (radio, command) -> command.presses(Key.DISTRESS)
                                    && Procedures.of(radio).active().isPresent()
                            ? ControlResponder.DONE
                            : rule.decide(radio, command))));

    private AlertFaults() {}

    private static Stream<CallBurst> reversed(CallBurst burst) {
        List<Message> calls = new ArrayList<>(burst.calls());
        Collections.reverse(calls);
        return Stream.of(new CallBurst(calls, burst.hertz()));
    }
}
