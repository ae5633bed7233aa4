package dsc.evidence.report;

import dsc.evidence.MadeBy;
import dsc.evidence.RunFolderException;
import dsc.evidence.folder.Integrity;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import java.util.ArrayList;
import java.util.List;

/**
 * All that can be checked in a run folder without replaying it: the hashes, that the record agrees with itself, and
 * that the views say what the record says.
 *
 * @param notes what could not be checked, which is no sign of forgery
 */
public record Audit(List<Problem> problems, List<String> notes) {
    /** Audits a folder as the given version of the harness. Of an unknown version's views nothing can be said. */
    public static Audit of(RunFolder folder, String harness) {
        MadeBy madeBy = MadeBy.of(folder.run(), harness);
        Audit audit = new Audit(new ArrayList<>(Integrity.ofHashes(folder)), new ArrayList<>());
        List<Problem> record = Integrity.ofRecord(folder);
        audit.problems.addAll(record);
        if (record.isEmpty() && folder.run().finished() != null && madeBy != MadeBy.UNKNOWN_VERSION) {
            try {
                new ViewAudit(folder, madeBy).addTo(audit);
            } catch (RunFolderException e) {
                audit.problems.add(new Problem("reports", "cannot be checked: " + e.getMessage()));
            }
        }
        return audit;
    }
}
