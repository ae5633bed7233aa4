package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Reply;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Shows one prompt at a time and waits for its answer, with the bench running. */
final class Dialogue {
    static final Reply STOPPED = new Reply(Reply.Status.UNAVAILABLE, "the operator stopped the run");
    static final Reply ENDED = new Reply(Reply.Status.UNAVAILABLE, "the input ended");

    private static final Set<String> RETRY = Set.of("retry", "r");
    private static final Set<String> SKIP = Set.of("skip", "s");
    private static final Set<String> STOP = Set.of(Keyboard.STOP, "quit", "q");
    private static final String BRIEFING = """
            You are the radio's operator. Do only what each step says, and go on past the radio's warnings
            unless the step says otherwise. At any step you can type retry to begin it again, skip to leave
            out its scenario, or stop to end the run.
            """;
    private static final String INDENT = "   ";
    private static final double POLL_S = 0.1;

    /** After so many, it is no person who answers, and asking again would never end. */
    private static final int MAX_UNREADABLE = 10;

    /** An operator who has just sent a call often presses Enter for it, though the run has gone on. */
    private static final double LATE_ENTER_S = 1.5;

    private final Keyboard keyboard;
    private final PrintWriter screen;
    private boolean briefed;
    private boolean movedOn;

    Dialogue(Keyboard keyboard, PrintWriter screen) {
        this.keyboard = keyboard;
        this.screen = screen;
    }

    /** Gives the operator's reply, {@link #STOPPED} or {@link #ENDED}. */
    Reply ask(Prompt prompt, Controls.Waiting bench) {
        keyboard.forgetAllBut(line -> STOP.contains(line.toLowerCase(Locale.ROOT)));
        show(prompt);
        double enterCountsFrom = movedOn ? bench.now() + LATE_ENTER_S : 0;
        movedOn = false;
        int retries = 0;
        for (int unreadable = 0; unreadable < MAX_UNREADABLE; ) {
            if (heardFirst(prompt, bench)) {
                movedOn = true;
                tell("The call was heard.");
                return new Reply(Reply.Status.OK, "", retries);
            }
            Optional<String> line = keyboard.take();
            if (line.isEmpty()) {
                screen.println();
                return ENDED;
            }
            String word = line.get().toLowerCase(Locale.ROOT);
            if (word.isEmpty() && bench.now() < enterCountsFrom) {
                enterCountsFrom = 0;
                again("That Enter was taken for the step before. Answer this one when it is done.");
                continue;
            }
            if (STOP.contains(word)) {
                return STOPPED;
            }
            if (SKIP.contains(word)) {
                return new Reply(Reply.Status.UNAVAILABLE, "the operator skipped a step", retries);
            }
            if (RETRY.contains(word)) {
                retries++;
                show(prompt);
                continue;
            }
            Optional<Reply> reply = prompt.reader().apply(line.get());
            if (reply.isPresent()) {
                return new Reply(reply.get().status(), reply.get().value(), retries);
            }
            unreadable++;
            again("That cannot be read. " + prompt.help());
        }
        return new Reply(Reply.Status.UNAVAILABLE, "the operator gave no answer that could be read", retries);
    }

    void tell(String text) {
        screen.println(INDENT + text);
        screen.flush();
    }

    /** Runs the bench until a line is typed or the awaited call is heard, and tells whether it was the call. */
    private boolean heardFirst(Prompt prompt, Controls.Waiting bench) {
        while (bench.realTime() && !keyboard.ready()) {
            if (bench.await(() -> prompt.endsOnCall() && bench.callHeard(), POLL_S)) {
                screen.println();
                return true;
            }
        }
        return false;
    }

    private void show(Prompt prompt) {
        if (!briefed) {
            briefed = true;
            screen.println();
            BRIEFING.lines().forEach(screen::println);
        }
        screen.println();
        screen.println(">> " + prompt.headline());
        prompt.details().forEach(line -> screen.println(INDENT + "  " + line));
        again(prompt.help() + " Or: retry, skip, stop.");
    }

    private void again(String text) {
        text.lines().forEach(line -> screen.println(INDENT + line));
        screen.print("> ");
        screen.flush();
    }
}
