package dsc.cli.run;

import dsc.evidence.Check;
import dsc.evidence.Fact;
import dsc.evidence.ListedAttempt;
import dsc.evidence.Outcome;
import dsc.evidence.PlanRecord;
import dsc.evidence.Result;
import dsc.evidence.StandingFaults;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.report.TraceView;
import java.io.File;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a finished run prints: all that did not pass and why, then the verdict and where the report is. */
final class ConsoleSummary {
    private static final int MOST_CHECKS_SHOWN = 3;

    private final PrintWriter out;
    private final RunFolder folder;

    ConsoleSummary(PrintWriter out, RunFolder folder) {
        this.out = out;
        this.folder = folder;
    }

    /** The gravest come last, where a terminal leaves them in sight. */
    void printResults() {
        printNotRun();
        for (Verdict verdict : List.of(Verdict.INCONCLUSIVE, Verdict.ERROR, Verdict.FAIL)) {
            folder.results().stream()
                    .filter(result -> result.verdict() == verdict)
                    .forEach(this::print);
        }
    }

    void printVerdict() {
        Outcome outcome = folder.outcome();
        out.println();
        StandingFaults.extent(folder.results()).ifPresent(extent -> out.println("Standing checks: " + extent));
        long again = folder.attempts().listed().stream()
                .filter(ListedAttempt::counts)
                .count();
        if (again > 0) {
            out.println("Played more than once: " + again + "; the report lists every attempt");
        }
        outcome.summary().forEach(out::println);
        if (!outcome.missing().isEmpty()) {
            boolean soak = folder.run().planName().equals(PlanRecord.SOAK);
            out.println((soak
                            ? "To finish the soak, give dsc run the same --radio and --bench, and --resume "
                            : "To finish the run, give the same options and --resume ")
                    + folder.dir());
        }
        out.println("Report: " + folder.dir().resolve(RunLayout.HTML));
    }

    private void printNotRun() {
        Map<String, Integer> reasons = new LinkedHashMap<>();
        folder.results().stream()
                .filter(result -> result.verdict() == Verdict.NOT_RUN)
                .forEach(result -> reasons.merge(result.reason(), 1, Integer::sum));
        if (!reasons.isEmpty()) {
            out.println();
        }
        reasons.forEach((reason, count) -> out.println(count + " NOT_RUN: " + Text.line(reason)));
    }

    private void print(Result result) {
        out.println();
        out.println(Text.line(result.verdict() + (result.advisory() ? " (advisory) " : " ") + result.id()) + "  "
                + Text.line(result.title()));
        result.steps().stream()
                .filter(step -> step.status() == result.verdict())
                .findFirst()
                .ifPresent(step -> line("Step", step.text()));
        if (result.derived()) {
            line("Count", result.reason());
        }
        TraceView.pointers(result, folder.dir() + File.separator).forEach(fact -> line(fact.label(), fact.value()));
        List<Check> checks = result.checks().stream()
                .filter(check -> check.verdict() == result.verdict())
                .toList();
        if (checks.isEmpty()) {
            line("Reason", result.reason());
            line("Clause", String.join("; ", result.clauses()));
        }
        checks.stream()
                .limit(MOST_CHECKS_SHOWN)
                .flatMap(check -> check.describe(folder.dir() + File.separator).stream())
                .forEach(fact -> line(fact.label(), fact.value()));
        if (checks.size() > MOST_CHECKS_SHOWN) {
            out.println("  and " + (checks.size() - MOST_CHECKS_SHOWN) + " more in the report");
        }
    }

    private void line(String label, String text) {
        if (!text.isEmpty()) {
            out.println(new Fact(label, text).line());
        }
    }
}
