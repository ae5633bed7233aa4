package dsc.evidence.folder;

import dsc.evidence.Counts;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Verdict;
import java.util.List;

/** The content of {@code run.json}. */
record RunFile(
        int format,
        Verdict verdict,
        String reason,
        Counts counts,
        Counts advisory,
        List<String> missing,
        Run run,
        List<Result> results) {
    static final int FORMAT = 1;

    /** Just the version, which is read before anything is assumed about the rest. */
    record Version(int format) {}

    static RunFile of(Run run, List<Result> results) {
        Outcome outcome = Outcome.of(run, results);
        return new RunFile(
                FORMAT,
                outcome.verdict(),
                outcome.reason(),
                outcome.counts(),
                outcome.advisory(),
                outcome.missing(),
                run,
                results.stream().map(Result::withoutTimeline).toList());
    }
}
