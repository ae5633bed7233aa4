package dsc.evidence.report;

import dsc.evidence.DeclaredRadio;
import dsc.evidence.ListedAttempt;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Page 1 of the PDF: the outcome, what failed and what was left out. Later pages give each in full. */
final class FrontPage {
    /** Of each list, so that all of them fit the page. */
    static final int MOST_ROWS = 6;

    private static final int LONGEST_LINE = 150;

    private FrontPage() {}

    static void write(ReportContent subject, PdfPages pages) {
        Outcome outcome = subject.outcome();
        DeclaredRadio radio = subject.run().radio();
        pages.title(subject.title());
        pages.paragraph(brief(subject.item()), 13, PdfPages.INK);
        if (radio != null) {
            pages.paragraph(
                    brief(radio.band() + ", class " + radio.radioClass() + ", firmware "
                                    + Text.supplied(radio.firmware()) + ", to " + radio.edition())
                            + "\n" + subject.planLine(),
                    9,
                    PdfPages.MUTED);
        }
        pages.banner(outcome.verdict(), outcome.partial(), summary(subject));
        pages.paragraph(statement(subject), 9, PdfPages.INK);
        list(
                pages,
                "What failed",
                results(subject, result -> result.verdict() == Verdict.FAIL),
                "Nothing that was judged.");
        list(
                pages,
                "What could not be decided",
                results(
                        subject,
                        result -> result.verdict() == Verdict.ERROR
                                || (result.verdict() == Verdict.INCONCLUSIVE && !result.advisory())),
                "");
        list(
                pages,
                "What was left out",
                Summaries.notTested(subject).rows().stream()
                        .filter(row -> row.verdict() == Verdict.NOT_RUN)
                        .map(row -> Row.of(
                                null,
                                row.cells().get(1) + " not run",
                                brief(row.cells().get(0))))
                        .toList(),
                "Nothing of the plan.");
        long again = subject.attempts().stream().filter(ListedAttempt::counts).count();
        if (again > 0) {
            pages.subheading("What was played again");
            pages.paragraph(
                    again + (again == 1 ? " scenario" : " scenarios") + ". Attempts that failed and were set aside: "
                            + subject.attempts().stream()
                                    .filter(one -> !one.counts() && one.verdict() == Verdict.FAIL)
                                    .count()
                            + ". Every attempt is listed in this report, with its reason.",
                    8,
                    PdfPages.INK);
        }
        pages.newPage();
    }

    private static List<Row> results(ReportContent subject, Predicate<Result> which) {
        return subject.results().stream()
                .filter(which)
                .map(result -> Row.of(null, brief(result.id()), brief(result.title()) + "\n" + brief(result.reason())))
                .toList();
    }

    /** With no rows and nothing to say instead, the heading is left out too. */
    private static void list(PdfPages pages, String heading, List<Row> rows, String ifEmpty) {
        if (rows.isEmpty() && ifEmpty.isEmpty()) {
            return;
        }
        pages.subheading(heading);
        if (rows.isEmpty()) {
            pages.paragraph(ifEmpty, 8, PdfPages.INK);
            return;
        }
        List<Row> shown = new ArrayList<>(rows.subList(0, Math.min(MOST_ROWS, rows.size())));
        if (rows.size() > MOST_ROWS) {
            shown.add(Row.of(null, "", "and " + (rows.size() - MOST_ROWS) + " more, on the following pages"));
        }
        pages.table(new Table("", List.of(new Column("", 28), new Column("", 72)), shown));
    }

    private static String summary(ReportContent subject) {
        Outcome outcome = subject.outcome();
        List<String> lines = new ArrayList<>();
        subject.partial().ifPresent(share -> lines.add("Partial: " + share));
        lines.add(Character.toUpperCase(outcome.reason().charAt(0))
                + outcome.reason().substring(1));
        lines.add("Results: " + outcome.counts().describe());
        outcome.annexes().forEach(annex -> lines.add(annex.label() + ": " + annex.value()));
        if (outcome.advisory().total() > 0) {
            lines.add("Advisory, counted apart: " + outcome.advisory().describe());
        }
        return String.join(".\n", lines) + ".";
    }

    private static String statement(ReportContent subject) {

        String finding =
                switch (subject.outcome().verdict()) {
                    case PASS ->
                        "The radio met every requirement that was judged. Nothing is stated about what was not tested.";
                    case FAIL -> "The radio did not meet the requirements whose results are given as failed below.";
                    default -> "None can be made from this run.";
                };
        return "Statement of conformity: " + finding
                + " The decision rule is given in this report. The results relate only to the item tested, as received.";
    }

    static String brief(String text) {
        return text.length() <= LONGEST_LINE ? text : text.substring(0, LONGEST_LINE) + "…";
    }
}
