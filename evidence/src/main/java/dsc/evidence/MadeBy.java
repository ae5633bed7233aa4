package dsc.evidence;

import java.util.List;

/** Which dsc made a run, as the one that reads it sees it. */
public enum MadeBy {
    /** Everything can be made again, byte for byte. */
    THIS_VERSION,
    /** Its verdicts can be earned again, and read out of its reports. Its wording may differ. */
    OTHER_RELEASE,
    UNKNOWN_VERSION;

    /** Every release whose runs this one can verify. A release adds itself. */
    public static final List<String> RELEASES = List.of("1.0.0", "1.1.0", "1.1.1");

    public static MadeBy of(Run run, String thisVersion) {
        if (run.harness().equals(thisVersion)) {
            return THIS_VERSION;
        }
        return RELEASES.contains(run.harness()) ? OTHER_RELEASE : UNKNOWN_VERSION;
    }
}
