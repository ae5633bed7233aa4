package dsc.evidence;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The verdict of a whole run. It is derived here and nowhere else.
 *
 * @param counts the results that are not advisory
 * @param advisory the results whose limit was not read in the standard
 * @param missing planned ids that have no result
 */
public record Outcome(Verdict verdict, String reason, Counts counts, Counts advisory, List<String> missing) {
    public Outcome {
        missing = List.copyOf(missing);
    }

    public static Outcome of(Run run, List<Result> results) {
        Counts counts = count(results, false);
        Counts advisory = count(results, true);
        Set<String> done = results.stream().map(Result::id).collect(Collectors.toSet());
        List<String> missing =
                run.planned().stream().filter(id -> !done.contains(id)).toList();
        // A FAIL or a broken bench is never hidden, even where the limit was only advisory.
        int failed = counts.fail() + advisory.fail();
        int broken = counts.error() + advisory.error();

        Verdict verdict = Verdict.INCONCLUSIVE;
        String reason;
        if (failed > 0) {
            verdict = Verdict.FAIL;
            reason = results(failed) + " failed";
        } else if (broken > 0) {
            verdict = Verdict.ERROR;
            reason = "the bench or the harness broke in " + results(broken);
        } else if (run.finished() == null || !missing.isEmpty()) {
            reason = "the run is unfinished"
                    + (missing.isEmpty() ? "" : ", with " + results(missing.size()) + " missing");
        } else if (counts.inconclusive() > 0) {
            reason = results(counts.inconclusive()) + " could not be decided";
        } else if (counts.pass() == 0) {
            reason = advisory.pass() > 0 ? "nothing was judged but advisory limits" : "nothing was judged";
        } else if (run.scope().strict() && counts.notRun() > 0) {
            reason = "the run is strict, and has " + results(counts.notRun()) + " not run";
        } else {
            verdict = Verdict.PASS;
            reason = "every requirement that was judged is met";
        }
        return new Outcome(verdict, reason, counts, advisory, missing);
    }

    /** 0 for PASS, 1 for FAIL, and 3 for a run that decides neither. */
    public int exitCode() {
        return switch (verdict) {
            case PASS -> 0;
            case FAIL -> 1;
            default -> 3;
        };
    }

    /** One line for the console, with the counts beside the verdict. */
    public String describe() {
        return verdict + ": " + reason + " (" + counts.describe()
                + (advisory.total() > 0 ? "; advisory: " + advisory.describe() : "") + ")";
    }

    private static Counts count(List<Result> results, boolean advisory) {
        return Counts.of(results.stream()
                .filter(result -> result.advisory() == advisory)
                .map(Result::verdict)
                .toList());
    }

    private static String results(int n) {
        return n + (n == 1 ? " result" : " results");
    }
}
