package dsc.bench.lockstep;

import dsc.bench.io.BenchException;
import dsc.bench.io.ChildProgram;
import dsc.bench.io.Endpoint;
import dsc.bench.io.Streams;
import dsc.bench.io.Threads;
import dsc.protocol.text.Plain;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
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
    private static final int RETRY_MS = 100;

    /** A program that the harness starts, and speaks to on its standard input and output. */
    public static Peer start(List<String> command, Path folder) {
        String name = "the program " + command.get(0);
        ChildProgram program =
                new ChildProgram(name, new ProcessBuilder(command).directory(folder.toFile()), System.err);
        Process process = program.process();
        return new Peer(
                name, process.getInputStream(), process.getOutputStream(), program::ending, () -> program.close(1));
    }

    /** Over TCP. Keeps trying for a time, since a CI job starts both ends at once. */
    public static Peer connect(Endpoint endpoint, double patienceS) {
        double deadline = Threads.now() + patienceS;
        while (true) {
            Socket socket = new Socket();
            try {
                socket.connect(endpoint.address(), millis(patienceS));
                return over(socket, endpoint);
            } catch (IOException e) {
                if (!(e instanceof ConnectException) || Threads.now() > deadline) {
                    throw new BenchException("cannot connect to " + endpoint + ": " + e.getMessage(), e);
                }
                Threads.sleep(RETRY_MS);
            }
        }
    }

    /**
     * Listens until one peer connects.
     *
     * @param patienceS 0 waits without end
     * @param listening is told the address, which has a port of the system's choice where 0 was asked for
     */
    public static Peer accept(Endpoint endpoint, double patienceS, Consumer<Endpoint> listening) {
        try (ServerSocket server = new ServerSocket()) {
            server.bind(endpoint.address());
            server.setSoTimeout(millis(patienceS));
            Endpoint bound = new Endpoint(endpoint.host(), server.getLocalPort());
            listening.accept(bound);
            return over(server.accept(), bound);
        } catch (SocketTimeoutException e) {
            throw new BenchException(
                    "nothing connected to " + endpoint + " within " + Plain.number(patienceS) + " s", e);
        } catch (IOException e) {
            throw new BenchException("cannot listen on " + endpoint + ": " + e.getMessage(), e);
        }
    }

    private static Peer over(Socket socket, Endpoint endpoint) throws IOException {
        socket.setTcpNoDelay(true);
        InputStream in = new BufferedInputStream(socket.getInputStream());
        String name = "the program at " + endpoint;
        return new Peer(name, in, socket.getOutputStream(), () -> "closed the connection", () -> Streams.close(socket));
    }

    private static int millis(double seconds) {
        return (int) Math.ceil(seconds * 1000);
    }

    @Override
    public void close() {
        closer.run();
    }
}
