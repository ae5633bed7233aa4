package dsc.evidence.report;

import dsc.evidence.Check;
import dsc.evidence.Figure;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The verdicts that release 1.0.0 put into its page and its PDF, in its order, as {@link StatedVerdicts} and {@link
 * PdfAudit} read them. It never changes.
 */
final class FirstLayout {
    private final ReportContent subject;
    private final List<Result> results;
    private final List<Result> gravestFirst;

    /** Empty for another release's run, and for a view whose order has not changed. */
    static Optional<List<String>> of(ReportContent subject, String view) {
        return Optional.of(view)
                .filter(name -> subject.run().harness().equals("1.0.0"))
                .map(name -> name.equals(RunLayout.HTML)
                        ? new FirstLayout(subject).html()
                        : name.equals(RunLayout.PDF) ? new FirstLayout(subject).pdf() : null);
    }

    private FirstLayout(ReportContent subject) {
        this.subject = subject;
        this.results = subject.results().stream().map(subject::whole).toList();
        this.gravestFirst = results.stream()
                .sorted(Comparator.comparing(Result::verdict).thenComparing(Result::advisory))
                .toList();
    }

    private List<String> html() {
        Outcome outcome = subject.outcome();
        List<String> marks = new ArrayList<>(List.of(outcome.verdict().name(), badge(outcome.verdict())));
        Stream.of(Verdict.values())
                .forEach(verdict -> marks.add(verdict + " " + outcome.counts().count(verdict)));
        notTested().forEach(verdict -> marks.add(badge(verdict)));
        marks.addAll(summaries(FirstLayout::badge));
        for (Result result : gravestFirst) {
            marks.addAll(List.of(HtmlTemplates.escape(result.id()) + " " + result.verdict(), badge(result.verdict())));
            result.steps().forEach(step -> marks.add(step.status().name()));
            result.checks()
                    .forEach(check -> marks.add(check.verdict()
                            .name()
                            .replace("NOT_RUN", "not assessed")
                            .replace("NOT_APPLICABLE", "note")));
            result.measurements().forEach(figure -> marks.add(figure.verdict().name()));
        }
        return marks;
    }

    private List<String> pdf() {
        Verdict verdict = subject.outcome().verdict();
        // A page's paragraphs are drawn before its tables.
        List<String> marks = new ArrayList<>(List.of(
                verdict == Verdict.PASS ? "met" : verdict == Verdict.FAIL ? "did not meet" : "None",
                verdict.name(),
                subject.outcome().counts().describe().split(",", 2)[0]));
        marks.addAll(summaries(Verdict::name));
        Stream.of(
                        gravestFirst.stream().map(Result::verdict).filter(one -> one.compareTo(Verdict.NOT_RUN) < 0),
                        notTested(),
                        results.stream()
                                .flatMap(result -> result.measurements().stream())
                                .map(Figure::verdict)
                                .filter(one -> !subject.isCheck() || one != Verdict.NOT_RUN),
                        results.stream().map(Result::verdict))
                .forEach(table -> table.forEach(one -> marks.add(one.name())));
        return marks;
    }

    private static String badge(Verdict verdict) {
        return verdict + " " + verdict;
    }

    /** A row for each reason. */
    private Stream<Verdict> notTested() {
        Stream<Verdict> findings = checks().filter(check -> subject.isCheck() && check.verdict() == Verdict.NOT_RUN)
                .map(check -> check.rule() + ": "
                        + check.observed()
                                .substring(check.observed().lastIndexOf(';') + 1)
                                .strip())
                .distinct()
                .map(row -> Verdict.NOT_RUN);
        return Stream.concat(
                findings,
                gravestFirst.stream()
                        .filter(result ->
                                result.verdict() == Verdict.NOT_RUN || result.verdict() == Verdict.NOT_APPLICABLE)
                        .map(result -> Map.entry(result.verdict(), result.reason()))
                        .distinct()
                        .map(Map.Entry::getKey));
    }

    private List<String> summaries(Function<Verdict, String> mark) {
        if (subject.isCheck()) {
            return Stream.of(
                            checks().collect(Collectors.toMap(Check::rule, Check::verdict, Verdict::worst)),
                            results.stream()
                                    .collect(Collectors.toMap(Result::station, Result::verdict, Verdict::worst)))
                    .flatMap(table -> table.values().stream().sorted())
                    .map(mark)
                    .toList();
        }
        return ClauseResults.of(results).stream()
                .flatMap(clause -> Stream.of(clause.statement(), mark.apply(clause.verdict())))
                .toList();
    }

    private Stream<Check> checks() {
        return results.stream().flatMap(result -> result.checks().stream());
    }
}
