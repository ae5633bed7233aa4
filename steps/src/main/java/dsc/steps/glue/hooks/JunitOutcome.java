package dsc.steps.glue.hooks;

import dsc.evidence.Check;
import dsc.evidence.Result;
import dsc.evidence.StandingTally;
import dsc.evidence.Verdict;
import java.util.List;
import java.util.stream.Collectors;
import org.opentest4j.TestAbortedException;

/** A verdict in JUnit's three outcomes. Whatever keeps {@code dsc run} from exit code 0 fails the test. */
final class JunitOutcome {
    private JunitOutcome() {}

    /** Returns only for a PASS. */
    static void require(Result result, boolean strict) {
        StandingTally tally = result.standing();
        List<String> broken = tally == null
                ? List.of()
                : tally.breaches().stream()
                        .filter(breach -> !breach.advisory())
                        .map(breach -> breach.title() + ": " + describe(breach.first()))
                        .toList();
        String said = result.verdict() + ": " + result.reason();
        if (!broken.isEmpty() && result.verdict() != Verdict.FAIL) {
            throw new AssertionError("FAIL in a standing check: " + String.join("; ", broken));
        }
        boolean skipped =
                switch (result.verdict()) {
                    case PASS, FAIL, ERROR -> false;
                    case NOT_APPLICABLE -> true;
                    case INCONCLUSIVE -> result.advisory();
                    case NOT_RUN -> result.advisory() || !strict;
                };
        if (skipped) {
            throw new TestAbortedException(said);
        }
        if (result.verdict() != Verdict.PASS) {
            throw new AssertionError(said);
        }
    }

    static String checks(Result result) {
        return result.checks().stream()
                .map(check -> check.verdict() + " " + describe(check))
                .collect(Collectors.joining("\n"));
    }

    private static String describe(Check check) {
        return check.rule() + ": expected " + check.expected() + ", observed " + check.observed();
    }
}
