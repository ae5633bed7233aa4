package dsc.bench.control;

import dsc.bench.io.BenchException;
import dsc.protocol.notation.Spelling;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Runs a laboratory's own program once for each order: a robot finger, a camera, a maker's service tool. */
public final class CommandControls implements Controls {
    private static final String WHO = "the controls command";

    private final List<String> command;
    private final Path folder;
    private final Duration timeout;

    /**
     * Starts nothing yet.
     *
     * @param command the program and its first arguments, which no shell reads
     * @param folder where it runs, and where a program given by a relative path is found
     * @param timeout how long one order may take, by the wall clock
     */
    public CommandControls(List<String> command, Path folder, Duration timeout) {
        List<String> words = new ArrayList<>(command);
        this.folder = folder.toAbsolutePath();
        if (words.get(0).contains("/") || words.get(0).contains("\\")) {
            words.set(0, this.folder.resolve(words.get(0)).toString());
        }
        this.command = List.copyOf(words);
        this.timeout = timeout;
    }

    @Override
    public boolean automatic() {
        return true;
    }

    @Override
    public Reply ask(Request request, Waiting bench) {
        Reply reply = Order.carryOut(request, bench.band(), order -> say(order, bench));
        if (!(request instanceof Request.Inspect inspect)) {
            return reply;
        }
        if (reply.status() == Reply.Status.UNAVAILABLE) {
            return Order.NO_INSPECTOR;
        }
        if (!reply.ok() || !inspect.choices().contains(reply.text())) {
            throw new BenchException(WHO + " must answer INSPECT with NA, or with OK and one of " + inspect.choices()
                    + ", but gave " + Spelling.quoted(reply.text()));
        }
        return reply;
    }

    private Reply say(Order order, Waiting bench) {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of(order.verb(), order.item(), order.value()));
        String title = WHO + " " + command.get(0) + " (" + order.verb() + " " + order.item() + ")";
        String line = new CommandProcess(title, words, folder)
                .output(bench, timeout)
                .replace("\uFEFF", "")
                .strip()
                .lines()
                .findFirst()
                .orElse("");
        String[] parts = line.split("\\s+", 2);
        Reply reply = order.reply(WHO, parts[0].toUpperCase(Locale.ROOT), parts.length > 1 ? parts[1].strip() : "")
                .orElseThrow(() -> new BenchException(title + " printed " + Spelling.quoted(line)
                        + ", which begins with none of OK, WARN, NO and NA"));
        // A script that says OK to everything must not be read as a radio that shows nothing.
        if (order.verb().equals("READ") && reply.ok() && reply.text().isEmpty()) {
            throw new BenchException(
                    title + " printed OK without a value; print \"OK none\" if the radio shows nothing");
        }
        return reply;
    }
}
