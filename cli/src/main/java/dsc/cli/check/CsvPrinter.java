package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallCsv;
import dsc.protocol.Call;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One row a call: the columns of {@code dsc decode}, then the verdict and the rules behind it. */
record CsvPrinter(PrintWriter out) implements VerdictPrinter {
    private static final List<String> COLUMNS =
            List.of("verdict", "failed", "clauses", "inconclusive", "notes", "not_assessed", "reason");

    @Override
    public void begin() {
        row(CallCsv.header(), COLUMNS);
    }

    @Override
    public void call(RecordedCall heard, CallVerdict verdict) {
        row(CallCsv.cells(heard, verdict.edition()), cells(verdict));
    }

    @Override
    public void symbols(CallVerdict verdict) {
        Call call = verdict.assessment().call();
        row(List.of("band", "symbols", "summary"), COLUMNS);
        row(List.of(call.band().id(), call.toString(), verdict.summary()), cells(verdict));
    }

    private void row(List<String> call, List<String> verdict) {
        out.println(CallCsv.line(Stream.concat(call.stream(), verdict.stream()).toList()));
    }

    private static List<String> cells(CallVerdict verdict) {
        return List.of(
                verdict.outcome().name(),
                list(verdict, Outcome.FAIL, Finding::rule),
                list(verdict, Outcome.FAIL, Finding::clause),
                list(verdict, Outcome.INCONCLUSIVE, Finding::rule),
                list(verdict, Outcome.NOTE, Finding::rule),
                list(verdict, Outcome.NOT_ASSESSED, Finding::rule),
                verdict.reason());
    }

    private static String list(CallVerdict verdict, Outcome outcome, Function<Finding, String> part) {
        return verdict.with(outcome).stream().map(part).distinct().collect(Collectors.joining("; "));
    }
}
