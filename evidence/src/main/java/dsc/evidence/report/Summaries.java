package dsc.evidence.report;

import dsc.evidence.Check;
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

/** The results of a suite, summed up. */
final class Summaries {
    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,9}");

    /** Sorts §2 before §10. */
    static final Comparator<String> NATURAL =
            Comparator.comparing(Summaries::padded).thenComparing(Comparator.naturalOrder());

    private Summaries() {}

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
        rows.addAll(reasons(subject.results(), Verdict.NOT_APPLICABLE));
        return new Table(
                "Not tested, and why", List.of(new Column("Why", 84), new Column("Results", 9), Table.VERDICT), rows);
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
