package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallText;
import dsc.modem.HeardCall;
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
final class TextPrinter implements VerdictPrinter {
    private final PrintWriter out;
    /** Why a rule is not assessed is the same for call after call, so it is said once. */
    private final Set<String> explained = new HashSet<>();

    TextPrinter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void call(RecordedCall heard, CallVerdict verdict) {
        out.println(
                verdict.outcome() + " " + CallText.place(heard) + ": " + CallText.summary(heard, verdict.edition()));
        if (verdict.outcome() != Outcome.PASS) {
            CallText.details(heard).forEach(out::println);
        }
        findings(verdict, heard.call());
        out.println();
    }

    @Override
    public void symbols(CallVerdict verdict) {
        out.println(verdict.outcome() + " " + verdict.summary());
        findings(verdict, null);
    }

    private void findings(CallVerdict verdict, @Nullable HeardCall call) {
        for (Finding finding : verdict.with(Outcome.FAIL)) {
            out.println("  FAIL [" + finding.rule() + "] " + finding.message());
            out.println("    Expected  " + finding.expected());
            out.println("    Observed  " + finding.observed());
            if (call != null) {
                out.printf(Locale.ROOT, "    Audio     at %.3f s%n", CallVerdict.timeOf(finding, call));
            }
            out.println("    Clause    " + finding.clause());
        }
        Set<String> said = new HashSet<>();
        for (Finding finding : verdict.with(Outcome.INCONCLUSIVE)) {
            if (said.add(finding.message())) {
                line("INCONCLUSIVE", finding, finding.message());
            }
        }
        verdict.with(Outcome.NOTE).forEach(finding -> line("note", finding, finding.message()));
        List<String> asBefore = new ArrayList<>();
        for (Finding finding : verdict.with(Outcome.NOT_ASSESSED)) {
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
