package dsc.bench.checkup;

/**
 * What one trial of the bench showed.
 *
 * @param remedy how to mend it, or how to make the trial possible; empty when all is well
 */
public record BenchFinding(Status status, String item, String observed, String remedy) {
    public enum Status {
        OK,
        MEND,
        UNTRIED
    }

    static BenchFinding ok(String item, String observed) {
        return new BenchFinding(Status.OK, item, observed, "");
    }

    static BenchFinding mend(String item, String observed, String remedy) {
        return new BenchFinding(Status.MEND, item, observed, remedy);
    }

    static BenchFinding untried(String item, String observed, String remedy) {
        return new BenchFinding(Status.UNTRIED, item, observed, remedy);
    }

    /** From a driver's message, which gives the cause and then, after a semicolon, the remedy. */
    static BenchFinding broken(String item, RuntimeException cause) {
        return broken(item, String.valueOf(cause.getMessage()));
    }

    static BenchFinding broken(String item, String message) {
        String[] parts = message.split("; ", 2);
        return mend(
                item, parts[0], parts.length > 1 ? parts[1] : "check that it is there, and its name in the bench file");
    }
}
