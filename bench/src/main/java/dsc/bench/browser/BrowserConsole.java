package dsc.bench.browser;

import dsc.bench.control.Exhibit;
import dsc.bench.control.RunProgress;
import dsc.bench.io.Endpoint;
import dsc.bench.operator.Announcement;
import dsc.bench.operator.OperatorConsole;
import dsc.bench.operator.Prompt;
import dsc.bench.operator.Response;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Prompts the operator on a web page. What must not be missed also goes to the terminal. */
public final class BrowserConsole implements OperatorConsole {
    private static final int LAST_LOOK_POLLS = 100;
    private static final long POLL_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final ConsoleBoard board = new ConsoleBoard();
    private final ConsoleServer server;
    private final PrintWriter screen;

    /** @throws dsc.bench.io.BenchException if it cannot listen there */
    public BrowserConsole(Endpoint listen, PrintWriter screen) {
        this.screen = screen;
        server = new ConsoleServer(listen, board);
        server.addresses().forEach(address -> screen.println("The operator's console is at " + address));
        if (!server.onLoopback()) {
            screen.println("It is not encrypted, and whoever has that address can answer. Use a network of your own.");
        }
        screen.flush();
    }

    @Override
    public Response ask(Prompt prompt, Meanwhile meanwhile) {
        board.open(prompt);
        Optional<Response> ended;
        Optional<Response> given;
        try {
            ended = meanwhile.until(board::answered);
        } finally {
            given = board.withdraw();
        }
        return given.isPresent() ? given.get() : ended.orElseThrow();
    }

    @Override
    public void announce(Announcement announcement) {
        board.announce(announcement);
        boolean alsoHere = List.of(Announcement.Kind.REMARK, Announcement.Kind.WAIT, Announcement.Kind.CALL_BACK)
                .contains(announcement.kind());
        if (alsoHere && !announcement.text().isEmpty()) {
            screen.println(
                    "   " + announcement.text() + (announcement.kind() == Announcement.Kind.CALL_BACK ? "\007" : ""));
            screen.flush();
        }
    }

    @Override
    public void progress(RunProgress progress) {
        board.progress(progress);
    }

    @Override
    public boolean takeStop() {
        return board.takeStop();
    }

    @Override
    public List<Exhibit> takeExhibits() {
        return board.takeExhibits();
    }

    /** Gives an open page a moment to learn how the run ended. */
    @Override
    public void close() {
        for (int polls = 0; polls < LAST_LOOK_POLLS && board.endUnseen(); polls++) {
            LockSupport.parkNanos(POLL_NS);
        }
        server.close();
    }
}
