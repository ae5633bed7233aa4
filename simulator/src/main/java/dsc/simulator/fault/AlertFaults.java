package dsc.simulator.fault;

import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.UNDESIGNATED;
import static dsc.simulator.fault.Calls.A1;
import static dsc.simulator.fault.Calls.A3;
import static dsc.simulator.fault.Calls.A4;
import static dsc.simulator.fault.Calls.MFHF_A;
import static dsc.simulator.fault.Calls.VHF_A;
import static dsc.simulator.fault.Calls.VHF_D;
import static dsc.simulator.fault.Calls.VHF_H;
import static dsc.simulator.fault.Calls.having;
import static dsc.simulator.fault.Calls.ofKind;
import static dsc.simulator.fault.Calls.setting;
import static dsc.simulator.fault.Slips.afterPressing;
import static dsc.simulator.fault.Slips.alwaysOffers;
import static dsc.simulator.fault.Slips.ignores;
import static dsc.simulator.fault.Slips.neverOffers;
import static dsc.simulator.fault.Slips.sends;
import static dsc.simulator.fault.Slips.shows;

import dsc.bench.control.Entry;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.simulator.call.Field;
import dsc.simulator.call.Kind;
import dsc.simulator.call.Message;
import dsc.simulator.radio.Alert;
import dsc.simulator.radio.Burst;
import dsc.simulator.radio.Command;
import dsc.simulator.radio.Controller;
import dsc.simulator.radio.Offer;
import dsc.simulator.radio.Panel;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Procedure;
import dsc.simulator.radio.SendingDistress;
import dsc.simulator.radio.Stage;
import dsc.simulator.radio.Transmitter;
import dsc.simulator.radio.Tuner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Faults in sending a distress alert. */
final class AlertFaults {
    private static final Predicate<Procedure> OWN = SendingDistress.class::isInstance;

    static final List<Fault> ALL = List.of(
            new Fault(
                    "default-nature-sinking",
                    "Sends an alert for which nothing was chosen as sinking",
                    A3 + "3.1",
                    VHF_A,
                    sends(ofKind(Kind.ALERT).and(having(Field.NATURE, UNDESIGNATED)), setting(Field.NATURE, 105))),
            new Fault(
                    "alert-without-mode",
                    "Names no subsequent communications in its alert",
                    A3 + "3.1",
                    MFHF_A,
                    sends(ofKind(Kind.ALERT), setting(Field.MODE, FILLER))),
            new Fault(
                    "entered-position-unused",
                    "Sends its own fix, whatever position was entered for the alert",
                    A3 + "3.2.1",
                    VHF_A,
                    ignores(command -> command.enters(Entry.POSITION))),
            new Fault(
                    "alert-frequency-fixed",
                    "Sends its alert on 2187.5 kHz, whatever was chosen",
                    A3 + "3.2.1",
                    MFHF_A,
                    Alert.FREQUENCIES.forced(List.of(2_187_500L))),
            new Fault(
                    "button-dead-in-menu",
                    "Does not heed the distress button in a menu",
                    A3 + "3.1",
                    VHF_A,
                    Controller.REPLY.wrapped(rule -> (radio, command) ->
                            command.presses(Key.DISTRESS) && radio.panel().menuOpen()
                                    ? Controller.DONE
                                    : rule.decide(radio, command))),
            new Fault(
                    "button-too-quick",
                    "Sends an alert after the button is held for 1 s",
                    "IMO-1998/1.3",
                    VHF_A,
                    Panel.HOLD_S.setTo(1.0)),
            new Fault(
                    "four-alerts",
                    "Sends four alerts in an attempt",
                    A1 + "11.1",
                    VHF_A,
                    bursts(burst -> Stream.of(new Burst(
                            burst.calls()
                                    .subList(
                                            burst.calls().size() / 5,
                                            burst.calls().size()),
                            burst.hertz())))),
            new Fault(
                    "gaps-between-alerts",
                    "Drops its carrier between the five alerts",
                    A1 + "11.1",
                    VHF_A,
                    bursts(burst -> burst.calls().stream().map(call -> new Burst(List.of(call), burst.hertz())))),
            new Fault(
                    "expansion-after-first",
                    "Sends the expansion after the first alert, not the fifth",
                    A1 + "11.4",
                    VHF_A,
                    bursts(AlertFaults::reversed)),
            new Fault(
                    "multi-skips-8-mhz",
                    "Leaves 8414.5 kHz out of a multi-frequency attempt",
                    A1 + "11.1",
                    MFHF_A,
                    Alert.FREQUENCIES.spoiled((radio, form, all) -> all.stream()
                            .filter(hertz -> all.size() == 1 || hertz != 8_414_500)
                            .toList())),
            new Fault(
                    "repeats-too-soon",
                    "Repeats its alert after 3 min",
                    A4 + "3.2.4.2",
                    VHF_A,
                    SendingDistress.REPEAT_S.forced(180.0)),
            new Fault(
                    "repeats-too-late",
                    "Repeats its alert after 5 min",
                    A4 + "3.2.4.2",
                    VHF_D,
                    SendingDistress.REPEAT_S.forced(300.0)),
            new Fault(
                    "never-repeats",
                    "Sends one attempt only",
                    A4 + "3.2.4.2",
                    VHF_H,
                    SendingDistress.REPEAT_S.forced(Double.POSITIVE_INFINITY)),
            new Fault(
                    "repeats-old-position",
                    "Repeats its alert with the position of the first attempt",
                    A4 + "3.2.4.2",
                    VHF_A,
                    SendingDistress.FROZEN.wrapped(rule -> (radio, first) -> Optional.of(first))),
            new Fault(
                    "alert-can-be-ended",
                    "Lets the operator end an unacknowledged alert",
                    A4 + "3.2.4.3",
                    VHF_A,
                    alwaysOffers(Offer.END, OWN)),
            new Fault(
                    "alert-can-be-held",
                    "Lets the operator put an unacknowledged alert on hold",
                    A4 + "3.3.3",
                    VHF_A,
                    alwaysOffers(Offer.HOLD, OWN)),
            new Fault(
                    "alert-times-out",
                    "Ends an unacknowledged alert by the timer",
                    A4 + "3.1.9",
                    VHF_A,
                    Procedure.TIMEOUT_S.wrapped(
                            rule -> (radio, procedure) -> radio.settings().timeoutS())),
            new Fault(
                    "repeats-after-acknowledgement",
                    "Goes on with its alert after the acknowledgement",
                    A4 + "3.2.4.2",
                    VHF_A,
                    SendingDistress.STOPS_REPEATING.forced(stage -> stage == Stage.ACKNOWLEDGED, false)),
            new Fault(
                    "any-acknowledgement-stops-alert",
                    "Stops its alert for the acknowledgement of another ship's",
                    A4 + "3.2.4.2",
                    VHF_A,
                    SendingDistress.ABOUT_OWN.forced(ofKind(Kind.DISTRESS_ACK), true)),
            new Fault(
                    "no-manual-resend",
                    "Does not let the operator send the alert again",
                    A4 + "3.2.4.3",
                    MFHF_A,
                    neverOffers(Offer.RESEND, OWN)),
            new Fault(
                    "pause-does-nothing",
                    "Shows the countdown as paused, and repeats all the same",
                    A4 + "3.2.4.3",
                    VHF_A,
                    SendingDistress.STOPS_REPEATING.forced(stage -> stage == Stage.PAUSED, false)),
            new Fault(
                    "countdown-wrong",
                    "Shows a countdown that is a minute out",
                    A4 + "3.2.4.1",
                    VHF_A,
                    shows(
                            Readout.COUNTDOWN,
                            shown -> shown.equals(Readout.NONE)
                                    ? shown
                                    : Integer.toString(Integer.parseInt(shown) + 60))),
            new Fault(
                    "acknowledgement-resets-timer",
                    "Starts the time again at each repeated acknowledgement of its alert",
                    A4 + "3.2.4.1",
                    VHF_A,
                    Procedure.REPEAT_RESETS_TIMER.forced(OWN, true)),
            new Fault(
                    "no-distress-tuning",
                    "Stays on its working channel in a distress",
                    A4 + "3.1.3",
                    VHF_A,
                    Tuner.DISTRESS_TRAFFIC.wrapped(
                            rule -> (radio, hertz) -> radio.tuner().tuned())),
            new Fault(
                    "alerts-at-power-on",
                    "Sends an alert by itself when it is switched on",
                    A1 + "11.3",
                    VHF_A,
                    afterPressing(
                            Key.POWER_ON,
                            radio -> Controller.REPLY.decide(radio, new Command("PRESS", Key.DISTRESS.name(), "5")))),
            new Fault(
                    "sends-without-mmsi",
                    "Transmits though it has no MMSI",
                    A1 + "12.4",
                    VHF_A,
                    Transmitter.IDENTIFIED.forced(true)));

    private AlertFaults() {}

    private static Patch bursts(Function<Burst, Stream<Burst>> change) {
        return Alert.BURSTS.spoiled(
                (radio, attempt, bursts) -> bursts.stream().flatMap(change).toList());
    }

    private static Stream<Burst> reversed(Burst burst) {
        List<Message> calls = new ArrayList<>(burst.calls());
        Collections.reverse(calls);
        return Stream.of(new Burst(calls, burst.hertz()));
    }
}
