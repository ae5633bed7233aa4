package dsc.steps.ledger;

import dsc.evidence.Verdict;

/** Ends a scenario early with a verdict. The context has already taken note of it. */
public final class EarlyVerdict extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Verdict verdict;

    EarlyVerdict(Verdict verdict, String reason) {
        super(reason, null, false, false);
        this.verdict = verdict;
    }

    public Verdict verdict() {
        return verdict;
    }
}
