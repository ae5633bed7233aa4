package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.evidence.Verdict;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.Finding;
import dsc.protocol.check.RuleCheck;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts a transmission through the same rule check as a recording. */
public final class RuleObservations {
    /** All but the measured ones, which have scenarios of their own and depend on the bench. */
    public static final List<String> OF_FORM =
            List.of("dots", "phasing", "copies", "eos", "ecc", "length", "call", "class", "field", "expansion");

    private RuleObservations() {}

    /** One observation for each rule, from its gravest finding; a rule that concerns no call gives none. */
    public static List<Observation> kept(ScenarioContext context, List<String> rules) {
        CheckOptions options = options(context);
        List<RadioCall> calls = context.transmissions().current().calls();
        List<Assessment> assessments = IntStream.range(0, calls.size())
                .mapToObj(i -> RuleCheck.check(calls.get(i).call().reception(), options.withRepeat(i > 0)))
                .toList();
        return rules.stream()
                .flatMap(rule -> IntStream.range(0, calls.size())
                        .mapToObj(i -> assessments.get(i).gravest(rule).map(found -> observed(found, calls.get(i))))
                        .flatMap(Optional::stream)
                        .min(Comparator.comparing(Observation::verdict))
                        .stream())
                .toList();
    }

    /** What the bench knows of the radio's calls. */
    public static CheckOptions options(ScenarioContext context) {
        return CheckOptions.of(context.radio().edition())
                .withSender(context.radio().stationClass())
                .withDirect(true)
                .withClockPpm(context.session().traits().clockPpm());
    }

    /** How a finding is recorded, in a run and in a check alike. A note changes no verdict. */
    public static Verdict verdict(Finding.Outcome outcome) {
        return switch (outcome) {
            case FAIL -> Verdict.FAIL;
            case INCONCLUSIVE -> Verdict.INCONCLUSIVE;
            case NOTE -> Verdict.NOT_APPLICABLE;
            case PASS -> Verdict.PASS;
            case NOT_ASSESSED -> Verdict.NOT_RUN;
        };
    }

    /** How a call is recorded. What is no call has no requirement to meet. */
    public static Verdict verdict(Assessment assessment) {
        return assessment.verdict() == Finding.Outcome.NOT_ASSESSED
                ? Verdict.NOT_APPLICABLE
                : verdict(assessment.verdict());
    }

    /** What a record shows as observed: where the rule neither held nor broke, with the reason. */
    public static String shown(Finding finding) {
        return verdict(finding.outcome()).judged() ? finding.observed() : finding.message();
    }

    public static Observation observed(Finding finding, RadioCall call) {
        Verdict verdict = verdict(finding.outcome());
        Integer slot = finding.slot();
        return new Observation(
                // The scenario asks for this rule, so it cannot pass without it.
                verdict == Verdict.NOT_RUN ? Verdict.INCONCLUSIVE : verdict,
                finding.rule(),
                finding.clause(),
                finding.expected(),
                shown(finding),
                slot == null ? call.call().startS() : call.slotS(slot));
    }
}
