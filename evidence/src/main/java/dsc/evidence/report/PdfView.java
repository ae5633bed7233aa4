package dsc.evidence.report;

import dsc.evidence.BenchRecord;
import dsc.evidence.Check;
import dsc.evidence.Curve;
import dsc.evidence.Fact;
import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code report.pdf}: what the test report of ISO/IEC 17025:2017 §7.8 says, in order. */
final class PdfView {
    private static final int CHECKS_SHOWN = 2;

    private PdfView() {}

    static byte[] render(ReportContent subject, PdfFonts fonts) {
        String id = subject.run().id();
        PdfPages pages = new PdfPages(fonts, subject.title() + " " + Text.line(id), subject.notices());
        pages.open();
        CheckContent check = subject.check();
        if (check == null) {
            suite(subject, pages);
        } else {
            new CheckPdf(subject, check, pages).write();
        }
        return pages.close();
    }

    private static void suite(ReportContent subject, PdfPages pages) {
        FrontPage.write(subject, pages);
        pages.section(objections(subject));
        pages.section(Summaries.notTested(subject));
        pages.section(AttemptTables.attempts(subject));
        ClauseTables.of(subject).forEach(pages::section);
        Particulars.of(subject).forEach(pages::section);
        pages.section(measurements(subject));
        pages.section(curves(subject));
        subject.results().forEach(result -> result.curves().forEach(curve -> pages.plot(curve, result.id())));
        pages.section(everyResult(subject));
        pages.section(advisory(subject));
        pages.section(AttemptTables.table(AttemptTables.notes(subject)));

        authorisation(subject, pages);
        pages.endMark();
    }

    static void authorisation(ReportContent subject, PdfPages pages) {
        String id = subject.run().id();
        BenchRecord.Laboratory laboratory = subject.run().bench().laboratory();
        pages.heading("Authorisation", 220);
        pages.paragraph(
                "This report is valid once it has been reviewed and signed. Its evidence is the run folder " + id
                        + ", in which SHA256SUMS lists the hash of this file and of every recording; dsc verify checks it.",
                8,
                PdfPages.INK);
        pages.signatureLines(
                List.of("Tested by\n" + laboratory.engineer(), "Authorised by\n" + laboratory.authoriser()));
    }

    private static Table objections(ReportContent subject) {
        List<Row> rows = subject.gravestFirst().stream()
                .filter(result -> result.verdict().compareTo(Verdict.INCONCLUSIVE) <= 0)
                .map(result -> Row.of(result.verdict(), name(result), finding(result) + pointers(result)))
                .toList();
        return new Table(
                "Failed and undecided results",
                List.of(new Column("Result", 25), new Column("Finding", 68), Table.VERDICT),
                rows);
    }

    private static String pointers(Result result) {
        return Stream.concat(
                        Stream.of(new Fact("Count", result.reason())).filter(fact -> result.derived()),
                        TraceView.pointers(result, "").stream())
                .map(fact -> "\n" + fact.label() + ": " + fact.value())
                .collect(Collectors.joining());
    }

    private static String finding(Result result) {
        List<Check> checks = Narrative.objections(result).stream()
                .filter(check -> check.verdict() == result.verdict())
                .toList();
        if (checks.isEmpty()) {
            return result.reason();
        }
        String more =
                checks.size() > CHECKS_SHOWN ? "\n" + (checks.size() - CHECKS_SHOWN) + " more in report.html" : "";
        return checks.stream()
                        .limit(CHECKS_SHOWN)
                        .flatMap(check -> check.describe("").stream())
                        .map(fact -> fact.label() + ": " + fact.value())
                        .collect(Collectors.joining("\n"))
                + more;
    }

    private static Table measurements(ReportContent subject) {
        List<Row> rows = new ArrayList<>();
        for (Result result : subject.results()) {
            for (Figure figure : result.measurements()) {

                rows.add(Row.of(
                        figure.verdict(),
                        name(result),
                        figure.name(),
                        figure.describeValue(),
                        figure.describeLimits()));
            }
        }
        return new Table(
                "Measurements",
                List.of(
                        new Column("Result", 25),
                        new Column("Quantity", 26),
                        new Column("Value ± U", 22),
                        new Column("Limits", 20),
                        Table.VERDICT),
                rows);
    }

    private static Table curves(ReportContent subject) {
        List<Row> rows = new ArrayList<>();
        for (Result result : subject.results()) {
            for (Curve curve : result.curves()) {
                String points = curve.points().stream()
                        .map(point -> Text.number(point.x()) + ": " + rounded(point.y()) + " (" + rounded(point.low())
                                + " to " + rounded(point.high()) + ")")
                        .collect(Collectors.joining("\n"));
                rows.add(Row.of(
                        null,
                        name(result),
                        curve.name() + "\n" + curve.yLabel() + " against " + curve.xLabel(),
                        points));
            }
        }
        return new Table(
                "Curves",
                List.of(new Column("Result", 25), new Column("Curve", 46), new Column("Points, with 95 % bounds", 40)),
                rows);
    }

    private static Table everyResult(ReportContent subject) {
        return new Table(
                "All results that apply",
                List.of(
                        new Column("Result", 25),
                        new Column("Requirement", 47),
                        new Column("Clauses", 24),
                        Table.VERDICT),
                subject.results().stream()
                        .filter(result -> !result.advisory() && result.verdict() != Verdict.NOT_APPLICABLE)
                        .map(result -> Row.of(result.verdict(), result.id(), result.title(), clauses(result)))
                        .toList());
    }

    /** In words of their own, as no standard is passed by keeping a limit that was not read in it. */
    private static Table advisory(ReportContent subject) {
        return new Table(
                "Advisory results, whose limits were not read in a standard",
                List.of(
                        new Column("Result", 25),
                        new Column("Expectation", 44),
                        new Column("Source", 24),
                        new Column("Finding", 18)),
                subject.results().stream()
                        .filter(result -> result.advisory() && result.verdict() != Verdict.NOT_APPLICABLE)
                        .map(result -> Row.of(
                                null,
                                result.id(),
                                result.title(),
                                clauses(result),
                                switch (result.verdict()) {
                                    case PASS -> "As expected";
                                    case NOT_RUN -> "Not tried";
                                    default -> "Not borne out";
                                }))
                        .toList());
    }

    private static String clauses(Result result) {
        return result.clauses().stream()
                .map(clause -> ClauseSubject.of(clause).read() ? clause : ClauseSubject.cite(clause))
                .collect(Collectors.joining("\n"));
    }

    private static String name(Result result) {
        return result.id() + (result.advisory() ? " (advisory)" : "");
    }

    private static String rounded(double value) {
        return Text.number(Math.rint(value * 100) / 100);
    }
}
