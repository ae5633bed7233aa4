package dsc.bench.io;

/** A fault that spoils the scenario it fell in, and leaves the link working. */
public final class Glitch extends BenchException {
    private static final long serialVersionUID = 1;

    public Glitch(String message) {
        super(message);
    }
}
