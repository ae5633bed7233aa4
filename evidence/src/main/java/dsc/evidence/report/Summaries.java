package dsc.evidence.report;

import dsc.evidence.Check;
import dsc.evidence.Counts;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results summed up: by clause, by why they were not tested, and for recordings by rule and by station. */
final class Summaries {
    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,9}");

    /** Sorts §2 before §10. */
    static final Comparator<String> NATURAL =
            Comparator.comparing(Summaries::padded).thenComparing(Comparator.naturalOrder());

    private Summaries() {}

    static List<Table> of(ReportContent subject) {
        return subject.isCheck()
                ? List.of(byRule(subject.results()), byStation(subject.results()))
                : ClauseTables.of(subject);
    }

    static Stream<Check> failed(Result result) {
        return result.checks().stream().filter(check -> check.verdict() == Verdict.FAIL);
    }

    /** The reasons why results got the given verdict, the commonest first. */
    private static List<Row> reasons(List<Result> results, Verdict verdict) {
        return tally(
                results.stream().filter(result -> result.verdict() == verdict).map(Result::reason), verdict);
    }

    static Table notTested(ReportContent subject) {
        List<Row> rows = new ArrayList<>(reasons(subject.results(), Verdict.NOT_RUN));
        long unselected = subject.leftOut().stream()
                .filter(due -> !subject.outcome().missing().contains(due.id()))
                .count();
        if (unselected > 0) {
            rows.add(
                    0,
                    Row.of(
                            Verdict.NOT_RUN,
                            "it is in the " + subject.run().planName() + " plan, but was not selected for this run",
                            unselected));
        }
        if (subject.isCheck()) {
            rows.addAll(tally(
                    subject.results().stream()
                            .flatMap(result -> result.checks().stream())
                            .filter(check -> check.verdict() == Verdict.NOT_RUN)
                            .map(check -> check.rule() + ": " + cause(check.observed())),
                    Verdict.NOT_RUN));
        }
        rows.addAll(reasons(subject.results(), Verdict.NOT_APPLICABLE));
        return new Table(
                "Not tested, and why", List.of(new Column("Why", 84), new Column("Results", 9), Table.VERDICT), rows);
    }

    /** A finding that was not assessed gives its figure, then after a semicolon the cause, which many calls share. */
    private static String cause(String observed) {
        return observed.substring(observed.lastIndexOf(';') + 1).strip();
    }

    private static List<Row> tally(Stream<String> reasons, Verdict verdict) {
        return reasons
                .collect(Collectors.groupingBy(reason -> reason, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> Row.of(verdict, entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Table byRule(List<Result> results) {
        Map<String, List<Check>> findings = new LinkedHashMap<>();
        Map<String, List<String>> stations = new LinkedHashMap<>();
        for (Result result : results) {
            for (Check check : result.checks()) {
                findings.computeIfAbsent(check.rule(), key -> new ArrayList<>()).add(check);
                stations.computeIfAbsent(check.rule(), key -> new ArrayList<>()).add(station(result));
            }
        }
        List<Row> rows = new ArrayList<>();
        sorted(findings).forEach((rule, checks) -> {
            List<Verdict> verdicts = checks.stream().map(Check::verdict).toList();
            rows.add(Row.of(
                    worst(verdicts),
                    rule,
                    checks.stream().map(Check::clause).distinct().collect(Collectors.joining(", ")),
                    Counts.of(verdicts)
                            .describe()
                            .replace("NOT_RUN", "not assessed")
                            .replace("NOT_APPLICABLE", "noted"),
                    stations.getOrDefault(rule, List.of()).stream().distinct().count()));
        });
        return new Table(
                "Findings by rule",
                List.of(
                        new Column("Rule", 26),
                        new Column("Clause", 32),
                        new Column("Findings", 26),
                        new Column("Stations", 9),
                        Table.VERDICT),
                gravestFirst(rows));
    }

    private static Table byStation(List<Result> results) {
        List<Row> rows = new ArrayList<>();
        sorted(results.stream().collect(Collectors.groupingBy(Summaries::station)))
                .forEach((station, calls) -> {
                    List<Verdict> verdicts = calls.stream().map(Result::verdict).toList();
                    String broken = calls.stream()
                            .flatMap(Summaries::failed)
                            .map(Check::rule)
                            .distinct()
                            .collect(Collectors.joining(", "));
                    rows.add(
                            Row.of(worst(verdicts), station, Counts.of(verdicts).describe(), broken));
                });
        return new Table(
                "Findings by station",
                List.of(
                        new Column("Station", 18),
                        new Column("Calls", 32),
                        new Column("Rules broken", 43),
                        Table.VERDICT),
                gravestFirst(rows));
    }

    private static String station(Result result) {
        return result.station().isEmpty() ? "unknown" : result.station();
    }

    private static List<Row> gravestFirst(List<Row> rows) {
        return rows.stream().sorted(Comparator.comparing(Row::verdict)).toList();
    }

    static Verdict worst(List<Verdict> verdicts) {
        return verdicts.stream().reduce(Verdict.NOT_APPLICABLE, Verdict::worst);
    }

    static <T> Map<String, T> sorted(Map<String, T> groups) {
        Map<String, T> sorted = new TreeMap<>(NATURAL);
        sorted.putAll(groups);
        return sorted;
    }

    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }
}
