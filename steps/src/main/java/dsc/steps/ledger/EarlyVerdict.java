package dsc.steps.ledger;

import dsc.evidence.Verdict;
import org.opentest4j.TestAbortedException;

/** Ends a scenario early with a verdict, which the ledger already holds. To Cucumber, that only skips the rest. */
public final class EarlyVerdict extends TestAbortedException {
    private static final long serialVersionUID = 1;

    private final Verdict verdict;

    EarlyVerdict(Verdict verdict, String reason) {
        super(reason);
        this.verdict = verdict;
    }

    public Verdict verdict() {
        return verdict;
    }
}
