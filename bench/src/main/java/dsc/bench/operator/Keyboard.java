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
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** The lines that the operator types, read in the background so that the bench need not stop for them. */
final class Keyboard {
    static final String STOP = "stop";

    private static final int POLL_MS = 100;
    private static final int MAX_LINE = 500;
    private static final int MAX_WAITING = 64;

    private record Line(String text, boolean endOfInput) {}

    private static final Line END = new Line("", true);

    private final BlockingQueue<Line> lines = new ArrayBlockingQueue<>(MAX_WAITING);

    private final Thread reader;
    private final boolean live;
    private boolean started;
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
            lines.removeIf(line -> !line.endOfInput() && !kept.test(line.text()));
        }
        if (!started) {
            started = true;
            reader.start();
        }
    }

    boolean ready() {
        return !lines.isEmpty();
    }

    /** Waits for the next line; empty at the end of input. */
    Optional<String> take() {
        try {
            Line line = lines.poll();
            while (line == null) {
                line = interrupted ? new Line(STOP, false) : lines.poll(POLL_MS, TimeUnit.MILLISECONDS);
            }
            return line.endOfInput() ? Optional.empty() : Optional.of(line.text());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Controls.Stopped();
        }
    }

    private void read(Reader in) {
        try {
            Line line;
            do {
                line = line(in);
                lines.put(line);
            } while (!line.endOfInput());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Line line(Reader in) {
        StringBuilder line = new StringBuilder();
        try {
            for (int c = in.read(); c != '\n' && line.length() < MAX_LINE; c = in.read()) {
                if (c < 0) {
                    return line.isEmpty() ? END : plain(line);
                }
                line.append((char) c);
            }
            return plain(line);
        } catch (IOException e) {
            // A terminal that was closed fails instead of ending.
            return END;
        }
    }

    /** A degree sign from a terminal that is not in UTF-8 arrives as U+FFFD. */
    private static Line plain(CharSequence line) {
        return new Line(
                line.toString().replaceAll("[\\p{Cc}\\h\\uFEFF\\uFFFD]+", " ").strip(), false);
    }

    /** Java sees no console once the results are redirected, so Linux is asked directly. */
    private static boolean standardInputIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString().matches("/dev/(pts/|tty|console).*");
        } catch (IOException e) {
            return hasConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
    private static boolean hasConsole() {
        return System.console() != null;
    }
}
