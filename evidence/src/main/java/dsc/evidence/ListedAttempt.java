package dsc.evidence;

/**
 * An attempt at a scenario that was played more than once.
 *
 * @param entry its folder inside the run folder
 * @param finding why its verdict is not PASS
 * @param counts it gives the run its result; the other attempts are only kept
 */
public record ListedAttempt(
        String id, String entry, AttemptRecord attempt, Verdict verdict, String finding, boolean counts) {}
