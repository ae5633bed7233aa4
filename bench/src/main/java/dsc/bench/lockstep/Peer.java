package dsc.bench.lockstep;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;

/**
 * The other end of a stream.
 *
 * @param name what to call it in a message
 * @param ending why the stream ended, as words that follow the name
 * @param closer ends it, whatever it is doing
 */
public record Peer(String name, InputStream in, OutputStream out, Supplier<String> ending, Runnable closer)
        implements AutoCloseable {
    @Override
    public void close() {
        closer.run();
    }
}
