package dsc.bench.serial;

/** A serial port. Nothing here waits for the device; a port that has gone throws {@link dsc.bench.io.BenchException}. */
public interface Port extends AutoCloseable {
    /** An output of the port that can key a transmitter. */
    enum Line {
        RTS,
        DTR
    }

    /** Queues bytes, one character each, to go out no earlier than a time on the wall clock. */
    void send(String bytes, double notBeforeS);

    /** Takes the bytes that had come in by a time on the wall clock. */
    String receivedBy(double timeS);

    void set(Line line, boolean high);

    /** Throws if the port has gone. */
    void check();

    /** Gives queued bytes a moment to go out, then closes. */
    @Override
    void close();
}
