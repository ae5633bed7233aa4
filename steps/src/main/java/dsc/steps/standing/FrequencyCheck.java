package dsc.steps.standing;

import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.SessionTape;
import dsc.bench.control.Key;
import dsc.bench.control.Request;
import dsc.bench.link.AirSignal;
import dsc.bench.link.LinkTraits.Ability;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallValue;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether a call went out where it belongs, as far as the standard or the operator says. */
record FrequencyCheck(ScenarioContext context, CallHistory history) {
    void judge(RadioCall heard, CallFindings findings) {
        if (!context.session().traits().can(Ability.KNOWS_FREQUENCY)
                || heard.frequencyHz() == AirSignal.UNKNOWN_FREQUENCY) {
            return;
        }
        List<Long> allowed = allowed(heard);
        if (!allowed.isEmpty() && !allowed.contains(heard.frequencyHz())) {
            findings.broke(
                    StandingRule.FREQUENCY,
                    "dsc frequency",
                    Plain.kilohertz(allowed, " or "),
                    Plain.kilohertz(heard.frequencyHz()) + " kHz");
        }
    }

    /** None where any will do. */
    private List<Long> allowed(RadioCall heard) {
        Call call = heard.read();
        Band band = context.radio().band();
        // The automatic service and ACS go on to working channels, and search through frequencies.
        if (call.has(Field.FORMAT, Symbols.FORMAT_AUTOMATIC) || call.has(Field.CATEGORY, Symbols.CATEGORY_ACS)) {
            return List.of();
        }
        List<Long> chosen = chosen(heard);
        if (!chosen.isEmpty() || (band == Band.HF && !call.carriesDistress())) {
            return chosen;
        }
        // A relay may be answered where it came, and repeated where the operator sent it.
        Stream<Long> used = Stream.concat(
                history.sentBefore(heard).stream().map(SentCall::frequencyHz).flatMap(FrequencyCheck::withPairs),
                history.askedBefore(heard).stream()
                        .flatMap(answer -> answer.request() instanceof Request.Compose draft
                                ? draft.call().frequencies().stream()
                                : Stream.empty()));
        boolean free = !call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS)
                && (band == Band.HF || call.has(Field.EOS, Symbols.EOS_ACK));
        return Stream.concat(FrequencyPlan.distress(band).stream(), free ? used : Stream.empty())
                .distinct()
                .toList();
    }

    /** What the operator entered for just this call, which is the first since the draft. */
    private List<Long> chosen(RadioCall heard) {
        Call call = heard.read();
        List<RadioCall> alerts = history.alertsWith(heard);
        RadioCall first = alerts.isEmpty() ? heard : alerts.get(0);
        double sinceS = history.before(first).map(last -> last.call().startS()).orElse(0.0);
        List<Request> requests = history.askedBefore(first).stream()
                .filter(answer -> CallHistory.askedS(answer) >= sinceS)
                .map(SessionTape.Answer::request)
                .filter(request -> request instanceof Request.Press || request instanceof Request.Compose)
                .toList();
        int last = requests.size() - 1;
        if (last < 0 || !requests.get(last).transmits()) {
            return List.of();
        }
        Request drafting = requests.get(
                requests.get(last) instanceof Request.Press press && last > 0 && sends(press) ? last - 1 : last);
        return drafting instanceof Request.Compose draft && isOf(draft, call)
                ? draft.call().frequencies()
                : List.of();
    }

    private static boolean sends(Request.Press press) {
        return press.function() == Key.SEND || press.function() == Key.DISTRESS;
    }

    /** A multi-frequency attempt may add bands, and an answer may come before the call that was drafted. */
    private static boolean isOf(Request.Compose draft, Call call) {
        boolean alert = call.has(Field.FORMAT, Symbols.FORMAT_DISTRESS);
        return switch (draft.draft()) {
            case ALERT -> alert && draft.call().get(CallField.METHOD).equals(Optional.of(CallValue.Keyword.SINGLE));
            case CALL -> !call.carriesDistress() && !call.has(Field.EOS, Symbols.EOS_ACK);
            case RELAY, RELAY_FOR -> call.has(Field.TC1, Symbols.TC1_RELAY) && !call.has(Field.EOS, Symbols.EOS_ACK);
            case AMEND -> false;
        };
    }

    private static Stream<Long> withPairs(long hertz) {
        return Stream.of(
                hertz,
                FrequencyPlan.coastReplyTo(hertz).orElse(hertz),
                FrequencyPlan.shipReplyTo(hertz).orElse(hertz));
    }
}
