package dsc.steps.judge;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SessionTape;
import dsc.bench.control.Request;
import dsc.bench.link.AirPath;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.act.OtherStations;
import dsc.steps.ledger.EarlyVerdict;
import dsc.steps.ledger.Ledger;
import dsc.steps.ledger.Ledger.SignOfLife;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import dsc.steps.listen.TransmissionQueue;
import java.util.List;
import java.util.Optional;

/** Waits for the radio to transmit, or to keep silent, and says who is to blame when it does not. */
public final class TransmissionCheck {
    private static final String RULE = "transmission";
    private static final String OR_MORE = " or more";
    private static final int MINUTE_S = 60;

    private final ScenarioContext context;
    private final BenchSession session;
    private final Ledger ledger;
    private final TransmissionQueue transmissions;

    public TransmissionCheck(ScenarioContext context) {
        this.context = context;
        session = context.session();
        ledger = context.ledger();
        transmissions = context.transmissions();
    }

    public void next(String expected, double waitS) {
        CallPattern pattern = listeningFor(expected);
        take(pattern, transmissions.next(waitS).orElseThrow(() -> missing(expected, waitS)));
    }

    /** Passes over other calls on the way. */
    public void eventually(String expected, double waitS) {
        CallPattern pattern = listeningFor(expected);
        take(pattern, find(pattern, waitS).orElseThrow(() -> missing(expected, waitS)));
    }

    public void onEach(String expected, String kilohertz, double waitS) {
        context.needs(Ability.KNOWS_FREQUENCY);
        CallPattern pattern = new CallPattern(context, expected);
        String more = kilohertz.endsWith(OR_MORE) ? OR_MORE : "";
        List<Long> wanted = CallNotation.frequencies(kilohertz.replace(OR_MORE, "")).stream()
                .sorted()
                .toList();
        Transmission attempt = transmissions.nextAcrossBands(waitS).orElseThrow(() -> missing(expected, waitS));
        List<Long> used = attempt.calls().stream()
                .map(RadioCall::frequencyHz)
                .distinct()
                .sorted()
                .toList();
        boolean held = more.isEmpty() ? used.equals(wanted) : used.containsAll(wanted);
        ledger.add(
                Observation.of(held, "frequencies", Plain.kilohertz(wanted, ", ") + more, Plain.kilohertz(used, ", "))
                        .at(attempt.first().startS()));
        take(pattern, attempt);
    }

    public void nothing(double waitS) {
        needsControl();
        String expected = "none for " + span(waitS);
        Optional<Transmission> heard = transmissions.next(waitS);
        if (heard.isPresent()) {
            ledger.require(Observation.of(false, RULE, expected, summary(heard.get()))
                    .at(heard.get().first().startS()));
        }
        ledger.add(silence(expected));
    }

    public void never(String unwanted, double waitS) {
        needsControl();
        String expected = "no call with " + unwanted;
        CallPattern pattern = new CallPattern(context, unwanted);
        ledger.require(find(pattern, waitS)
                .map(heard -> {
                    Observation sent = Observation.of(false, RULE, expected, summary(heard))
                            .at(heard.first().startS());
                    return pattern.fits(heard) ? sent : sent.excused("the link is too poor to be sure");
                })
                .orElseGet(() -> silence(expected)));
    }

    private CallPattern listeningFor(String call) {
        CallPattern pattern = new CallPattern(context, call);
        if (pattern.isAlert()) {
            context.receiver().awaitAlert();
        }
        return pattern;
    }

    private Observation silence(String expected) {
        Optional<Double> stray = transmissions.strayS();
        if (stray.isPresent()) {
            return Observation.of(Verdict.INCONCLUSIVE, RULE, expected, "a signal that holds no call")
                    .at(stray.get());
        }
        context.receiver().unheard().ifPresent(why -> {
            throw ledger.notRun("silence proves nothing, as " + why);
        });
        return mayBeElsewhere()
                ? Observation.of(
                        Verdict.INCONCLUSIVE, RULE, expected, "none, on the one frequency that the bench hears")
                : Observation.of(
                        true, RULE, expected, "none" + context.receiver().where());
    }

    private Optional<Transmission> find(CallPattern pattern, double waitS) {
        double deadline = session.now() + waitS;
        Optional<Transmission> heard = transmissions.next(waitS);
        while (heard.isPresent() && !pattern.mayFit(heard.get())) {
            transmissions.requireFew();
            heard = session.now() < deadline ? transmissions.next(deadline - session.now()) : Optional.empty();
        }
        return heard;
    }

    private void take(CallPattern pattern, Transmission heard) {
        Call call = heard.read();
        if (!session.sent().isEmpty() && call.has(Field.EOS, Symbols.EOS_ACK)) {
            ledger.shows(SignOfLife.RECEIVES);
        }
        ledger.require(pattern.compare(heard));
    }

    private EarlyVerdict missing(String expected, double waitS) {
        String wanted = "a call with " + expected + ", within " + span(waitS);
        Optional<Double> stray = transmissions.strayS();
        if (stray.isPresent()) {
            Verdict verdict = transmissions.cleanLink() ? Verdict.FAIL : Verdict.INCONCLUSIVE;
            return ledger.stop(Observation.of(verdict, RULE, wanted, "a signal that holds no call")
                    .at(stray.get()));
        }
        Observation none = Observation.of(false, RULE, wanted, "none");
        if (!context.operator().present()) {
            return ledger.stop(none.excused("nobody made sure that the radio was in standby (A4 §3.3.4)"));
        }
        return ledger.stop(
                mayBeElsewhere()
                        ? none.excused("the bench hears only one frequency")
                        : context.receiver().unheard().map(none::excused).orElse(none));
    }

    /** Whether a program that names no frequencies was asked for a call that may go out on another. */
    private boolean mayBeElsewhere() {
        if (context.radio().band() == Band.VHF || session.traits().path().hearing() != AirPath.Hearing.UNKNOWN) {
            return false;
        }
        boolean routineSent = session.sent().stream()
                .map(sent -> Call.read(Band.HF, sent.symbols()))
                .anyMatch(OtherStations::routine);
        return routineSent
                || session.answers().stream()
                        .map(SessionTape.Answer::request)
                        .anyMatch(request -> request instanceof Request.Compose draft
                                && !draft.call().frequencies().equals(List.of(FrequencyPlan.watch(Band.HF))));
    }

    private void needsControl() {
        context.receiver().awaitSilence();
        if (!context.radio().has(RadioDescription.Option.RECEIVE_ONLY)) {
            ledger.needs(SignOfLife.TRANSMITS);
        }
    }

    private String summary(Transmission heard) {
        return heard.read().summary(context.radio().edition());
    }

    private static String span(double seconds) {
        long whole = Math.round(seconds);
        return whole > MINUTE_S && whole % MINUTE_S == 0 ? whole / MINUTE_S + " min" : whole + " s";
    }
}
