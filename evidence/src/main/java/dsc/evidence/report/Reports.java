package dsc.evidence.report;

import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.RunFolder;
import java.util.List;

/** Renders a run's views and hashes the folder. */
public final class Reports {
    private Reports() {}

    /** Publishes a run that was just closed, and returns warnings for the user. */
    public static List<String> publish(RunFolder folder) {
        Hashes.seal(folder);
        return List.of();
    }
}
