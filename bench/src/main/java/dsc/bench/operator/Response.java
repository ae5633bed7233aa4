package dsc.bench.operator;

import dsc.bench.control.Reply;
import java.util.List;

/**
 * What the operator made of a prompt.
 *
 * @param words a reason or a remark; often empty
 * @param answers to a form's questions, one for each
 * @param retries how often the step was begun again
 */
public record Response(Action action, String words, List<Reply> answers, int retries) {
    /** On the terminal, each is typed by its name. */
    public enum Action {
        DONE,
        /** The radio had gone back to standby by itself. */
        ALREADY,
        /** The radio shows a warning and waits. */
        WARNING,
        /** The radio does not offer this now. */
        NO,
        /** The radio has no such function at all. */
        NEVER,
        /** The operator lacks the means. */
        CANNOT,
        /** The result stands. */
        KEEP,
        REDO,
        SKIP,
        STOP,
        /** Nobody is at the console. */
        GONE
    }

    public static Response of(Action action) {
        return new Response(action, "", List.of(), 0);
    }
}
