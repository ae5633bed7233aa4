package dsc.evidence.report;

import dsc.evidence.BenchRecord;
import dsc.evidence.CheckSettings;
import dsc.evidence.Fact;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.station.BrokenRule;
import dsc.evidence.station.FlagStates;
import dsc.evidence.station.StationVerdict;
import java.util.List;
import java.util.stream.Stream;

/** The PDF of a check: the stations that failed, the counts and the method, and then a page for each such station. */
final class CheckPdf {
    private final ReportContent subject;
    private final CheckContent check;
    private final StationTables tables;
    private final PdfPages pages;
    private final BenchRecord.Laboratory laboratory;

    CheckPdf(ReportContent subject, CheckContent check, PdfPages pages) {
        this.subject = subject;
        this.check = check;
        this.tables = new StationTables(check);
        this.pages = pages;
        this.laboratory = subject.run().bench().laboratory();
    }

    void write() {
        front();
        pages.newPage();
        Stream.of(tables.rules(), tables.notAssessed(), tables.warnings(), tables.stations())
                .forEach(pages::section);
        Particulars.of(subject).forEach(pages::section);
        PdfView.authorisation(subject, pages);
        check.failedAndListed().forEach(this::forOwner);
        pages.endMark();
    }

    private void front() {
        pages.title(subject.title());
        letterhead();
        pages.paragraph("Calls sent: " + check.period() + ". Judged by " + edition() + ".", 9, PdfPages.MUTED);
        pages.banner(subject.outcome().verdict(), check.cutOff(), String.join("\n", check.summary()));
        for (Table table : List.of(tables.failed(), tables.ofUnknownSenders(), tables.unread())) {
            if (table.hasRows()) {
                pages.subheading(table.title());
                pages.table(table);
            }
        }
        pages.paragraph(
                (check.audit().failed().isEmpty()
                                ? ""
                                : "Each station that failed has a page of its own at the end, for its owner. It may have been built to another edition: its page says if one would allow the call. ")
                        + "The results relate only to the calls heard. Every call is in results.csv.",
                8,
                PdfPages.MUTED);
    }

    private void forOwner(StationVerdict station) {
        pages.sheet("DSC station " + Text.line(station.identity()));
        letterhead();
        pages.banner(
                Verdict.FAIL,
                false,
                "Digital Selective Calling (DSC) calls with this identity broke "
                        + Text.count(station.broken().size(), "rule")
                        + " of the standard. A receiver may ignore or misread such a call.");
        pages.table(Particulars.facts(
                "",
                List.of(
                        new Fact("Identity (MMSI)", station.identity()),
                        new Fact("Flag state", station.flagState()),
                        new Fact(
                                "Calls heard",
                                station.calls().total() + " (" + station.calls().describe() + ")"),
                        new Fact("Judged by", edition()),
                        new Fact(
                                "Report",
                                subject.run().id() + ", issued "
                                        + Particulars.time(subject.run().finished())))));
        for (BrokenRule rule : station.broken()) {
            Table finding = tables.finding(station, rule);
            pages.subheading(Text.line(finding.title()));
            pages.table(finding);
        }
        pages.subheading("What to do");
        pages.paragraph(
                "Show this page to whoever services the radio. The laboratory keeps the audio of each call. The identity is the one that the radio sent, and a radio can be set to another station's."
                        + (FlagStates.namesOneStation(station.identity())
                                ? ""
                                : " This one is not of a form that is given to a station, so several radios may share it."),
                8,
                PdfPages.INK);
    }

    private void letterhead() {
        if (!laboratory.name().isBlank()) {
            pages.paragraph(laboratory.name(), 13, PdfPages.INK);
        }
        if (!laboratory.address().isBlank()) {
            pages.paragraph(laboratory.address(), 9, PdfPages.MUTED);
        }
    }

    private String edition() {
        String id = CheckSettings.of(subject.run()).edition();
        return id.equals("any")
                ? "any edition of ITU-R M.493"
                : id.startsWith("m493") ? id.replace("m493", "ITU-R M.493") : "the " + id + " edition";
    }
}
