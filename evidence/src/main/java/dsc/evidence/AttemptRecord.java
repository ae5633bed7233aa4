package dsc.evidence;

import java.time.Instant;
import java.util.List;

/**
 * One playing of a scenario, by the wall clock. It is kept apart from the result, which repeats exactly with its seed.
 *
 * @param number from 1, in the order played
 * @param reason why the scenario was played again; empty the first time
 */
public record AttemptRecord(int number, Instant started, Instant ended, String reason, List<OperatorNote> notes) {
    public AttemptRecord {
        notes = List.copyOf(notes);
    }
}
