package dsc.bench.operator;

/**
 * Something that the operator is told, and that needs no answer.
 *
 * @param seconds from now until the end of a wait or a time limit; else 0
 */
public record Announcement(Kind kind, String text, double seconds) {
    public enum Kind {
        REMARK,
        /** A call from the radio, in words. */
        HEARD,
        /** A wait has begun; with no text, it is over. */
        WAIT,
        /** A step with a time limit lies ahead; with no text, none does. */
        AHEAD,
        /** The time limit of the next prompt. */
        DUE,
        /** The operator, who may have left, is wanted at the radio. */
        CALL_BACK,
        RESULT,
        FINISHED
    }

    Announcement(Kind kind, String text) {
        this(kind, text, 0);
    }
}
