package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.evidence.Verdict;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.Finding;
import dsc.protocol.check.RuleCheck;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import java.util.ArrayList;
import java.util.List;

/** Puts a transmission through the same rule check as a recording. */
public final class Rules {
    /** All but the measured ones, which have scenarios of their own and depend on the bench. */
    public static final List<String> OF_FORM =
            List.of("dots", "phasing", "copies", "eos", "ecc", "length", "call", "class", "field", "expansion");

    private Rules() {}

    /** One observation for each rule, from its gravest finding; a rule that concerns no call gives none. */
    public static List<Observation> kept(ScenarioContext context, List<String> rules) {
        CheckOptions options = CheckOptions.of(context.radio().edition())
                .withSender(context.radio().stationClass())
                .withDirect(true)
                .withClockPpm(context.session().traits().clockPpm());
        List<RadioCall> calls = context.transmissions().current().calls();
        List<List<Observation>> byRule = new ArrayList<>();
        rules.forEach(rule -> byRule.add(new ArrayList<>()));
        for (int i = 0; i < calls.size(); i++) {
            RadioCall call = calls.get(i);
            var assessment = RuleCheck.check(call.call().reception(), options.withRepeat(i > 0));
            for (int r = 0; r < rules.size(); r++) {
                assessment
                        .gravest(rules.get(r))
                        .map(finding -> observed(finding, call))
                        .ifPresent(byRule.get(r)::add);
            }
        }
        return byRule.stream().filter(made -> !made.isEmpty()).map(Gravest::of).toList();
    }

    static Verdict verdict(Finding.Outcome outcome) {
        return switch (outcome) {
            case FAIL -> Verdict.FAIL;
            case PASS, NOTE -> Verdict.PASS;
            case INCONCLUSIVE, NOT_ASSESSED -> Verdict.INCONCLUSIVE;
        };
    }

    private static Observation observed(Finding finding, RadioCall call) {
        Verdict verdict = verdict(finding.outcome());
        Integer slot = finding.slot();
        return new Observation(
                verdict,
                finding.rule(),
                finding.clause(),
                finding.expected(),
                verdict == Verdict.INCONCLUSIVE ? finding.message() : finding.observed(),
                slot == null ? call.call().startS() : call.slotS(slot));
    }
}
