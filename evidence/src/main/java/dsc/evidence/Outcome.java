package dsc.evidence;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The verdict of a whole run. It is derived here and nowhere else.
 *
 * @param counts the results that are not advisory
 * @param advisory the results whose limit was not read in the standard
 * @param missing planned ids that have no result
 * @param byBasis {@code counts} again, by what the results rest on; empty in a check of recordings
 * @param completeness null in a check of recordings, which has no plan
 */
public record Outcome(
        Verdict verdict,
        String reason,
        Counts counts,
        Counts advisory,
        List<String> missing,
        Map<Basis, Counts> byBasis,
        @Nullable Completeness completeness) {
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
        boolean suite = run.kind() == Run.Kind.SUITE;
        Map<Basis, Counts> byBasis = results.stream()
                .filter(result -> suite && !result.advisory())
                .collect(Collectors.groupingBy(
                        Basis::of,
                        TreeMap::new,
                        Collectors.mapping(
                                Result::verdict, Collectors.collectingAndThen(Collectors.toList(), Counts::of))));
        return new Outcome(
                verdict,
                reason,
                counts,
                advisory,
                missing,
                byBasis,
                suite ? Completeness.of(run, results, missing) : null);
    }

    /** Whether the run says less than its plan would. */
    public boolean partial() {
        return completeness != null && !completeness.complete();
    }

    /** The counts of Annex 1 apart from those of Annexes 3 and 4; empty for a run that cites neither. */
    public List<Fact> annexes() {
        return byBasis.keySet().equals(Set.of(Basis.OTHER))
                ? List.of()
                : byBasis.entrySet().stream()
                        .map(part ->
                                new Fact(part.getKey().title(), part.getValue().describe()))
                        .toList();
    }

    /** What a command prints at its end: the annexes, and last the verdict. */
    public List<String> summary() {
        return Stream.concat(annexes().stream().map(fact -> fact.label() + ": " + fact.value()), Stream.of(describe()))
                .toList();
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
                + (advisory.total() > 0 ? "; advisory: " + advisory.describe() : "") + ")"
                + (completeness == null || completeness.complete()
                        ? ""
                        : "; partial run of the " + completeness.plan() + " plan: " + completeness.share());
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
