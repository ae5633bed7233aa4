package dsc.simulator.compose;

import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.EOS_PLAIN;
import static dsc.simulator.call.Codes.FILLER;
import static dsc.simulator.call.Codes.MAN_OVERBOARD;
import static dsc.simulator.call.Codes.UNDESIGNATED;

import dsc.protocol.StationClass;
import dsc.protocol.notation.CallField;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallBurst;
import dsc.simulator.transmit.CallTransmitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A distress alert as the operator set it up.
 *
 * @param form what was entered
 * @param frequencies one for a single-frequency attempt, else those of a multi-frequency attempt
 */
public record PreparedAlert(DraftForm form, List<Long> frequencies) {
    /** The frequencies of the attempt that a draft asks for (M.493-16 A1 §11.1, A3 §3.1). */
    public static final Decision<DraftForm, List<Long>> FREQUENCIES = new Decision<>(PreparedAlert::frequencies);

    /** The bursts of one attempt (A1 §11.4). */
    public static final Decision<Attempt, List<CallBurst>> BURSTS = new Decision<>((radio, attempt) -> bursts(attempt));

    private static final List<Long> ALWAYS = List.of(2_187_500L, 8_414_500L);
    private static final int IN_A_ROW = 5;

    /** A distress call and where it is to go out. */
    public record Attempt(Message call, List<Long> frequencies) {}

    /** Checks a draft, so that the distress button never meets a bad one. */
    public static PreparedAlert of(Radio radio, DraftForm form) {
        PreparedAlert alert = new PreparedAlert(form, FREQUENCIES.decide(radio, form));
        Refusal.unless(
                CallTransmitter.of(radio).maySend(new OutgoingCall(alert.call(radio), alert.frequencies.get(0))),
                "the radio cannot send such an alert");
        return alert;
    }

    /** The alert as it stands now. */
    public Message call(Radio radio) {
        boolean device = radio.is(StationClass.M);
        Message call = Message.of(DISTRESS_ALERT)
                .with(Field.SELF, Settings.of(radio).self())
                .with(Field.NATURE, form.symbol(CallField.NATURE, device ? MAN_OVERBOARD : UNDESIGNATED))
                .with(Field.MODE, form.symbol(CallField.SUBSEQUENT, device ? FILLER : radio.telephony()))
                .with(Field.EOS, EOS_PLAIN);
        return form.placed(radio, OwnPosition.of(radio).stamp(call));
    }

    private static List<Long> frequencies(Radio radio, DraftForm form) {
        List<Long> covered = TrafficTuner.of(radio).distressFrequencies();
        List<Long> chosen = form.frequencies();
        Refusal.unless(covered.containsAll(chosen), "an alert goes out on distress frequencies");
        boolean several = chosen.size() > 1
                || (chosen.isEmpty() && covered.size() > 1 && radio.has(Practice.MULTI_FREQUENCY_DEFAULT));
        String method = form.get(CallField.METHOD).orElse(several ? "multi" : "single");
        if (method.equals("single")) {
            return List.of((chosen.isEmpty() ? covered : chosen).get(0));
        }
        Refusal.unless(method.equals("multi") && covered.size() > 1, "the radio has no such attempt");
        return covered.stream()
                .filter(hertz -> chosen.isEmpty() || chosen.contains(hertz) || ALWAYS.contains(hertz))
                .toList();
    }

    private static List<CallBurst> bursts(Attempt attempt) {
        Message call = attempt.call();
        if (attempt.frequencies().size() > 1 || call.kind() != Kind.ALERT) {
            return attempt.frequencies().stream()
                    .map(hertz -> new CallBurst(List.of(call), hertz))
                    .toList();
        }
        List<Message> calls = new ArrayList<>(Collections.nCopies(IN_A_ROW - 1, call.without(Field.FRACTION)));
        calls.add(call);
        return List.of(new CallBurst(calls, attempt.frequencies().get(0)));
    }
}
