package dsc.bench.lockstep;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A program that the harness starts, and speaks to on its standard input and output. */
public final class ProgramPeer {
    private static final double GRACE_S = 1;
    private static final int LAST_WORDS = 300;

    private final Process process;
    private final Thread messages;
    private volatile String lastWords = "";

    private ProgramPeer(Process process) {
        this.process = process;
        this.messages = Threads.start("program messages", this::passOnMessages);
    }

    public static Peer start(List<String> command, Path folder) {
        String name = "the program " + command.get(0);
        try {
            ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
            Process process = builder.start();
            ProgramPeer program = new ProgramPeer(process);
            return new Peer(name, process.getInputStream(), process.getOutputStream(), program::ending, program::close);
        } catch (IOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new BenchException(name + " cannot be started: " + cause.getMessage(), e);
        }
    }

    private String ending() {
        if (!Threads.until(() -> !process.isAlive(), 2 * GRACE_S)) {
            return "closed the stream";
        }
        Threads.join(messages, GRACE_S);
        String said = lastWords.strip().replaceAll("\\s+", " ");
        return "ended with exit code " + process.exitValue() + (said.isEmpty() ? "" : "; it last wrote: " + said);
    }

    private void close() {
        List<ProcessHandle> children = process.descendants().toList();
        // Closing blocks while a write to a hung program does, so it gets a thread of its own.
        Threads.join(Threads.start("program end", this::askToEnd), GRACE_S);
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private void askToEnd() {
        try {
            process.getOutputStream().close();
            process.waitFor();
        } catch (IOException | InterruptedException e) {
            process.toHandle().destroy();
        }
    }

    private void passOnMessages() {
        byte[] bytes = new byte[4096];
        try (InputStream errors = process.getErrorStream()) {
            for (int count = errors.read(bytes); count >= 0; count = errors.read(bytes)) {
                System.err.write(bytes, 0, count);
                String words = lastWords + new String(bytes, 0, count, StandardCharsets.UTF_8);
                lastWords = words.substring(Math.max(0, words.length() - LAST_WORDS));
            }
        } catch (IOException e) {
            lastWords = "";
        }
    }
}
