package dsc.protocol.check;

import dsc.protocol.Call;
import dsc.protocol.check.Finding.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Every finding on one call, with the rules that held.
 *
 * @param call the best reading, split into fields
 * @param findings in the order of the transmission
 */
public record Assessment(Call call, List<Finding> findings) {
    public Assessment {
        findings = List.copyOf(findings);
    }

    /**
     * FAIL, INCONCLUSIVE or PASS. Notes, and rules that were not assessed, leave it alone. An ATIS burst
     * is no call, and so NOT_ASSESSED.
     */
    public Outcome verdict() {
        if (call.isAtis()) {
            return Outcome.NOT_ASSESSED;
        }
        Outcome gravest = gravest(findings).map(Finding::outcome).orElse(Outcome.NOT_ASSESSED);
        return switch (gravest) {
            case FAIL -> Outcome.FAIL;
            case NOTE, PASS -> Outcome.PASS;
            case INCONCLUSIVE, NOT_ASSESSED -> Outcome.INCONCLUSIVE;
        };
    }

    /** The findings of a rule and of its dotted parts. */
    public List<Finding> under(String rule) {
        return findings.stream().filter(finding -> finding.under(rule)).toList();
    }

    /** The gravest finding of a rule and its dotted parts; empty if the rule does not concern this call. */
    public Optional<Finding> gravest(String rule) {
        return gravest(under(rule));
    }

    /** With further findings, such as those of {@link EmissionRules}, in place of any that they now assess. */
    public Assessment plus(List<Finding> more) {
        List<Finding> all = new ArrayList<>(findings);
        all.removeIf(old ->
                old.outcome() == Outcome.NOT_ASSESSED && more.stream().anyMatch(finding -> finding.under(old.rule())));
        all.addAll(more);
        return new Assessment(call, all);
    }

    private static Optional<Finding> gravest(List<Finding> findings) {
        return findings.stream().min(Comparator.comparing(Finding::outcome));
    }
}
