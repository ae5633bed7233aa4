package dsc.bench.io;

/** The bench broke. It gives ERROR with this message, never a verdict on the radio. */
public class BenchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BenchException(String message) {
        super(message);
    }

    public BenchException(String message, Throwable cause) {
        super(message, cause);
    }
}
