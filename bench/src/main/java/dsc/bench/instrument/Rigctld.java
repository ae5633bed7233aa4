package dsc.bench.instrument;

import dsc.bench.io.BenchException;
import dsc.bench.io.Endpoint;
import dsc.bench.io.Streams;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A transceiver behind Hamlib's daemon. */
public final class Rigctld implements Ptt.Keyer, BenchTuner, AutoCloseable {
    private static final int TIMEOUT_MS = 5000;
    private static final int LONGEST_REPLY = 80;
    private static final int SSB_WIDTH_HZ = 2400;
    private static final String DONE = "RPRT 0";
    /** Invalid, not implemented, rejected and not available: what a rig without a data input answers. */
    private static final Set<String> LACKING = Set.of("RPRT -1", "RPRT -4", "RPRT -9", "RPRT -11");

    private final Endpoint endpoint;
    private final Input input;
    private @Nullable Socket socket;
    private String vfo = "";

    /** Where the sound card's audio enters the transceiver. */
    public enum Input {
        /** Its data socket or USB. A rig that has no data mode is worked as for the microphone. */
        DATA,
        MIC
    }

    public Rigctld(Endpoint endpoint, Input input) {
        this.endpoint = endpoint;
        this.input = input;
    }

    @Override
    public void key(boolean on) {
        if (on) {
            forInput("T", "3", "1");
        } else {
            require("T", "0");
        }
    }

    @Override
    public void tune(long assignedHz) {
        require("F", Long.toString(BenchTuner.dialHz(assignedHz)));
        String mode = FrequencyPlan.bandOf(assignedHz) == Band.VHF ? "FM 0" : "USB " + SSB_WIDTH_HZ;
        forInput("M", "PKT" + mode, mode);
    }

    @Override
    public synchronized void close() {
        Streams.close(socket);
        socket = null;
    }

    private void forInput(String command, String data, String plain) {
        String reply = input == Input.DATA ? reply(command, data) : "";
        if (input == Input.MIC || LACKING.contains(reply)) {
            require(command, plain);
        } else {
            check(command, data, reply);
        }
    }

    private void require(String command, String value) {
        check(command, value, reply(command, value));
    }

    private void check(String command, String value, String reply) {
        if (!reply.equals(DONE)) {
            close();
            throw new BenchException("rigctld at " + endpoint + " answered \"" + command + " " + value + "\" with \""
                    + reply + "\"" + meaning(command, reply));
        }
    }

    private static String meaning(String command, String reply) {
        if (LACKING.contains(reply)) {
            return command.equals("T")
                    ? ": it cannot key the rig; start it with a PTT type, such as -P RIG"
                    : ": the rig does not take that; check its model (-m), and that it covers the frequency and the mode";
        }
        return switch (reply) {
            case "RPRT -5" -> ": the rig does not answer; switch it on, and check its cable and speed (-r, -s)";
            case "RPRT -6" -> ": the rig's port has failed; check its cable and its name (-r)";
            case "RPRT -8" -> ": the rig's answer makes no sense; check its model and speed (-m, -s)";
            default -> "; start it with -vvv to see why";
        };
    }

    private synchronized String reply(String command, String value) {
        boolean wasConnected = socket != null;
        try {
            Socket open = socket != null ? socket : connect();
            return ask(open, command + vfo + " " + value);
        } catch (IOException e) {
            close();
            if (!wasConnected) {
                throw new BenchException(
                        "rigctld at " + endpoint + " does not answer: " + e.getMessage()
                                + "; start it, and check its address in the bench file",
                        e);
            }
            // A release must get through even if the daemon was restarted meanwhile.
            return reply(command, value);
        }
    }

    private Socket connect() throws IOException {
        Socket open = new Socket();
        socket = open;
        open.setSoTimeout(TIMEOUT_MS);
        open.setTcpNoDelay(true);
        open.connect(endpoint.address(), TIMEOUT_MS);
        // Started with --vfo, it waits for one more word in each command.
        vfo = ask(open, "\\chk_vfo").matches("(CHKVFO )?1") ? " currVFO" : "";
        return open;
    }

    private static String ask(Socket open, String line) throws IOException {
        open.getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
        return Streams.line(open.getInputStream(), LONGEST_REPLY).strip();
    }
}
