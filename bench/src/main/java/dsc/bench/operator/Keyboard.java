package dsc.bench.operator;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** The lines that the operator types, read in the background so that the bench need not stop for them. */
final class Keyboard {
    private static final int MAX_LINE = 500;
    private static final int MAX_WAITING = 64;

    /** An empty one marks the end of input. */
    private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(MAX_WAITING);

    private final Thread reader;
    private final boolean live;
    private Optional<String> returned = Optional.empty();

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
        return new Keyboard(System.in, standardInputIsTerminal());
    }

    void start() {
        if (reader.getState() == Thread.State.NEW) {
            reader.start();
        }
    }

    /** Takes what a person has typed with no prompt showing. Answers that were written beforehand stay. */
    List<String> typedAhead() {
        List<String> typed = new ArrayList<>();
        while (live && ready() && lines.element().isPresent()) {
            typed.add(lines.remove().orElseThrow());
        }
        return typed;
    }

    boolean ready() {
        return returned.isPresent() || !lines.isEmpty();
    }

    /** The line that is {@link #ready}; empty at the end of input. */
    Optional<String> take() {
        Optional<String> line = returned.or(lines::remove);
        returned = Optional.empty();
        return line;
    }

    /** Has a line that was written beforehand read again, and tells whether it was such a one. */
    boolean putBack(String line) {
        returned = Optional.of(line).filter(written -> !live);
        return returned.isPresent();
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
