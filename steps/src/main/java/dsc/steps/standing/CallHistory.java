package dsc.steps.standing;

import dsc.bench.BenchSession;
import dsc.bench.RadioBurst;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.SessionTape;
import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.link.LinkTraits.Ability;
import dsc.modem.HeardCall;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.Finding;
import dsc.protocol.check.RuleCheck;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** What led up to each of the radio's calls, and what may have broken into it. */
final class CallHistory {
    /** Alerts on one frequency with less than this between them are in a row. */
    private static final double IN_A_ROW_S = 1;

    /** So long after the last character that was read, a call or its expansion may have been under way. */
    private static final int UNREAD_CHARACTERS = 12;

    /** Of the peak. A tone that starts from rest is below this at its first sample. */
    private static final double MID_WAVE = 0.25;

    private final BenchSession session;
    private final List<RadioCall> heard;
    private final List<SessionTape.Answer> answers;
    private final List<SentCall> sent;
    private final IdentityHashMap<RadioCall, Integer> places = new IdentityHashMap<>();

    CallHistory(BenchSession session) {
        this.session = session;
        heard = session.heard();
        answers = session.answers();
        sent = session.sent();
        heard.forEach(call -> places.put(call, places.size()));
    }

    static boolean isAlert(RadioCall call) {
        return call.read().has(Field.FORMAT, Symbols.FORMAT_DISTRESS);
    }

    static boolean pressed(SessionTape.Answer answer, Key key) {
        return answer.request() instanceof Request.Press press && press.function() == key;
    }

    static double askedS(SessionTape.Answer answer) {
        return BenchSession.seconds(answer.askedTick());
    }

    /** The radio's calls before this one, in order. */
    List<RadioCall> earlier(RadioCall call) {
        return heard.subList(0, Objects.requireNonNull(places.get(call)));
    }

    Optional<RadioCall> before(RadioCall call) {
        List<RadioCall> earlier = earlier(call);
        return earlier.isEmpty() ? Optional.empty() : Optional.of(earlier.get(earlier.size() - 1));
    }

    /** The requests that were made before a call began, and not refused. */
    List<SessionTape.Answer> askedBefore(RadioCall call) {
        return answers.stream()
                .filter(answer ->
                        answer.reply().ok() && askedS(answer) <= call.call().startS())
                .toList();
    }

    List<SentCall> sentBefore(RadioCall call) {
        return sent.stream().filter(one -> one.startS() < call.call().startS()).toList();
    }

    /** The alerts that are in a row with this one; none if it is no alert. */
    List<RadioCall> alertsWith(RadioCall call) {
        if (!isAlert(call)) {
            return List.of();
        }
        int first = earlier(call).size();
        int last = first;
        while (first > 0 && inARow(heard.get(first - 1), heard.get(first))) {
            first--;
        }
        while (last + 1 < heard.size() && inARow(heard.get(last), heard.get(last + 1))) {
            last++;
        }
        return heard.subList(first, last + 1);
    }

    /** Whether these alerts are surely all that the radio meant to send in a row. */
    boolean whole(List<RadioCall> alerts) {
        RadioCall first = alerts.get(0);
        boolean clean = alerts.stream()
                .allMatch(alert -> alert.sequence().eccOk() && alert.sequence().clean() && !disturbed(alert));
        // A cancel lets the alert that is on the air finish, and need not wait for the others.
        double fromS = before(first).map(last -> last.call().endS()).orElse(0.0);
        boolean calledOff = answers.stream()
                .filter(answer ->
                        askedS(answer) < alerts.get(alerts.size() - 1).call().endS()
                                && BenchSession.seconds(answer.answeredTick()) >= fromS)
                .anyMatch(answer -> pressed(answer, Key.CANCEL) || pressed(answer, Key.POWER_OFF));
        if (!clean || calledOff || session.burstStarts().get(first.burst()) == 0) {
            return false;
        }
        return !session.traits().can(Ability.REAL_TIME) || !mayLackOne(alerts);
    }

    /** A real link may lose a whole alert, which leaves room for one before, between or after the others. */
    private boolean mayLackOne(List<RadioCall> alerts) {
        HeardCall first = alerts.get(0).call();
        double endS = alerts.get(alerts.size() - 1).call().endS();
        double roomS = (first.endS() - first.startS()) / 2;
        return session.bursts().stream()
                        .filter(burst ->
                                burst.endS() > first.startS() - IN_A_ROW_S && burst.startS() < endS + IN_A_ROW_S)
                        .anyMatch(
                                burst -> burst.startS() < first.startS() - 2 * roomS || burst.endS() > endS + 2 * roomS)
                || IntStream.range(1, alerts.size())
                        .anyMatch(i -> alerts.get(i).call().startS()
                                        - alerts.get(i - 1).call().endS()
                                > roomS);
    }

    /** Whether the bench may have cut the call short, or heard only part of it. */
    boolean disturbed(RadioCall call) {
        double startS = call.call().startS();
        List<RadioBurst> bursts = session.bursts();
        double offAirS = call.burst() < bursts.size() ? bursts.get(call.burst()).endS() : session.now();
        double endS = Math.min(
                offAirS,
                call.call().endS()
                        + (double) UNREAD_CHARACTERS
                                * TenBitCode.BITS
                                / session.band().baud());
        double slackS = session.traits().timingS();
        boolean underWayAtStart =
                session.burstStarts().get(call.burst()) == 0 && earlier(call).isEmpty();
        boolean talkedOver = session.traits().can(Ability.REAL_TIME)
                && sent.stream().anyMatch(one -> one.startS() < endS && one.endS() + slackS > startS);
        return underWayAtStart
                || endS >= session.now()
                || talkedOver
                || answers.stream().anyMatch(answer -> breaksInto(answer, startS, endS));
    }

    /** Whether a call is under way at its burst's first sample, as when a link leaves out the tick in which it began. */
    boolean beginsInMidWave(RadioCall call) {
        if (call.burst() >= session.bursts().size()) {
            return false;
        }
        RadioBurst burst = session.bursts().get(call.burst());
        short[] audio = burst.signal().audio();
        int peak = IntStream.range(0, session.traits().samplesPerTick())
                .map(i -> Math.abs(audio[i]))
                .max()
                .orElse(0);
        return call.call().startS() - burst.startS() < 1.0 / session.band().baud()
                && Math.abs(audio[0]) > MID_WAVE * peak;
    }

    /** A radio copies what it received into its answer or relay, so a fault in that is the bench's. */
    boolean mayCopyAFault(RadioCall call, Edition edition) {
        return !isAlert(call)
                && sentBefore(call).stream()
                        .anyMatch(one -> damaged(one)
                                || RuleCheck.check(
                                                        session.band(),
                                                        new ArrayList<>(one.symbols()),
                                                        CheckOptions.of(edition))
                                                .verdict()
                                        != Finding.Outcome.PASS);
    }

    static boolean damaged(SentCall call) {
        Frame whole = Frame.of(call.symbols(), 0);
        return !call.frame()
                .words()
                .equals((call.expansion().isEmpty() ? whole : whole.withExpansion(call.expansion())).words());
    }

    /** A key may stop the transmitter. The one that starts a call does not break into it. */
    private static boolean breaksInto(SessionTape.Answer answer, double startS, double endS) {
        Request request = answer.request();
        boolean acts = request instanceof Request.Press || request instanceof Request.Compose;
        boolean starts = request.transmits() && !pressed(answer, Key.POWER_OFF);
        double untilS = BenchSession.seconds(starts ? answer.askedTick() : answer.answeredTick());
        // A radio that obeys at once leaves the air in the very tick of the key.
        boolean inTime = askedS(answer) < endS + BenchSession.seconds(1) / 2;
        return acts && answer.reply().status() != Reply.Status.UNAVAILABLE && inTime && untilS > startS;
    }

    private static boolean inARow(RadioCall earlier, RadioCall later) {
        return isAlert(earlier)
                && isAlert(later)
                && earlier.frequencyHz() == later.frequencyHz()
                && later.call().startS() - earlier.call().endS() < IN_A_ROW_S;
    }
}
