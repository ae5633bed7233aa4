package dsc.steps.standing;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SessionTape;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.radio.RadioDescription;
import dsc.bench.sound.AudioPathFaults;
import dsc.evidence.Verdict;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Field;
import dsc.protocol.Measurement;
import dsc.protocol.Mmsi;
import dsc.protocol.Provision;
import dsc.protocol.Reception;
import dsc.protocol.StationClass;
import dsc.protocol.TenBitCode;
import dsc.protocol.Words;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Limit;
import dsc.protocol.check.RuleCheck;
import dsc.protocol.check.SignalJudge;
import dsc.protocol.notation.CallValue;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.RuleObservations;
import dsc.steps.ledger.Observation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Judges every call of a scenario that has ended. It asks nothing of the radio and leaves the scenario's verdict
 * alone, so it cannot change what a scenario does.
 */
public final class StandingChecks {
    /** Below this Eb/N0, one of a run's thousand calls may have a bit turned by the link. */
    private static final double CLEAN_LINK_DB = 20;

    /** One figure in twenty lies outside its uncertainty, and a run measures thousands. None lies outside thrice that. */
    private static final double GUARD_BANDS = 3;

    private static final double GAP_BITS = 2;
    private static final int ALERTS_IN_AN_ATTEMPT = 5;

    /** Beyond this, one tone is out however the radio is tuned. */
    private static final double SHIFT_TOLERANCE_HZ = 20;

    private final ScenarioContext context;
    private final BenchSession session;
    private final RadioDescription radio;
    private final CallHistory history;
    private final Map<StandingRule, List<Observation>> broken = new EnumMap<>(StandingRule.class);
    private int judged;
    private int undecided;

    public StandingChecks(ScenarioContext context) {
        this.context = context;
        session = context.session();
        radio = context.radio();
        history = new CallHistory(session);
        for (RadioCall heard : session.heard()) {
            if (!history.disturbed(heard)) {
                count(judge(heard));
            }
        }
        if (!broken.isEmpty() && AudioPathFaults.splice(session, radio.band()).isPresent()) {
            broken.clear();
            undecided = judged;
        }
        if (!context.ledger().misreports().isEmpty()) {
            broken.put(StandingRule.SERIAL_REPORT, context.ledger().misreports());
        }
    }

    /** How many calls were judged. */
    public int judged() {
        return judged;
    }

    /** How many of them broke no rule, but left one in doubt. */
    public int undecided() {
        return undecided;
    }

    /** For each rule that was broken, one observation for each call that broke it. */
    public Map<StandingRule, List<Observation>> broken() {
        return broken;
    }

    private void count(CallFindings findings) {
        Map<StandingRule, Observation> made = findings.objections();
        judged++;
        if (!made.isEmpty() && made.values().stream().noneMatch(one -> one.verdict() == Verdict.FAIL)) {
            undecided++;
        }
        made.forEach((rule, one) -> {
            if (one.verdict() == Verdict.FAIL) {
                broken.computeIfAbsent(rule, first -> new ArrayList<>()).add(one);
            }
        });
    }

    private CallFindings judge(RadioCall heard) {
        CallFindings findings = new CallFindings(heard, radio.edition());
        form(heard, findings);
        if (heard.sequence().eccOk()) {
            identity(heard, findings);
            new FrequencyCheck(context, history).judge(heard, findings);
            new PositionCheck(context, history).judge(heard, findings);
            attempt(heard, findings);
        }
        return findings;
    }

    private void form(RadioCall heard, CallFindings findings) {
        Reception reception = heard.call().reception();
        boolean repeat = history.before(heard)
                .filter(last -> gapBits(last, heard) < TenBitCode.BITS)
                .isPresent();
        // An SSB receiver adds its own tuning error, and may be on the wrong sideband.
        boolean tuned = radio.band() == Band.VHF || session.traits().can(Ability.EXACT_TUNING);
        for (Finding finding : RuleCheck.check(
                        reception, RuleObservations.options(context).withRepeat(repeat))
                .findings()) {
            StandingRule.of(finding)
                    .filter(rule -> finding.outcome() != Finding.Outcome.NOT_ASSESSED)
                    .filter(rule -> tuned || !finding.under("tones"))
                    // Tones that are swapped are one fault, not two.
                    .filter(rule ->
                            rule != StandingRule.TONES || !reception.signal().inverted())
                    .ifPresent(rule -> {
                        Observation made = RuleObservations.observed(finding, heard);
                        findings.add(rule, inDoubt(rule, finding, heard) ? made.excused("it is in doubt") : made);
                    });
        }
        if (!tuned && heard.sequence().eccOk()) {
            Measurement shift = new SignalJudge(radio.band(), session.traits().clockPpm()).shift(reception.signal());
            Limit limit = Limit.around(radio.band().bHz() - radio.band().yHz(), SHIFT_TOLERANCE_HZ, "Hz");
            if (farOut(shift, limit)) {
                findings.broke(StandingRule.TONES, "hf signal", "a shift of " + limit, limit.describe(shift));
            }
        }
    }

    private boolean inDoubt(StandingRule rule, Finding finding, RadioCall heard) {
        Finding.Measured figure = finding.measured();
        if (figure != null) {
            return !farOut(figure.value(), figure.limit());
        }
        if (rule.ofFraming() && heard.call().reception().signal().ebN0Db() < CLEAN_LINK_DB) {
            return true;
        }
        if (rule == StandingRule.DOTS && lacksUnderATick(heard) && history.beginsInMidWave(heard)) {
            return true;
        }
        boolean ofContent =
                rule == StandingRule.CONTENT || rule == StandingRule.LENGTH || rule == StandingRule.EXPANSION;
        return ofContent && finding.outcome() == Finding.Outcome.FAIL && history.mayCopyAFault(heard, radio.edition());
    }

    private boolean lacksUnderATick(RadioCall heard) {
        int dots = heard.call().reception().signal().dotBits();
        return DotPattern.of(heard.read(), radio.edition()).allowed().stream()
                .anyMatch(
                        wanted -> dots < wanted && wanted - dots <= radio.band().baud() * BenchSession.seconds(1));
    }

    private static boolean farOut(Measurement figure, Limit limit) {
        return limit.judge(new Measurement(figure.value(), GUARD_BANDS * figure.uncertainty())) == Finding.Outcome.FAIL;
    }

    /** Whether a change of identity should have been taken is for its scenario to say. */
    private void identity(RadioCall heard, CallFindings findings) {
        List<Mmsi> own = new ArrayList<>(List.of(new Mmsi(radio.mmsi())));
        for (SessionTape.Answer answer : history.askedBefore(heard)) {
            if (answer.request() instanceof Request.Change change
                    && (change.setting() == Setting.MMSI || change.setting() == Setting.SERVICE_MMSI)) {
                change.value().as(CallValue.Identity.class).ifPresent(given -> own.add(given.mmsi()));
            }
        }
        Call call = heard.read();
        if (call.identity(Field.SELF_ID).filter(own::contains).isEmpty()) {
            findings.broke(
                    StandingRule.IDENTITY,
                    "self_id",
                    own.get(own.size() - 1).digits(),
                    Words.field(call, Field.SELF_ID, radio.edition()));
        }
    }

    /** A man-overboard device has a pattern of its own, and a multi-frequency attempt may have one alert a band. */
    private void attempt(RadioCall heard, CallFindings findings) {
        List<RadioCall> alerts = history.alertsWith(heard);
        int place = alerts.indexOf(heard);
        if (place < 0 || radio.stationClass() == StationClass.M || !history.whole(alerts)) {
            return;
        }
        if (place > 0 && gapBits(alerts.get(place - 1), heard) >= GAP_BITS) {
            long gapMs = Math.round(
                    1000 * gapBits(alerts.get(place - 1), heard) / radio.band().baud());
            findings.broke(StandingRule.ATTEMPT, "repetition", "no gap before alert " + (place + 1), gapMs + " ms");
        }
        boolean single = radio.band() == Band.HF && alerts.size() == 1;
        if (place == alerts.size() - 1
                && radio.edition().has(Provision.EXPANSION)
                && !single
                && alerts.size() != ALERTS_IN_AN_ATTEMPT) {
            findings.broke(
                    StandingRule.ATTEMPT,
                    "alert expansion",
                    ALERTS_IN_AN_ATTEMPT + " alerts in a row",
                    "" + alerts.size());
        }
    }

    private double gapBits(RadioCall earlier, RadioCall later) {
        return (later.call().startS() - earlier.call().endS()) * radio.band().baud();
    }
}
