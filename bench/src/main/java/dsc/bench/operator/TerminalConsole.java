package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Reply;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Shows one prompt at a time and waits for its answer, with the bench running. */
final class TerminalConsole implements OperatorConsole {
    private static final Set<String> RETRY = Set.of("retry", "r");
    private static final Set<String> SKIP = Set.of("skip", "s");
    private static final Set<String> STOP = Set.of(Keyboard.STOP, "quit", "q");
    private static final String BRIEFING = """
            You are the radio's operator. Do only what each step says, and go on past the radio's warnings
            unless the step says otherwise. At any step you can type retry to begin it again, skip to leave
            out its scenario, or stop to end the run.
            """;
    private static final String NOT_OFFERED = "type no if the radio does not offer this.";
    private static final String NONE_OR_OTHER =
            "\nType none if there is none, or other and what you see if it does not fit.";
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

    TerminalConsole(Keyboard keyboard, PrintWriter screen) {
        this.keyboard = keyboard;
        this.screen = screen;
    }

    @Override
    public Reply ask(Prompt prompt, Controls.Waiting bench) {
        keyboard.forgetAllBut(line -> STOP.contains(line.toLowerCase(Locale.ROOT)));
        show(prompt);
        double enterCountsFrom = movedOn ? bench.now() + LATE_ENTER_S : 0;
        movedOn = false;
        int retries = 0;
        for (int unreadable = 0; unreadable < MAX_UNREADABLE; ) {
            if (heardFirst(prompt, bench)) {
                movedOn = true;
                tell("The call was heard.");
                return new Reply(Reply.Status.OK, PanelValue.Text.EMPTY, retries);
            }
            Optional<String> line = keyboard.take();
            if (line.isEmpty()) {
                screen.println();
                return GONE;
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
                return new Reply(Reply.Status.UNAVAILABLE, new PanelValue.Text("the operator skipped a step"), retries);
            }
            if (RETRY.contains(word)) {
                retries++;
                show(prompt);
                continue;
            }
            Optional<Reply> reply = prompt.read(line.get());
            if (reply.isPresent()) {
                return new Reply(reply.get().status(), reply.get().value(), retries);
            }
            unreadable++;
            again("That cannot be read. " + help(prompt));
        }
        return new Reply(Reply.Status.UNAVAILABLE, "the operator gave no answer that could be read");
    }

    @Override
    public void tell(String text) {
        screen.println(INDENT + text);
        screen.flush();
    }

    /** Runs the bench until a line is typed or the awaited call is heard, and tells whether it was the call. */
    private boolean heardFirst(Prompt prompt, Controls.Waiting bench) {
        boolean endsOnCall = prompt instanceof Instruction step && step.kind() == Instruction.Kind.SEND;
        while (bench.realTime() && !keyboard.ready()) {
            if (bench.await(() -> endsOnCall && bench.callHeard(), POLL_S)) {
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
        details(prompt).forEach(line -> screen.println(INDENT + "  " + line));
        again(help(prompt) + " Or: retry, skip, stop.");
    }

    private static List<String> details(Prompt prompt) {
        return prompt instanceof Question question
                ? question.choices().stream()
                        .map(choice -> String.format(Locale.ROOT, "%3d  %s", choice.number(), choice.words()))
                        .toList()
                : ((Instruction) prompt).details();
    }

    private static String help(Prompt prompt) {
        if (prompt instanceof Question question) {
            return switch (question.kind()) {
                case CLOSED -> "Type its number.";
                case ONE -> (question.choices().isEmpty() ? question.hint() : "Type its number.") + NONE_OR_OTHER;
                case SEVERAL -> "Type all their numbers, with spaces between." + NONE_OR_OTHER;
            };
        }
        return switch (((Instruction) prompt).kind()) {
            case STEP -> "Press Enter when done; " + NOT_OFFERED;
            case SEND -> "The run goes on when a call is heard.\nPress Enter if none comes; " + NOT_OFFERED;
            case TRY -> "Type done if it went through, or warning if it waits;\n" + NOT_OFFERED;
            case STANDBY -> "Press Enter when done.";
            case STOP_ALERT -> "Type done when it is stopped.";
        };
    }

    private void again(String text) {
        text.lines().forEach(line -> screen.println(INDENT + line));
        screen.print("> ");
        screen.flush();
    }
}
