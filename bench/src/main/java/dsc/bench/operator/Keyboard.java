package dsc.bench.operator;

import dsc.bench.control.Controls;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Predicate;

/** The lines that the operator types, read in the background so that the bench need not stop for them. */
final class Keyboard {
    static final String STOP = "stop";

    private static final int POLL_MS = 20;
    private static final int MAX_LINE = 500;
    private static final int MAX_WAITING = 64;

    /** An empty one marks the end of input. */
    private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(MAX_WAITING);

    private final Thread reader;
    private final boolean live;
    private volatile boolean interrupted;

    /**
     * Reads nothing until the first prompt.
     *
     * @param live whether someone answers each prompt as it appears; if not, the answers were written beforehand
     */
    Keyboard(InputStream in, boolean live) {
        this.live = live;
        reader = new Thread(
                () -> read(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))), "operator");
        reader.setDaemon(true);
    }

    static Keyboard standard() {
        Keyboard keyboard = new Keyboard(System.in, standardInputIsTerminal());
        // While a bench in simulated time waits here, nothing else can notice Ctrl-C.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> keyboard.interrupted = true));
        return keyboard;
    }

    /** Forgets what was typed before a prompt appeared, as it cannot be the answer, except for what is to be kept. */
    void forgetAllBut(Predicate<String> kept) {
        interrupted = false;
        if (live) {
            lines.removeIf(line -> line.filter(kept.negate()).isPresent());
        }
        if (reader.getState() == Thread.State.NEW) {
            reader.start();
        }
    }

    boolean ready() {
        return !lines.isEmpty();
    }

    /** Waits for the next line; empty at the end of input. */
    Optional<String> take() {
        try {
            while (!ready() && !interrupted) {
                Thread.sleep(POLL_MS);
            }
            return ready() ? lines.remove() : Optional.of(STOP);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Controls.Stopped();
        }
    }

    private void read(Reader in) {
        try {
            Optional<String> line;
            do {
                line = line(in);
                lines.put(line);
            } while (line.isPresent());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<String> line(Reader in) {
        StringBuilder line = new StringBuilder();
        try {
            for (int c = in.read(); c != '\n' && line.length() < MAX_LINE; c = in.read()) {
                if (c < 0) {
                    return line.isEmpty() ? Optional.empty() : plain(line);
                }
                line.append((char) c);
            }
            return plain(line);
        } catch (IOException e) {
            // A terminal that was closed fails instead of ending.
            return Optional.empty();
        }
    }

    /** A degree sign from a terminal that is not in UTF-8 arrives as U+FFFD. */
    private static Optional<String> plain(CharSequence line) {
        return Optional.of(
                line.toString().replaceAll("[\\p{Cc}\\h\\uFEFF\\uFFFD]+", " ").strip());
    }

    /** Java sees no console once the results are redirected, so Linux is asked directly. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
    private static boolean standardInputIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString().matches("/dev/(pts/|tty|console).*");
        } catch (IOException e) {
            return System.console() != null;
        }
    }
}
