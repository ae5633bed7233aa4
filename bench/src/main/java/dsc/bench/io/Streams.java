package dsc.bench.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** What drivers do alike with sockets and pipes. */
public final class Streams {
    private Streams() {}

    /** Reads up to a line feed, or so many bytes. Anything that cannot be printed becomes a question mark. */
    public static String line(InputStream in, int longest) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n' && line.length() < longest; c = in.read()) {
            if (c < 0) {
                throw new EOFException("it closed the connection");
            }
            line.append(c == '\r' ? ' ' : c < ' ' || c > '~' ? '?' : (char) c);
        }
        return line.toString();
    }

    public static void close(@Nullable Closeable stream) {
        try {
            if (stream != null) {
                stream.close();
            }
        } catch (IOException e) {
            // It is gone, which is what was wanted.
        }
    }
}
