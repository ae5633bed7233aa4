package dsc.evidence.report;

import dsc.evidence.Counts;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The statement of conformity, clause by clause. */
final class ClauseTable {
    private static final List<Column> COLUMNS = List.of(
            new Column("Clause", 25),
            new Column("Results", 30),
            new Column("Advisory", 19),
            new Column("Statement", 19),
            Table.VERDICT);

    private ClauseTable() {}

    /** The clauses that a result cites, and those that its failed checks add. */
    static List<String> of(Result result) {
        return Stream.concat(result.clauses().stream(), broken(result).stream())
                .distinct()
                .toList();
    }

    static Table table(List<Result> results) {
        Map<String, List<Result>> groups = new HashMap<>();
        for (Result result : results) {
            of(result)
                    .forEach(clause -> groups.computeIfAbsent(clause, key -> new ArrayList<>())
                            .add(result));
        }
        return new Table(
                "Results by clause",
                COLUMNS,
                Summaries.sorted(groups).entrySet().stream()
                        .map(group -> row(group.getKey(), group.getValue()))
                        .toList());
    }

    private static Row row(String clause, List<Result> results) {
        List<Result> binding =
                results.stream().filter(result -> !result.advisory()).toList();
        List<Result> advisory = results.stream().filter(Result::advisory).toList();
        Verdict verdict = Summaries.worst((binding.isEmpty() ? advisory : binding)
                .stream()
                        .map(result -> failedElsewhere(result, clause) ? Verdict.INCONCLUSIVE : result.verdict())
                        .toList());
        boolean somePassed = binding.stream().anyMatch(result -> result.verdict() == Verdict.PASS);
        String statement = binding.isEmpty() && verdict != Verdict.NOT_APPLICABLE
                ? "Advisory only"
                : statement(verdict, somePassed);
        return Row.of(verdict, clause, counts(clause, binding), counts(clause, advisory), statement);
    }

    private static String statement(Verdict verdict, boolean somePassed) {
        return switch (verdict) {
            case PASS -> "Met";
            case FAIL -> "Not met";
            case ERROR, INCONCLUSIVE -> "Not decided";
            case NOT_RUN -> somePassed ? "Met as far as run" : "Not tested";
            case NOT_APPLICABLE -> "Does not apply";
        };
    }

    private static String counts(String clause, List<Result> results) {
        Counts here = Counts.of(results.stream()
                .filter(result -> !failedElsewhere(result, clause))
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
    private static boolean failedElsewhere(Result result, String clause) {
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
