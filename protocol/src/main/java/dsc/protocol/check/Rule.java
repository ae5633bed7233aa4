package dsc.protocol.check;

import dsc.protocol.Measurement;
import dsc.protocol.check.Finding.Outcome;

/**
 * One requirement, which words its findings.
 *
 * @param subject what is judged, as a sentence would open with it
 */
record Rule(String id, String clause, String subject) {
    Finding judge(boolean held, String expected, String observed) {
        return finding(held ? Outcome.PASS : Outcome.FAIL, expected, observed);
    }

    Finding finding(Outcome outcome, String expected, String observed) {
        String message = subject + ": " + observed + (outcome == Outcome.PASS ? "" : "; expected " + expected);
        return new Finding(id, clause, outcome, message, expected, observed, null, null);
    }

    Finding measure(Measurement figure, Limit limit) {
        Outcome outcome = SignalJudge.judge(figure, limit);
        String observed = limit.describe(figure);
        Finding finding = outcome == Outcome.INCONCLUSIVE
                ? because(outcome, limit.toString(), observed, "too uncertain to hold against " + limit)
                : finding(outcome, limit.toString(), observed);
        return finding.with(new Finding.Measured(subject, figure, limit));
    }

    /** The message leaves out what was observed, so that a report can count the calls with one reason. */
    Finding notAssessed(String expected, String observed, String reason) {
        return finding(Outcome.NOT_ASSESSED, expected, observed).as(Outcome.NOT_ASSESSED, reason);
    }

    /** A finding whose message gives a reason in place of what was expected. */
    Finding because(Outcome outcome, String expected, String observed, String reason) {
        return finding(outcome, expected, observed).as(outcome, subject + ": " + observed + "; " + reason);
    }
}
