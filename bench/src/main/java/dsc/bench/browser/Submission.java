package dsc.bench.browser;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;

import dsc.bench.control.Reply;
import dsc.bench.operator.Form;
import dsc.bench.operator.Instruction;
import dsc.bench.operator.Prompt;
import dsc.bench.operator.Response;
import dsc.bench.operator.Response.Action;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page sends for a prompt.
 *
 * @param answers as on the terminal, one for each question of a form
 */
record Submission(
        int number,
        @Nullable String action,
        @Nullable String words,
        @Nullable List<@Nullable String> answers) {
    private static final int LONGEST_ANSWER = 500;

    /** One line of plain text. */
    static String line(@Nullable String text, int longest) {
        String line = Objects.requireNonNullElse(text, "")
                .replaceAll("[\\p{Cc}\\h\\v]+", " ")
                .strip();
        if (line.length() > longest) {
            throw new Rejection(HTTP_BAD_REQUEST, "That is longer than " + longest + " characters.");
        }
        return line;
    }

    boolean stops() {
        return Plain.word(Action.STOP).equals(action);
    }

    Response to(Prompt prompt) {
        Action chosen = Stream.of(Action.values())
                .filter(one -> Plain.word(one).equals(action) && allowed(one, prompt))
                .findFirst()
                .orElseThrow(() -> new Rejection(HTTP_BAD_REQUEST, "That is no answer to this step."));
        List<Reply> replies = chosen == Action.DONE && prompt instanceof Form form ? read(form) : List.of();
        return new Response(chosen, line(words, LONGEST_ANSWER), replies, 0);
    }

    private static boolean allowed(Action action, Prompt prompt) {
        return switch (action) {
            case SKIP, STOP -> true;
            case REDO -> prompt.mayRedo();
            default -> prompt instanceof Instruction step ? step.allows(action) : action == Action.DONE;
        };
    }

    private List<Reply> read(Form form) {
        if (answers == null || answers.size() != form.questions().size()) {
            throw new Rejection(HTTP_BAD_REQUEST, "The form needs one answer for each question.");
        }
        List<Reply> replies = new ArrayList<>();
        List<Integer> unread = new ArrayList<>();
        for (int i = 0; i < answers.size(); i++) {
            Optional<Reply> reply = form.asks(i, replies)
                    ? form.questions().get(i).read(line(answers.get(i), LONGEST_ANSWER))
                    : Optional.of(Form.PASSED_OVER);
            replies.add(reply.orElse(Form.PASSED_OVER));
            if (reply.isEmpty()) {
                unread.add(i);
            }
        }
        if (!unread.isEmpty()) {
            throw new Rejection(HTTP_BAD_REQUEST, "The marked answers are missing or cannot be read.", unread);
        }
        return replies;
    }
}
