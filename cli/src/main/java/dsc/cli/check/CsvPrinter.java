package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallCsv;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One row a call: the columns of {@code dsc decode}, then the verdict and the rules behind it. */
final class CsvPrinter implements Printer {
    private static final List<String> COLUMNS =
            List.of("verdict", "failed", "clauses", "inconclusive", "notes", "not_assessed", "reason");

    private final PrintWriter out;
    private final Edition edition;

    CsvPrinter(PrintWriter out, Edition edition) {
        this.out = out;
        this.edition = edition;
    }

    @Override
    public void begin() {
        row(CallCsv.header(), COLUMNS);
    }

    @Override
    public void call(RecordedCall heard, Assessment assessment) {
        row(CallCsv.cells(heard, edition), cells(assessment));
    }

    @Override
    public void symbols(Assessment assessment) {
        Call call = assessment.call();
        row(List.of("band", "symbols", "summary"), COLUMNS);
        row(List.of(call.band().id(), call.toString(), call.summary(edition)), cells(assessment));
    }

    private void row(List<String> call, List<String> verdict) {
        out.println(CallCsv.line(Stream.concat(call.stream(), verdict.stream()).toList()));
    }

    private static List<String> cells(Assessment assessment) {
        return List.of(
                assessment.verdict().name(),
                list(assessment, Outcome.FAIL, Finding::rule),
                list(assessment, Outcome.FAIL, Finding::clause),
                list(assessment, Outcome.INCONCLUSIVE, Finding::rule),
                list(assessment, Outcome.NOTE, Finding::rule),
                list(assessment, Outcome.NOT_ASSESSED, Finding::rule),
                Findings.reason(assessment));
    }

    private static String list(Assessment assessment, Outcome outcome, Function<Finding, String> part) {
        return Findings.with(assessment, outcome).stream().map(part).distinct().collect(Collectors.joining("; "));
    }
}
