package dsc.bench.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** A program that the harness starts, whose last messages explain its end. */
public final class ChildProgram {
    private static final double GRACE_S = 1;
    private static final int LAST_WORDS = 300;
    /** A shell's way to write death by a signal, which Java follows. */
    private static final int SIGNALLED = 128;

    private static final Set<Integer> TOLD_TO_END = Set.of(SIGNALLED + 1, SIGNALLED + 2, SIGNALLED + 15);

    private final Process process;
    private final Thread messages;
    private volatile String lastWords = "";

    /** @param echo is given the program's messages as they come */
    public ChildProgram(String name, ProcessBuilder builder, OutputStream echo) {
        try {
            process = builder.start();
        } catch (IOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new BenchException(name + " cannot be started: " + cause.getMessage(), e);
        }
        InputStream said = builder.redirectErrorStream() ? process.getInputStream() : process.getErrorStream();
        messages = Threads.start("program messages", () -> passOn(said, echo));
    }

    public Process process() {
        return process;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the action.
    public void onExit(Runnable action) {
        process.onExit().thenRun(action);
    }

    /** Why its stream ended, as words that follow its name. */
    public String ending() {
        if (!Threads.until(() -> !process.isAlive(), 2 * GRACE_S)) {
            return "closed the stream";
        }
        Threads.join(messages, GRACE_S);
        String said = lastWords.strip().replaceAll("\\s+", " ");
        return "ended with exit code " + process.exitValue() + (said.isEmpty() ? "" : "; it last wrote: " + said);
    }

    /** Closes its input, and kills it and its children if that does not end it in time. Tells whether it ended in order. */
    public boolean close(double seconds) {
        List<ProcessHandle> children = process.descendants().toList();
        // Closing blocks while a write to a hung program does, so it gets a thread of its own.
        Threads.join(Threads.start("program end", this::askToEnd), seconds);
        boolean orderly = !process.isAlive() && (process.exitValue() == 0 || TOLD_TO_END.contains(process.exitValue()));
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        return orderly;
    }

    private void askToEnd() {
        Streams.close(process.getOutputStream());
        process.onExit().join();
    }

    private void passOn(InputStream said, OutputStream echo) {
        byte[] bytes = new byte[4096];
        try (said) {
            for (int count = said.read(bytes); count >= 0; count = said.read(bytes)) {
                echo.write(bytes, 0, count);
                String words = lastWords + new String(bytes, 0, count, StandardCharsets.UTF_8);
                lastWords = words.substring(Math.max(0, words.length() - LAST_WORDS));
            }
        } catch (IOException e) {
            lastWords = "";
        }
    }
}
