package dsc.bench.sdr.driver;

import dsc.bench.io.Streams;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Optional;

/** One end of the connection between the harness and the driver's process. */
public final class MessagePipe {
    private static final ObjectInputFilter OURS =
            ObjectInputFilter.Config.createFilter("dsc.bench.sdr.driver.*;java.lang.*;java.util.*;!*");

    private final ObjectOutputStream out;
    private final ObjectInputStream in;

    public MessagePipe(InputStream in, OutputStream out) throws IOException {
        this.out = new ObjectOutputStream(new BufferedOutputStream(out));
        this.out.flush();
        this.in = new ObjectInputStream(new BufferedInputStream(in));
        this.in.setObjectInputFilter(OURS);
    }

    /** Any thread may write. An end that has gone is noticed by reading. */
    public synchronized void write(DriverMessage message) {
        try {
            out.writeObject(message);
            // Otherwise the stream would remember every message.
            out.reset();
            out.flush();
        } catch (IOException e) {
            Streams.close(out);
        }
    }

    /** Empty once the other end has gone. */
    public Optional<DriverMessage> read() {
        try {
            return Optional.of((DriverMessage) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
