package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallText;
import dsc.modem.HeardCall;
import dsc.protocol.Edition;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Verdicts for a person to read. Rules that held are left out. */
final class TextPrinter implements Printer {
    private final PrintWriter out;
    private final Edition edition;
    /** Why a rule is not assessed is the same for call after call, so it is said once. */
    private final Set<String> explained = new HashSet<>();

    TextPrinter(PrintWriter out, Edition edition) {
        this.out = out;
        this.edition = edition;
    }

    @Override
    public void call(RecordedCall heard, Assessment assessment) {
        out.println(assessment.verdict() + " " + CallText.place(heard) + ": " + CallText.summary(heard, edition));
        if (assessment.verdict() != Outcome.PASS) {
            CallText.details(heard).forEach(out::println);
        }
        findings(assessment, heard.call());
        out.println();
    }

    @Override
    public void symbols(Assessment assessment) {
        out.println(assessment.verdict() + " " + assessment.call().summary(edition));
        findings(assessment, null);
    }

    private void findings(Assessment assessment, @Nullable HeardCall call) {
        for (Finding finding : Findings.with(assessment, Outcome.FAIL)) {
            out.println("  FAIL [" + finding.rule() + "] " + finding.message());
            out.println("    Expected  " + finding.expected());
            out.println("    Observed  " + finding.observed());
            if (call != null) {
                out.printf(Locale.ROOT, "    Audio     at %.3f s%n", Findings.timeOf(finding, call));
            }
            out.println("    Clause    " + finding.clause());
        }
        Set<String> said = new HashSet<>();
        for (Finding finding : Findings.with(assessment, Outcome.INCONCLUSIVE)) {
            if (said.add(finding.message())) {
                line("INCONCLUSIVE", finding, finding.message());
            }
        }
        Findings.with(assessment, Outcome.NOTE).forEach(finding -> line("note", finding, finding.message()));
        List<String> asBefore = new ArrayList<>();
        for (Finding finding : Findings.with(assessment, Outcome.NOT_ASSESSED)) {
            if (explained.add(finding.rule())) {
                line("not assessed", finding, finding.observed() + "; " + finding.message());
            } else {
                asBefore.add(finding.rule());
            }
        }
        if (!asBefore.isEmpty()) {
            out.println("  not assessed, as above: " + String.join(", ", asBefore));
        }
    }

    private void line(String kind, Finding finding, String text) {
        out.println("  " + kind + " [" + finding.rule() + "] " + text + " (" + finding.clause() + ")");
    }
}
