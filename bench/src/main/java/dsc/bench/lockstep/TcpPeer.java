package dsc.bench.lockstep;

import dsc.bench.io.BenchException;
import dsc.bench.io.Endpoint;
import dsc.bench.io.Threads;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.function.Consumer;

/** A peer over TCP. Either end may be the one that listens. */
public final class TcpPeer implements Peer {
    private static final int RETRY_MS = 100;

    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;
    private final String name;

    private TcpPeer(Socket socket, Endpoint endpoint) throws IOException {
        socket.setTcpNoDelay(true);
        this.socket = socket;
        this.in = new BufferedInputStream(socket.getInputStream());
        this.out = socket.getOutputStream();
        this.name = "the program at " + endpoint;
    }

    /** Keeps trying for a time, since a CI job starts both ends at once. */
    public static TcpPeer to(Endpoint endpoint, double patienceS) {
        double deadline = Threads.now() + patienceS;
        while (true) {
            Socket socket = new Socket();
            try {
                socket.connect(endpoint.address(), millis(patienceS));
                return new TcpPeer(socket, endpoint);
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
    public static TcpPeer accept(Endpoint endpoint, double patienceS, Consumer<Endpoint> listening) {
        try (ServerSocket server = new ServerSocket()) {
            server.bind(endpoint.address());
            server.setSoTimeout(millis(patienceS));
            Endpoint bound = new Endpoint(endpoint.host(), server.getLocalPort());
            listening.accept(bound);
            return new TcpPeer(server.accept(), bound);
        } catch (SocketTimeoutException e) {
            throw new BenchException(
                    "nothing connected to " + endpoint + " within " + Threads.plain(patienceS) + " s", e);
        } catch (IOException e) {
            throw new BenchException("cannot listen on " + endpoint + ": " + e.getMessage(), e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream in() {
        return in;
    }

    @Override
    public OutputStream out() {
        return out;
    }

    @Override
    public String ending() {
        return "closed the connection";
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // The connection is gone, which is what was wanted.
        }
    }

    private static int millis(double seconds) {
        return (int) Math.ceil(seconds * 1000);
    }
}
