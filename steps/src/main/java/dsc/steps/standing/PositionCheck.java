package dsc.steps.standing;

import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.SessionTape;
import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.Request;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.protocol.Call;
import dsc.protocol.Expansion;
import dsc.protocol.Field;
import dsc.protocol.Position;
import dsc.protocol.Provision;
import dsc.protocol.Sequence;
import dsc.protocol.StationClass;
import dsc.protocol.Symbols;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.PositionMatch;
import dsc.steps.listen.TransmissionQueue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a call's position, time and expansion against what the radio was given: as its own, or of a casualty. */
record PositionCheck(ScenarioContext context, CallHistory history) {
    /** How long before it goes out an automatic repeat may be composed: the wait for the channel, and tuning. */
    private static final double LEAD_S = 30;

    /**
     * A position that a call may carry.
     *
     * @param position empty for one that is not known
     * @param fine the radio was given its decimals, and can be held to them
     * @param timeFits takes nothing for a time that is not known
     */
    private record Candidate(
            Optional<Position> position, boolean fine, String times, Predicate<Optional<UtcTime>> timeFits) {
        static Candidate at(Optional<Position> position, boolean fine, Optional<UtcTime> time) {
            return new Candidate(position, fine, words(time), time::equals);
        }

        static Candidate atAnyTime(Optional<Position> position) {
            return new Candidate(position, false, "any", time -> true);
        }
    }

    void judge(RadioCall heard, CallFindings findings) {
        Call call = heard.read();
        if (call.positionSymbols().isEmpty()) {
            return;
        }
        boolean ownDistress = CallHistory.isAlert(heard)
                || (call.carriesDistress() && call.field(Field.DISTRESS_ID).equals(call.field(Field.SELF_ID)));
        List<Candidate> candidates = call.carriesDistress() && !ownDistress ? ofCasualty(heard) : own(heard);
        if (!candidates.isEmpty()) {
            compare(heard, candidates, findings);
        }
    }

    private void compare(RadioCall heard, List<Candidate> candidates, CallFindings findings) {
        Call call = heard.read();
        String kind = call.carriesDistress() ? "distress " : "";
        List<RadioCall> alerts = history.alertsWith(heard);
        RadioCall last = alerts.isEmpty() ? heard : alerts.get(alerts.size() - 1);
        boolean mayRound = last.call().reception().expansion() == null;
        List<Candidate> matching = candidates.stream()
                .filter(one -> one.position.isEmpty()
                        ? call.position().isEmpty()
                        : call.position()
                                .filter(sent ->
                                        PositionMatch.toTheMinute(sent, one.position.get(), mayRound || !one.fine))
                                .isPresent())
                .toList();
        if (matching.isEmpty()) {
            findings.broke(
                    StandingRule.POSITION,
                    kind + "position",
                    anyOf(candidates, one -> words(one.position)),
                    words(call.position()));
            return;
        }
        Optional<UtcTime> time = call.field(Field.TIME).flatMap(UtcTime::of);
        if (call.field(Field.TIME).isPresent() && matching.stream().noneMatch(one -> one.timeFits.test(time))) {
            findings.broke(StandingRule.TIME, kind + "time", anyOf(matching, Candidate::times), words(time));
        }
        if (matching.stream().allMatch(Candidate::fine)) {
            expansion(heard, alerts, matching, findings);
        }
    }

    private void expansion(RadioCall heard, List<RadioCall> alerts, List<Candidate> matching, CallFindings findings) {
        Sequence expansion = heard.call().reception().expansion();
        String expected = "one that gives " + anyOf(matching, one -> words(one.position));
        boolean due = !alerts.isEmpty()
                && heard.equals(alerts.get(alerts.size() - 1))
                && context.radio().edition().has(Provision.EXPANSION)
                && context.radio().stationClass() != StationClass.M;
        if (expansion == null && due && history.whole(alerts)) {
            findings.broke(StandingRule.EXPANSION, "alert expansion", expected, "none after the last alert");
        } else if (expansion != null && expansion.eccOk()) {
            heard.read()
                    .position()
                    .flatMap(Expansion.read(expansion.symbols())::refine)
                    .filter(sent ->
                            matching.stream().noneMatch(one -> PositionMatch.exactly(sent, one.position.orElseThrow())))
                    .ifPresent(sent -> findings.broke(StandingRule.EXPANSION, "expansion", expected, sent.toString()));
        }
    }

    /** None if it cannot be told. */
    private List<Candidate> own(RadioCall heard) {
        Call call = heard.read();
        RadioDescription radio = context.radio();
        List<SessionTape.Answer> asked = history.askedBefore(heard);
        double startS = heard.call().startS();
        GivenPositions given = new GivenPositions(context, asked, startS);
        // Any other acknowledgement may copy the position of the call that it answers.
        boolean copied = call.has(Field.EOS, Symbols.EOS_ACK) && !call.has(Field.TC1, Symbols.TC1_POSITION);
        boolean device = radio.stationClass() == StationClass.M;
        double composedS = device ? 0 : composedS(heard);
        boolean live = given.live(composedS, startS);
        if (!given.known() || copied || (!live && !device && radio.has(Option.INTERNAL_GNSS))) {
            return List.of();
        }
        List<Candidate> candidates = new ArrayList<>();
        for (GivenPositions.Given one : given.current(composedS)) {
            candidates.add(new Candidate(
                    Optional.of(one.position()),
                    one.origin() != GivenPositions.Origin.ENTERED,
                    one.time() + (one.origin() == GivenPositions.Origin.ENTERED ? "" : " or later, while it was given"),
                    time -> time.filter(sent -> one.validAt(sent, heard.call().endS()))
                            .isPresent()));
        }
        if (!live || given.mayBeLost() || device) {
            candidates.add(Candidate.atAnyTime(Optional.empty()));
        }
        drafts(asked)
                .filter(draft -> draft.draft() == Draft.ALERT || draft.draft() == Draft.AMEND)
                .forEach(draft -> candidates.addAll(entered(draft.call(), candidates)));
        if (!CallHistory.isAlert(heard) && !device) {
            // A cancel may repeat its alert, and a call that is sent again is a duplicate.
            boolean again = call.carriesDistress()
                    || asked.stream().anyMatch(answer -> CallHistory.pressed(answer, Key.RESEND));
            List<RadioCall> earlier = history.earlier(heard);
            if (call.carriesDistress() && earlier.stream().noneMatch(CallHistory::isAlert)) {
                return List.of();
            }
            earlier.stream()
                    .filter(one -> again && one.read().positionSymbols().isPresent())
                    .forEach(one -> {
                        Sequence expansion = one.call().reception().expansion();
                        if (expansion != null
                                || history.alertsWith(one).stream()
                                        .allMatch(alert ->
                                                alert.call().reception().expansion() == null)) {
                            candidates.add(carried(one.read(), expansion == null ? List.of() : expansion.symbols()));
                        }
                    });
        }
        return candidates;
    }

    /** The earliest moment at which the radio may have taken the position for this call. */
    private double composedS(RadioCall heard) {
        RadioCall first = heard;
        Optional<RadioCall> last = history.before(first);
        while (last.isPresent()
                && CallHistory.isAlert(first)
                && CallHistory.isAlert(last.get())
                && first.call().startS() - last.get().call().endS() < TransmissionQueue.RETUNING_S) {
            first = last.get();
            last = history.before(first);
        }
        double sinceS = last.map(call -> call.call().endS()).orElse(0.0);
        Stream<Double> keys = history.askedBefore(first).stream()
                .filter(answer -> answer.request() instanceof Request.Compose
                        || answer.request().transmits())
                .map(CallHistory::askedS);
        Stream<Double> calls = CallHistory.isAlert(first)
                ? Stream.empty()
                : history.sentBefore(first).stream().map(SentCall::startS);
        return Stream.concat(keys, calls)
                .filter(atS -> atS >= sinceS)
                .min(Comparator.naturalOrder())
                .orElse(first.call().startS() - LEAD_S);
    }

    /** What the bench said of the casualty, or else what the operator entered; none if it cannot be told. */
    private List<Candidate> ofCasualty(RadioCall heard) {
        Call call = heard.read();
        List<Candidate> candidates = new ArrayList<>();
        for (SentCall sent : history.sentBefore(heard)) {
            Call told = Call.read(call.band(), sent.symbols());
            Field casualty = told.has(Field.FORMAT, Symbols.FORMAT_DISTRESS) ? Field.SELF_ID : Field.DISTRESS_ID;
            if (CallHistory.damaged(sent)) {
                return List.of();
            } else if (told.carriesDistress() && told.field(casualty).equals(call.field(Field.DISTRESS_ID))) {
                candidates.add(carried(told, new ArrayList<>(sent.expansion())));
            }
        }
        for (Request.Compose draft : drafts(history.askedBefore(heard)).toList()) {
            if (draft.draft() == Draft.RELAY_FOR && !draft.call().has(CallField.POSITION)) {
                return List.of();
            } else if (draft.draft() == Draft.RELAY_FOR || (draft.draft() == Draft.AMEND && !candidates.isEmpty())) {
                candidates.addAll(entered(draft.call(), candidates));
            }
        }
        return candidates;
    }

    private static Stream<Request.Compose> drafts(List<SessionTape.Answer> asked) {
        return asked.stream()
                .map(SessionTape.Answer::request)
                .filter(Request.Compose.class::isInstance)
                .map(Request.Compose.class::cast);
    }

    /** A draft's position and time, where the radio supplies whichever of the two is left out. */
    private static List<Candidate> entered(CallSpec draft, List<Candidate> others) {
        Optional<Position> position =
                draft.get(CallField.POSITION, CallValue.Place.class).map(CallValue.Place::position);
        Optional<UtcTime> time = draft.get(CallField.TIME, CallValue.Time.class).map(CallValue.Time::time);
        if (draft.has(CallField.POSITION)) {
            return List.of(
                    draft.has(CallField.TIME) && position.isPresent()
                            ? Candidate.at(position, false, time)
                            : Candidate.atAnyTime(position));
        }
        return others.stream()
                .filter(other -> draft.has(CallField.TIME))
                .map(other -> Candidate.at(other.position, other.fine, time))
                .toList();
    }

    private static Candidate carried(Call call, List<@Nullable Integer> expansion) {
        Optional<Position> refined =
                expansion.isEmpty() ? Optional.empty() : call.position().flatMap(Expansion.read(expansion)::refine);
        return call.position().isEmpty()
                ? Candidate.atAnyTime(Optional.empty())
                : Candidate.at(
                        refined.or(call::position),
                        refined.isPresent(),
                        call.field(Field.TIME).flatMap(UtcTime::of));
    }

    private static String anyOf(List<Candidate> candidates, Function<Candidate, String> words) {
        return candidates.stream().map(words).distinct().collect(Collectors.joining(" or "));
    }

    private static String words(Optional<?> value) {
        return value.map(Object::toString).orElse("not known");
    }
}
