package dsc.evidence.report;

import dsc.evidence.Basis;
import dsc.evidence.Completeness;
import dsc.evidence.Verdict;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The statement of conformity, clause by clause. It claims no more than was run. */
final class ClauseTables {
    private static final List<Column> COLUMNS = List.of(
            new Column("Clause", 24),
            new Column("Subject", 33),
            new Column("Results", 27),
            new Column("Statement", 18),
            Table.VERDICT);

    private final ReportContent subject;

    /** How many of the plan's scenarios for each clause have no result. */
    private final Map<String, Long> leftOut;

    private ClauseTables(ReportContent subject) {
        this.subject = subject;
        leftOut = subject.leftOut().stream()
                .flatMap(due -> due.clauses().stream())
                .collect(Collectors.groupingBy(clause -> clause, Collectors.counting()));
    }

    /** One table for Annex 1, one for Annexes 3 and 4, and one for other texts. */
    static List<Table> of(ReportContent subject) {
        ClauseTables tables = new ClauseTables(subject);
        Map<String, ClauseResults> clauses = new TreeMap<>(Summaries.NATURAL);
        tables.leftOut.keySet().forEach(clause -> clauses.put(clause, new ClauseResults(clause, List.of(), List.of())));
        ClauseResults.of(subject.results()).forEach(results -> clauses.put(results.clause(), results));
        return Stream.of(Basis.values())
                .map(basis -> new Table(
                        "Results by clause"
                                + (subject.outcome().annexes().isEmpty() && basis == Basis.OTHER
                                        ? ""
                                        : ": " + basis.title()),
                        COLUMNS,
                        clauses.values().stream()
                                .filter(one -> Basis.of(one.clause()) == basis)
                                .map(tables::row)
                                .toList()))
                .filter(Table::hasRows)
                .toList();
    }

    private Row row(ClauseResults results) {
        ClauseSubject about = ClauseSubject.of(results.clause());
        long absent = leftOut.getOrDefault(results.clause(), 0L);
        String counts = Stream.of(
                        results.counts(results.binding()),
                        absent == 0 ? "" : absent + " left out",
                        results.advisory().isEmpty() ? "" : results.advisory().size() + " advisory")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        BiFunction<Verdict, String, Row> row =
                (verdict, statement) -> Row.of(verdict, results.clause(), about.subject(), counts, statement);
        Verdict verdict = results.verdict();
        if (!about.binds(subject.run().radio())) {
            return Row.of(
                    Verdict.NOT_APPLICABLE, results.clause(), about.subject(), "not for this class", "Does not apply");
        }
        if (verdict == Verdict.FAIL || (verdict == Verdict.NOT_APPLICABLE && absent == 0)) {
            return row.apply(verdict, results.statement());
        }
        if (!about.read()) {
            return row.apply(Verdict.NOT_RUN, "Text not read");
        }
        boolean anyBinding = results.binding().stream().anyMatch(result -> result.verdict() != Verdict.NOT_APPLICABLE);
        if (!anyBinding) {
            return row.apply(Verdict.NOT_RUN, absent > 0 ? "Not tested" : "Advisory only");
        }
        Completeness completeness = subject.outcome().completeness();
        boolean more = absent > 0
                || (completeness != null && completeness.narrowed())
                || (subject.run().plan() == null && !subject.outcome().missing().isEmpty());
        if (verdict == Verdict.NOT_RUN || (verdict == Verdict.PASS && more)) {
            return row.apply(
                    Verdict.NOT_RUN,
                    results.binding().stream().anyMatch(result -> result.verdict() == Verdict.PASS)
                            ? "Partly tested"
                            : "Not tested");
        }
        return row.apply(verdict, results.statement());
    }
}
