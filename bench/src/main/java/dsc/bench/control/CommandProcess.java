package dsc.bench.control;

import dsc.bench.io.BenchException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of the controls command, during which the bench keeps going. */
final class CommandProcess {
    private static final String VERSION_VARIABLE = "DSC_CONTROLS_VERSION";
    private static final String VERSION = "1";
    private static final int MAX_OUTPUT = 1 << 20;
    private static final int QUOTED_ERROR = 300;
    private static final int POLL_MS = 20;

    private final String title;
    private final Process process;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    CommandProcess(String title, List<String> command, Path folder) {
        this.title = title;
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put(VERSION_VARIABLE, VERSION);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new BenchException(title + " cannot be started: " + e.getMessage(), e);
        }
    }

    /** Waits for the command to end well, and gives what it printed. Nothing is left running if it does not. */
    String output(Controls.Waiting bench, Duration timeout) {
        try {
            process.getOutputStream().close();
            await(bench, timeout);
            drain();
        } catch (IOException e) {
            throw new BenchException(title + " cannot be read: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchException(title + " was interrupted", e);
        } finally {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        if (process.exitValue() != 0) {
            throw new BenchException(title + " ended with status " + process.exitValue() + lastError());
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private void await(Controls.Waiting bench, Duration timeout) throws IOException, InterruptedException {
        long start = System.nanoTime();
        RuntimeException broken = null;
        while (process.isAlive()) {
            drain();
            if (System.nanoTime() - start > timeout.toNanos()) {
                throw new BenchException(
                        title + " did not end within " + timeout.toMillis() / 1000.0 + " s" + lastError());
            }
            if (!bench.realTime() || broken != null) {
                process.waitFor(POLL_MS, TimeUnit.MILLISECONDS);
                continue;
            }
            try {
                bench.await(() -> !process.isAlive(), POLL_MS / 1000.0);
            } catch (RuntimeException e) {
                // The command may be stopping an alert, so it gets to finish though the bench has stopped.
                broken = e;
            }
        }
        if (broken != null) {
            throw broken;
        }
    }

    /** Takes only what is there, since a child of the command may hold the pipes open for ever. */
    private void drain() throws IOException {
        drain(process.getInputStream(), out);
        drain(process.getErrorStream(), err);
    }

    private void drain(InputStream from, ByteArrayOutputStream to) throws IOException {
        for (int ready = from.available(); ready > 0; ready = from.available()) {
            to.writeBytes(from.readNBytes(ready));
            if (to.size() > MAX_OUTPUT) {
                throw new BenchException(title + " printed more than 1 MiB");
            }
        }
    }

    private String lastError() {
        String text = err.toString(StandardCharsets.UTF_8)
                .replaceAll("[\\p{Cc}\\s]+", " ")
                .strip();
        return text.isEmpty() ? "" : ": " + text.substring(Math.max(0, text.length() - QUOTED_ERROR));
    }
}
