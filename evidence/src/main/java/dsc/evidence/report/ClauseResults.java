package dsc.evidence.report;

import dsc.evidence.Counts;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results that cite one clause, and what they alone say of it. Release 1.0.0's reports are held to this. */
record ClauseResults(String clause, List<Result> binding, List<Result> advisory) {
    /** In the order of the clauses. */
    static List<ClauseResults> of(List<Result> results) {
        Map<String, ClauseResults> groups = new TreeMap<>(Summaries.NATURAL);
        for (Result result : results) {
            for (String clause : citedBy(result)) {
                ClauseResults group = groups.computeIfAbsent(
                        clause, key -> new ClauseResults(key, new ArrayList<>(), new ArrayList<>()));
                (result.advisory() ? group.advisory : group.binding).add(result);
            }
        }
        return List.copyOf(groups.values());
    }

    /** The clauses that a result cites, and those that its failed checks add. */
    static List<String> citedBy(Result result) {
        return Stream.concat(result.clauses().stream(), broken(result).stream())
                .distinct()
                .toList();
    }

    Verdict verdict() {
        return Summaries.worst((binding.isEmpty() ? advisory : binding)
                .stream()
                        .map(result -> failedElsewhere(result) ? Verdict.INCONCLUSIVE : result.verdict())
                        .toList());
    }

    String statement() {
        if (binding.isEmpty() && verdict() != Verdict.NOT_APPLICABLE) {
            return "Advisory only";
        }
        return switch (verdict()) {
            case PASS -> "Met";
            case FAIL -> "Not met";
            case ERROR, INCONCLUSIVE -> "Not decided";
            case NOT_RUN ->
                binding.stream().anyMatch(result -> result.verdict() == Verdict.PASS)
                        ? "Met as far as run"
                        : "Not tested";
            case NOT_APPLICABLE -> "Does not apply";
        };
    }

    String counts(List<Result> results) {
        Counts here = Counts.of(results.stream()
                .filter(result -> !failedElsewhere(result))
                .map(Result::verdict)
                .toList());
        int elsewhere = results.size() - here.total();
        return Stream.of(
                        here.describe().toLowerCase(Locale.ROOT).replace('_', ' '),
                        elsewhere + " failed on another clause")
                .filter(part -> !part.startsWith("no ") && !part.startsWith("0 "))
                .collect(Collectors.joining(", "));
    }

    /** A wrong ECC stops every scenario that hears a call, but shows nothing about the clauses that they are for. */
    private boolean failedElsewhere(Result result) {
        List<String> broken = broken(result);
        return result.verdict() == Verdict.FAIL && !broken.isEmpty() && !broken.contains(clause);
    }

    /** A check that names no clause is about those of its result. */
    private static List<String> broken(Result result) {
        return Summaries.failed(result)
                .flatMap(check -> check.clause().isBlank()
                        ? result.clauses().stream()
                        : Arrays.stream(check.clause().split("; ")))
                .toList();
    }
}
