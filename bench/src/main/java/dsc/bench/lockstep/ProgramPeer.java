package dsc.bench.lockstep;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A program that the harness starts, and speaks to on its standard input and output. */
public final class ProgramPeer implements Peer {
    private static final double GRACE_S = 1;
    private static final int LAST_WORDS = 300;

    private final String name;
    private final Process process;
    private final Thread messages;
    private volatile String lastWords = "";

    private ProgramPeer(String name, Process process) {
        this.name = name;
        this.process = process;
        this.messages = Threads.start("program messages", this::passOnMessages);
    }

    public static ProgramPeer start(List<String> command, Path folder) {
        String name = "the program " + command.get(0);
        try {
            return new ProgramPeer(
                    name, new ProcessBuilder(command).directory(folder.toFile()).start());
        } catch (IOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new BenchException(name + " cannot be started: " + cause.getMessage(), e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream in() {
        return process.getInputStream();
    }

    @Override
    public OutputStream out() {
        return process.getOutputStream();
    }

    @Override
    public String ending() {
        if (!Threads.until(() -> !process.isAlive(), 2 * GRACE_S)) {
            return "closed the stream";
        }
        Threads.join(messages, GRACE_S);
        String said = lastWords.strip().replaceAll("\\s+", " ");
        return "ended with exit code " + process.exitValue() + (said.isEmpty() ? "" : "; it last wrote: " + said);
    }

    @Override
    public void close() {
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
