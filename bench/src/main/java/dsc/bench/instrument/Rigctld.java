package dsc.bench.instrument;

import dsc.bench.io.BenchException;
import dsc.bench.io.Endpoint;
import dsc.bench.io.Streams;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A transceiver behind Hamlib's daemon. */
public final class Rigctld implements Ptt.Keyer, BenchTuner, AutoCloseable {
    private static final int TIMEOUT_MS = 5000;
    private static final int LONGEST_REPLY = 80;
    private static final int SSB_WIDTH_HZ = 2400;

    private final Endpoint endpoint;
    private @Nullable Socket socket;

    public Rigctld(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    @Override
    public void key(boolean on) {
        command(on ? "T 1" : "T 0");
    }

    @Override
    public void tune(long assignedHz) {
        command("F " + BenchTuner.dialHz(assignedHz));
        command(FrequencyPlan.bandOf(assignedHz) == Band.VHF ? "M FM 0" : "M USB " + SSB_WIDTH_HZ);
    }

    @Override
    public synchronized void close() {
        Streams.close(socket);
        socket = null;
    }

    private synchronized void command(String command) {
        boolean wasConnected = socket != null;
        String reply;
        try {
            reply = ask(command);
        } catch (IOException e) {
            close();
            if (!wasConnected) {
                throw new BenchException("rigctld at " + endpoint + " does not answer: " + e.getMessage(), e);
            }
            // A release must get through even if the daemon was restarted meanwhile.
            command(command);
            return;
        }
        if (!reply.equals("RPRT 0")) {
            close();
            throw new BenchException("rigctld at " + endpoint + " answered \"" + command + "\" with \"" + reply + "\"");
        }
    }

    private String ask(String command) throws IOException {
        if (socket == null) {
            socket = new Socket();
            socket.setSoTimeout(TIMEOUT_MS);
            socket.setTcpNoDelay(true);
            socket.connect(endpoint.address(), TIMEOUT_MS);
        }
        socket.getOutputStream().write((command + "\n").getBytes(StandardCharsets.US_ASCII));
        return Streams.line(socket.getInputStream(), LONGEST_REPLY).strip();
    }
}
