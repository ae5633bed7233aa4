package dsc.bench.checkup;

/**
 * What one trial of the bench showed.
 *
 * @param remedy how to mend it, or how to make the trial possible; empty when all is well
 */
public record Finding(Status status, String item, String observed, String remedy) {
    public enum Status {
        OK,
        MEND,
        UNTRIED
    }

    static Finding ok(String item, String observed) {
        return new Finding(Status.OK, item, observed, "");
    }

    static Finding mend(String item, String observed, String remedy) {
        return new Finding(Status.MEND, item, observed, remedy);
    }

    static Finding untried(String item, String observed, String remedy) {
        return new Finding(Status.UNTRIED, item, observed, remedy);
    }

    /** From a driver's message, which gives the cause and then, after a semicolon, the remedy. */
    static Finding broken(String item, RuntimeException cause) {
        String[] parts = String.valueOf(cause.getMessage()).split("; ", 2);
        return mend(
                item, parts[0], parts.length > 1 ? parts[1] : "check that it is there, and its name in the bench file");
    }
}
