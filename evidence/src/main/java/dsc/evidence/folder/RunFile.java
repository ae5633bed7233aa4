package dsc.evidence.folder;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dsc.evidence.Basis;
import dsc.evidence.Counts;
import dsc.evidence.ListedAttempt;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code run.json}. What release 1.0.0 did not write is nullable.
 *
 * @param attempts those of the scenarios that were played more than once
 */
record RunFile(
        int format,
        Verdict verdict,
        String reason,
        @Nullable Boolean complete,
        Counts counts,
        Counts advisory,
        @JsonProperty("annex_1") @Nullable Counts annex1,
        @JsonProperty("annexes_3_and_4") @Nullable Counts annexes3And4,
        List<String> missing,
        Run run,

        @JsonDeserialize(contentUsing = Json.ResultReader.class)
        List<Result> results,

        @Nullable List<ListedAttempt> attempts) {
    static final int FORMAT = 1;

    /** Just the version, which is read before anything is assumed about the rest. */
    record Version(int format) {}

    RunFile listing(List<Result> others) {
        return new RunFile(
                format,
                verdict,
                reason,
                complete,
                counts,
                advisory,
                annex1,
                annexes3And4,
                missing,
                run,
                others,
                attempts);
    }

    static RunFile of(Run run, List<Result> results, List<ListedAttempt> attempts) {
        Outcome outcome = Outcome.of(run, results);
        return new RunFile(
                FORMAT,
                outcome.verdict(),
                outcome.reason(),
                outcome.completeness() == null ? null : !outcome.partial(),
                outcome.counts(),
                outcome.advisory(),
                outcome.byBasis().get(Basis.ANNEX_1),
                outcome.byBasis().get(Basis.ANNEXES_3_AND_4),
                outcome.missing(),
                run,
                results.stream().map(Result::withoutTimeline).toList(),
                attempts);
    }
}
