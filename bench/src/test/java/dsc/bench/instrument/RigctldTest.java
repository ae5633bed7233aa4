package dsc.bench.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.io.Endpoint;
import dsc.bench.io.Streams;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RigctldTest {
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final List<String> commands = new CopyOnWriteArrayList<>();

    RigctldTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        server.close();
    }

    @Test
    void theDataInputIsKeyedInADataMode() {
        work(Rigctld.Input.DATA, Map.of());
        assertThat(commands).containsExactly("F 2185800", "M PKTUSB 2400", "T 3", "T 0");
    }

    @Test
    void theMicrophoneIsKeyedOnRequest() {
        work(Rigctld.Input.MIC, Map.of());
        assertThat(commands).containsExactly("F 2185800", "M USB 2400", "T 1", "T 0");
    }

    @Test
    void aRigWithoutADataModeIsWorkedPlainly() {
        work(Rigctld.Input.DATA, Map.of("M PKTUSB 2400", "RPRT -1", "T 3", "RPRT -11"));
        assertThat(commands).containsSubsequence("M USB 2400", "T 1");
    }

    @Test
    void aDaemonThatWantsAVfoIsGivenOne() {
        work(Rigctld.Input.DATA, Map.of("\\chk_vfo", "1"));
        assertThat(commands).contains("F currVFO 2185800", "T currVFO 0");
    }

    @Test
    void aRefusalSaysWhatToDo() {
        assertThatThrownBy(() -> work(Rigctld.Input.MIC, Map.of("T 1", "RPRT -1")))
                .hasMessageContaining("start it with a PTT type");
    }

    private void work(Rigctld.Input input, Map<String, String> replies) {
        Threads.start("rig", () -> serve(replies));
        try (Rigctld rig = new Rigctld(new Endpoint(Endpoint.LOOPBACK, server.getLocalPort()), input)) {
            rig.tune(2_187_500);
            rig.key(true);
            rig.key(false);
        }
    }

    private void serve(Map<String, String> replies) {
        try (Socket socket = server.accept()) {
            while (true) {
                String line = Streams.line(socket.getInputStream(), 80).strip();
                boolean question = line.startsWith("\\");
                if (!question) {
                    commands.add(line);
                }
                socket.getOutputStream()
                        .write((replies.getOrDefault(line, question ? "0" : "RPRT 0") + "\n")
                                .getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException e) {
            // The client has left.
        }
    }
}
