package dsc.bench.operator;

import dsc.bench.control.Exhibit;
import dsc.bench.control.Reply;
import dsc.bench.control.RunProgress;
import dsc.bench.operator.Response.Action;
import dsc.protocol.text.Plain;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows one instruction or question at a time, and reads the line that answers it. */
final class TerminalConsole implements OperatorConsole {
    private static final String BRIEFING = """
            You are the radio's operator. Do only what each step says, and go on past the radio's warnings
            unless the step says otherwise. At any step you can type retry to begin it again, redo and a reason
            to play its scenario again, skip to leave that out, note and some words for the record, or stop.
            """;
    private static final Map<String, String> SHORT = Map.of(
            "d", "done", "ok", "done", "n", "no", "w", "warning", "r", "retry", "s", "skip", "q", "stop", "quit",
            "stop");
    private static final String NOTE = "note";
    private static final String BACK = "back";
    private static final String INDENT = "   ";
    private static final String BELL = "\007";

    /** After so many, it is no person who answers, and asking again would never end. */
    private static final int MAX_UNREADABLE = 10;

    /** An operator who has just sent a call often presses Enter for it, though the run has gone on. */
    private static final double LATE_ENTER_S = 1.5;

    private final Keyboard keyboard;
    private final PrintWriter screen;
    private final List<Exhibit> notes = new ArrayList<>();
    private boolean briefed;
    private boolean movedOn;
    private boolean wasUnattended;
    private int retries;

    /** A line as its first word, spelt out and in lower case, and the rest. */
    private record Typed(String line, String word, String rest) {
        static Typed of(String line) {
            String[] parts = line.split("[ ,:]+", 2);
            String word = parts[0].toLowerCase(Locale.ROOT);
            String rest = parts.length > 1 ? parts[1] : "";
            // A position may begin with its hemisphere.
            return new Typed(line, rest.isEmpty() ? SHORT.getOrDefault(word, word) : word, rest);
        }

        boolean is(Action action) {
            return word.equals(Plain.word(action));
        }
    }

    TerminalConsole(Keyboard keyboard, PrintWriter screen) {
        this.keyboard = keyboard;
        this.screen = screen;
    }

    @Override
    public Response ask(Prompt prompt, Meanwhile meanwhile) {
        retries = 0;
        Response response =
                prompt instanceof Form form ? fill(form, meanwhile) : instruct((Instruction) prompt, meanwhile);
        return new Response(response.action(), response.words(), response.answers(), retries);
    }

    @Override
    public void announce(Announcement announcement) {
        String text =
                switch (announcement.kind()) {
                    case HEARD -> "Heard: " + announcement.text();
                    case CALL_BACK -> announcement.text() + BELL;
                    // The run prints these itself.
                    case RESULT, FINISHED -> "";
                    default -> announcement.text();
                };
        if (!text.isEmpty()) {
            tell(text);
        }
    }

    @Override
    public void progress(RunProgress progress) {
        boolean unattended = progress.unattendedS() > 0;
        if (!wasUnattended && progress.unattendedS() >= 60) {
            tell("Nobody is needed for about " + Briefing.duration(progress.unattendedS()) + ".");
        }
        wasUnattended = unattended;
    }

    @Override
    public boolean takeStop() {
        boolean stop = false;
        for (String line : keyboard.typedAhead()) {
            Typed typed = Typed.of(line);
            stop |= typed.is(Action.STOP);
            noted(typed);
        }
        return stop;
    }

    @Override
    public List<Exhibit> takeExhibits() {
        List<Exhibit> taken = List.copyOf(notes);
        notes.clear();
        return taken;
    }

    private Response instruct(Instruction step, Meanwhile meanwhile) {
        String help = step.outcomes().stream()
                .map(outcome -> key(step, outcome.action()) + ": " + outcome.words())
                .collect(Collectors.joining(
                        "\n",
                        step.kind() == Instruction.Kind.SEND ? "The run goes on when a call is heard.\n" : "",
                        ""));
        return read(step, step.headline(), step.details(), help, meanwhile, typed -> outcome(step, typed));
    }

    private static String key(Instruction step, Action action) {
        return action == Action.DONE && step.takesEnter()
                ? "Enter"
                : "Type " + Plain.word(action) + (action == Action.REDO ? " and what went wrong" : "");
    }

    private Optional<Response> outcome(Instruction step, Typed typed) {
        if (typed.line().isEmpty() && step.takesEnter()) {
            return Optional.of(Response.of(Action.DONE));
        }
        Optional<Response> named = step.outcomes().stream()
                .filter(outcome -> typed.is(outcome.action()))
                .findFirst()
                .map(outcome -> new Response(outcome.action(), typed.rest(), List.of(), 0));
        if (named.isPresent() || step.kind() != Instruction.Kind.OFFER) {
            return named;
        }
        if (typed.word().matches("y|yes|no")) {
            return Optional.of(
                    new Response(typed.is(Action.NO) ? Action.KEEP : Action.REDO, typed.rest(), List.of(), 0));
        }
        // Answers that were written beforehand knew of no offer, so the line is for the next prompt.
        return keyboard.putBack(typed.line()) ? Optional.of(Response.of(Action.KEEP)) : Optional.empty();
    }

    private Response fill(Form form, Meanwhile meanwhile) {
        List<Reply> answers = new ArrayList<>();
        while (answers.size() < form.questions().size()) {
            if (!form.asks(answers.size(), answers)) {
                answers.add(Form.PASSED_OVER);
                continue;
            }
            Question question = form.questions().get(answers.size());
            Response response = question(form, question, !answers.isEmpty(), meanwhile);
            if (response.action() != Action.DONE) {
                return response;
            }
            if (response.answers().isEmpty()) {
                do {
                    answers.remove(answers.size() - 1);
                } while (!form.asks(answers.size(), answers));
            } else {
                answers.add(response.answers().get(0));
                if (question.reader() != null && response.answers().get(0).ok()) {
                    tell("Recorded: " + response.answers().get(0).text());
                }
            }
        }
        return new Response(Action.DONE, "", answers, 0);
    }

    /** A response with no answer is to go back. */
    private Response question(Form form, Question question, boolean mayGoBack, Meanwhile meanwhile) {
        List<String> choices = question.choices().stream()
                .map(choice -> String.format(
                                Locale.ROOT,
                                "%7s  %s",
                                choice.key(),
                                choice.key().equals(choice.words()) ? "" : choice.words())
                        .stripTrailing())
                .toList();
        String help = (question.hint() + (question.reader() == null ? " Type one from the list." : "")).strip()
                + (question.takesRemark() ? "\nIf nothing fits, type other and what you see." : "")
                + (mayGoBack ? "\nType back to correct the answer before." : "");
        return read(
                form,
                question.headline(),
                choices,
                help,
                meanwhile,
                typed -> mayGoBack && typed.word().equals(BACK)
                        ? Optional.of(Response.of(Action.DONE))
                        : question.read(typed.line()).map(reply -> new Response(Action.DONE, "", List.of(reply), 0)));
    }

    private Response read(
            Prompt prompt,
            String headline,
            List<String> details,
            String help,
            Meanwhile meanwhile,
            Function<Typed, Optional<Response>> reader) {
        keyboard.start();
        // What was typed before a prompt appeared cannot be its answer.
        boolean stop = takeStop();
        show(headline, details, help);
        double enterCountsFrom = movedOn ? meanwhile.nowS() + LATE_ENTER_S : 0;
        movedOn = false;
        for (int unreadable = 0; unreadable < MAX_UNREADABLE && !stop; ) {
            Optional<Response> ended = meanwhile.until(keyboard::ready);
            Optional<Typed> line =
                    ended.isPresent() ? Optional.empty() : keyboard.take().map(Typed::of);
            if (line.isEmpty()) {
                screen.println();
                movedOn = ended.filter(by -> by.action() == Action.DONE).isPresent();
                return ended.orElse(Response.of(Action.GONE));
            }
            Typed typed = line.get();
            if (typed.line().isEmpty() && meanwhile.nowS() < enterCountsFrom) {
                enterCountsFrom = 0;
                again("That Enter was taken for the step before. Answer this one when it is done.");
            } else if (typed.word().equals("retry")) {
                retries++;
                show(headline, details, help);
            } else if (noted(typed)) {
                again("Noted. The step is still open.");
            } else {
                Optional<Response> response = general(prompt, typed).or(() -> reader.apply(typed));
                if (response.isPresent()) {
                    return response.get();
                }
                unreadable++;
                again("That cannot be read.\n" + help);
            }
        }
        return Response.of(stop ? Action.STOP : Action.SKIP);
    }

    private static Optional<Response> general(Prompt prompt, Typed typed) {
        if (typed.is(Action.REDO) && prompt.mayRedo()) {
            return Optional.of(new Response(Action.REDO, typed.rest(), List.of(), 0));
        }
        return List.of(Action.SKIP, Action.STOP).stream()
                .filter(action -> typed.is(action) && typed.rest().isEmpty())
                .findFirst()
                .map(Response::of);
    }

    private boolean noted(Typed typed) {
        return typed.word().equals(NOTE) && !typed.rest().isEmpty() && notes.add(new Exhibit(typed.rest(), null));
    }

    private void show(String headline, List<String> details, String help) {
        if (!briefed) {
            briefed = true;
            screen.println();
            BRIEFING.lines().forEach(screen::println);
        }
        screen.println();
        screen.println(">> " + plain(headline));
        details.forEach(line -> screen.println(INDENT + "  " + plain(line)));
        again(help);
    }

    private void tell(String text) {
        screen.println(INDENT + text);
        screen.flush();
    }

    private void again(String text) {
        text.lines().forEach(line -> screen.println(INDENT + line));
        screen.print("> ");
        screen.flush();
    }

    /** A finding can quote what a radio sent, which must not work the terminal. */
    private static String plain(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
