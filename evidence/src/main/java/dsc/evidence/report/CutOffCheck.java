package dsc.evidence.report;

import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.evidence.station.StationAudit;
import java.util.stream.Stream;

/** Closes the record of a check that was killed, so that it can be reported, verified and signed. It can never pass. */
public final class CutOffCheck {
    /** The id of the result that says so. */
    public static final String RESULT = "unfinished-00001";

    private CutOffCheck() {}

    public static boolean is(RunFolder folder) {
        return folder.isCheck() && folder.run().finished() == null;
    }

    /** Returns the folder, ready to be published. */
    public static RunFolder close(RunFolder folder) {
        try (RunWriter writer = RunWriter.reopenCheck(folder)) {
            Result mark = Result.builder(RESULT, "The check did not reach the end of its input")
                    .feature("Check")
                    .build(Verdict.INCONCLUSIVE, "its record was closed by dsc report");
            Stream.concat(StationAudit.of(folder.results()).results().stream(), Stream.of(mark))
                    .filter(result -> folder.result(result.id()).isEmpty())
                    .forEach(writer::append);
            return writer.finish();
        }
    }
}
