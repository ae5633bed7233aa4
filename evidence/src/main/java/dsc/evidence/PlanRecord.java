package dsc.evidence;

import java.util.List;

/**
 * The plan that a run names, however little of it was selected.
 *
 * @param scenarios all that it has for this radio and that are not advisory
 */
public record PlanRecord(String name, List<Due> scenarios) {
    public PlanRecord {
        scenarios = List.copyOf(scenarios);
    }

    /** The name of a soak's sequence, which is all that a soak is held to. */
    public static final String SOAK = "soak";

    /** Goes before the name of a plan whose features lack or change published ones. */
    public static final String CUSTOM = "custom-";

    /** A scenario that must be judged for the run to be complete. */
    public record Due(String id, String title, List<String> clauses) {}
}
