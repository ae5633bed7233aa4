package dsc.bench.lockstep;

import java.io.InputStream;
import java.io.OutputStream;

/** The other end of a stream. */
public interface Peer extends AutoCloseable {
    /** What to call it in a message. */
    String name();

    InputStream in();

    OutputStream out();

    /** Why the stream ended, as words that follow the name. */
    String ending();

    /** Ends it, whatever it is doing. */
    @Override
    void close();
}
