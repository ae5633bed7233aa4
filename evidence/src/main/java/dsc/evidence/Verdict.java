package dsc.evidence;

/** What a result says about a requirement, from the gravest down. */
public enum Verdict {
    /** The radio broke the requirement. */
    FAIL,
    /** The bench or the harness broke. */
    ERROR,
    /** It cannot be told on this bench. */
    INCONCLUSIVE,
    /** The requirement applies, but this bench cannot try it. */
    NOT_RUN,
    PASS,
    /** By the radio file, the requirement does not apply. */
    NOT_APPLICABLE;

    /** Whether the radio was found to meet the requirement or to break it. */
    public boolean judged() {
        return this == PASS || this == FAIL;
    }

    /** The graver of the two. */
    public Verdict worst(Verdict other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
