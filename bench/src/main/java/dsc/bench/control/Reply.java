package dsc.bench.control;

/**
 * The outcome of a request.
 *
 * @param value what was read, in the form that {@link Readout} gives; or why not, in words
 * @param retries how often an operator began the step again
 */
public record Reply(Status status, String value, int retries) {
    /** The first three are the radio's doing, the last is the bench's. */
    public enum Status {
        OK,
        /** The radio shows a warning and waits. */
        WARNED,
        /** The radio does not offer this. */
        REFUSED,
        /** Nobody on this bench can do it, or the operator skipped it. */
        UNAVAILABLE
    }

    public Reply(Status status, String value) {
        this(status, value, 0);
    }
}
