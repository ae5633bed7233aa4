package dsc.steps.receiver;

import dsc.bench.BenchSession;
import dsc.bench.SerialLog;
import dsc.bench.control.Key;
import dsc.bench.control.Request;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RfLevel;
import dsc.bench.nmea.ReportSentences;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.EarlyVerdict;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends one call after another, each from a new station, and tells whether the radio received it. It needs nobody. */
final class CallProbe {
    /** A report or an answer may take this much longer than twice the slowest so far. */
    private static final double SLACK_S = 3;

    private static final int CONTROL_TRIES = 3;
    private static final int FIRST_CALLER = 440_900_000;

    /** How a call is known to have arrived, the best way first: a report does not make the radio transmit. */
    private enum Means {
        CALL_REPORT("routine call: category 108,", CallKind.INDIVIDUAL),
        TEST_REPORT("test call:", CallKind.TEST),
        ANSWER("test call:", CallKind.TEST);

        private final String call;
        private final CallKind kind;

        Means(String call, CallKind kind) {
            this.call = call;
            this.kind = kind;
        }
    }

    private final ScenarioContext context;
    private final BenchSession session;
    private final RadioDescription radio;
    private Means means = Means.ANSWER;
    private double slowestS;
    private int callers;

    CallProbe(ScenarioContext context) {
        this.context = context;
        session = context.session();
        radio = context.radio();
    }

    /** Finds a means that works with a strong signal, or ends the scenario. */
    void prove(long hertz) {
        List<Means> declared = Stream.of(Means.values()).filter(this::declared).toList();
        if (declared.isEmpty()) {
            throw context.ledger()
                    .notRun(
                            "it needs a radio that answers test calls by itself, or reports individual or test calls on its serial port");
        }
        for (Means tried : declared) {
            means = tried;
            if (alive(hertz)) {
                context.ledger().shows(SignOfLife.RECEIVES);
                return;
            }
        }
        throw uncounted();
    }

    /** Sends a call at a level. A loss that the radio's state may explain ends the scenario. */
    boolean received(long hertz, RfLevel level) {
        boolean received = send(hertz, level, Math.min(radio.answerWaitS(), 2 * slowestS + SLACK_S));
        if (!received && means == Means.ANSWER) {
            requireAlive(hertz);
        }
        return received;
    }

    /** Shows that calls were lost for their level, and not because the radio has stopped reporting or answering. */
    void requireAlive(long hertz) {
        if (!alive(hertz)) {
            throw uncounted();
        }
    }

    private boolean alive(long hertz) {
        for (int tries = 0; tries < CONTROL_TRIES; tries++) {
            if (send(hertz, null, radio.answerWaitS())) {
                return true;
            }
            if (means == Means.ANSWER && context.operator().present()) {
                // A call that was read with errors can stay active, and hold back later answers (A4 §3.3.4).
                session.ask(new Request.Press(Key.END));
                session.pass(2 * slowestS + SLACK_S);
            }
        }
        return false;
    }

    private boolean send(long hertz, @Nullable RfLevel level, double waitS) {
        int number = FIRST_CALLER + callers++;
        Mmsi caller =
                new Mmsi(Integer.toString(Integer.toString(number).equals(radio.mmsi()) ? number - 1000 : number));
        int linesBefore = session.lines().size();
        int callsBefore = session.heard().size();
        session.level(hertz, level);
        context.stations().send(means.call + " from " + caller.digits() + ", on " + Plain.kilohertz(hertz));
        // The second signal would keep the radio from answering.
        session.level(hertz, null);
        double sentS = session.now();
        boolean received = session.await(
                () -> means == Means.ANSWER ? answered(caller, callsBefore) : reported(caller, linesBefore), waitS);
        if (received) {
            slowestS = Math.max(slowestS, session.now() - sentS);
        }
        return received;
    }

    private boolean answered(Mmsi caller, int callsBefore) {
        return session.heard().stream()
                .skip(callsBefore)
                .anyMatch(answer -> answer.read().identity(Field.ADDRESS).equals(Optional.of(caller)));
    }

    private boolean reported(Mmsi caller, int linesBefore) {
        List<String> lines = session.lines().stream()
                .skip(linesBefore)
                .filter(SerialLog.Line::fromRadio)
                .map(SerialLog.Line::text)
                .toList();
        return ReportSentences.calls(lines).stream()
                .anyMatch(report -> Mmsi.of(report.field(Field.SELF_ID)).equals(Optional.of(caller)));
    }

    private boolean declared(Means tried) {
        boolean answers = radio.automatic().contains(tried.kind) && !radio.has(RadioDescription.Option.RECEIVE_ONLY);
        return tried == Means.ANSWER
                ? answers
                : !answers
                        && radio.reports().contains(tried.kind)
                        && session.traits().can(Ability.SERIAL);
    }

    private EarlyVerdict uncounted() {
        return context.ledger()
                .stop(Observation.of(
                        Verdict.INCONCLUSIVE,
                        "count of calls",
                        "a report of a strong call, or an answer to it",
                        "neither, so lost calls say nothing of the receiver"));
    }
}
