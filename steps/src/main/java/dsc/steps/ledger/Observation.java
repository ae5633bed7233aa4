package dsc.steps.ledger;

import dsc.evidence.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One comparison made in a scenario.
 *
 * @param rule what was compared, in a few words
 * @param clause empty when it is the scenario's own
 * @param atS the moment in the radio's signal that shows it, in bench time
 */
public record Observation(
        Verdict verdict,
        String rule,
        String clause,
        String expected,
        String observed,
        @Nullable Double atS) {

    public static Observation of(boolean held, String rule, String expected, String observed) {
        return of(held ? Verdict.PASS : Verdict.FAIL, rule, expected, observed);
    }

    public static Observation of(Verdict verdict, String rule, String expected, String observed) {
        return new Observation(verdict, rule, "", expected, observed, null);
    }

    public Observation at(double seconds) {
        return new Observation(verdict, rule, clause, expected, observed, seconds);
    }

    /** Takes back a FAIL that the bench may have caused. */
    public Observation excused(String why) {
        return verdict == Verdict.FAIL
                ? new Observation(Verdict.INCONCLUSIVE, rule, clause, expected, observed + ", but " + why, atS)
                : this;
    }

    String reason() {
        return rule + ": expected " + expected + "; observed " + observed;
    }
}
