package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.io.Endpoint;
import dsc.bench.io.Threads;
import dsc.cli.bench.Programs.Running;
import dsc.evidence.Result;
import dsc.evidence.folder.RunFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The shipped null-sink bench, on sinks, pseudo-terminals and a dummy rig of one test's own. */
final class VirtualBench implements AutoCloseable {
    final Programs programs;
    final String toRadio = "up" + UUID.randomUUID();
    final String fromRadio = "down" + UUID.randomUUID();
    final Running cable;

    private final Path folder;
    private final List<String> sinks = new ArrayList<>();
    private final int rigPort;
    private String preloaded = "";

    VirtualBench(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        programs = new Programs(folder);
        for (String sink : List.of(toRadio, fromRadio)) {
            sinks.add(programs.run(
                    "pactl load-module module-null-sink norewinds=1 rate=48000 format=s16le sink_name=" + sink));
        }
        cable = programs.start("socat pty,rawer,link=dsc-bench pty,rawer,link=dsc-radio");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            rigPort = free.getLocalPort();
        }
        programs.start("rigctld -m 1 -P RIG -T " + Endpoint.LOOPBACK + " -t " + rigPort);
        assertThat(Threads.until(() -> Files.exists(radioPort()) && rig("t").equals("0"), Programs.PATIENCE_S))
                .isTrue();
    }

    Path radioPort() {
        return folder.resolve("dsc-radio");
    }

    /** The harness's bench file, keyed and tuned by the dummy rig. */
    String file() throws IOException {
        String rig = "driver = 'rigctld'\naddress = " + rigPort + "\n";
        return shipped("null-sinks.toml") + "[tuning]\n" + rig + "[ptt]\n" + rig;
    }

    /** The same with nobody at the controls, so that no radio need be there. */
    String unattended() throws IOException {
        return file().replace("\"sentences\"", "\"none\"");
    }

    /** From now on the port has RTS and DTR, whose changes the harness's process prints. */
    void addModemLines() throws IOException, InterruptedException {
        preloaded = programs.library("modem-lines");
    }

    Running switchOnRadio(Object... args) throws IOException {
        return start(fromRadio, toRadio, shipped("null-sinks-radio.toml"), Programs.dsc("simulate"), args)
                .awaitPrinting("is on");
    }

    Running run(String benchFile, Object... args) throws IOException {
        return start(toRadio, fromRadio, benchFile, Programs.dsc("run", "--out", runFolder()), args);
    }

    Running start(String sink, String heard, String benchFile, List<String> dsc, Object... args) throws IOException {
        List<String> command = new ArrayList<>(dsc);
        command.add("--bench=" + Files.writeString(Files.createTempFile(folder, "bench", ".toml"), benchFile));
        List.of(args).forEach(arg -> command.add(String.valueOf(arg)));
        return programs.start(
                Map.of("PULSE_SINK", sink, "PULSE_SOURCE", heard + ".monitor", "LD_PRELOAD", preloaded), command);
    }

    Path runFolder() {
        return folder.resolve("run");
    }

    List<Result> results() {
        return RunFolder.open(runFolder()).results();
    }

    void awaitKeyed(Running run) {
        Threads.until(() -> rig("t").equals("1") || !run.process().isAlive(), Programs.PATIENCE_S);
        assertThat(rig("t")).as(run::printed).isEqualTo("1");
    }

    /** What the dummy rig answers to a question; empty while it is starting. */
    String rig(String question) {
        Threads.sleep(100);
        try (Socket socket = new Socket(Endpoint.LOOPBACK, rigPort)) {
            socket.getOutputStream().write((question + "\n").getBytes(StandardCharsets.US_ASCII));
            return String.valueOf(
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                            .readLine());
        } catch (IOException e) {
            return "";
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        // Asked politely, socat takes its links away.
        cable.process().destroy();
        cable.process().waitFor();
        programs.close();
        for (String sink : sinks) {
            programs.run("pactl unload-module " + sink);
        }
    }

    /** With slack for a shared machine, which can stop for a second. */
    private String shipped(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("dsc.root"), "fixtures", "benches", name))
                .replace("/tmp/", folder + "/")
                .replace("[sound]", "[sound]\nbuffer_ms = 1500");
    }
}
