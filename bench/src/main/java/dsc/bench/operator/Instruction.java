package dsc.bench.operator;

import dsc.bench.control.Reply;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Something for the operator to do.
 *
 * @param details the values to enter, or the steps to take
 */
record Instruction(Kind kind, String headline, List<String> details) implements Prompt {
    enum Kind {
        STEP,
        /** A call from the radio shows that it is done. */
        SEND,
        /** The radio may warn and wait, and the operator must say whether it did. */
        TRY,
        STANDBY,
        /** A stray Enter must never vouch for it. */
        STOP_ALERT
    }

    boolean mayBeRefused() {
        return kind != Kind.STANDBY && kind != Kind.STOP_ALERT;
    }

    /** What follows {@code no} is the operator's note, and goes into the evidence. */
    @Override
    public Optional<Reply> read(String answer) {
        String[] words = answer.split("[ ,:]+", 2);
        if (words[0].matches("(?i)no?") && mayBeRefused()) {
            return Optional.of(new Reply(Reply.Status.REFUSED, words.length > 1 ? words[1] : ""));
        }
        return switch (answer.toLowerCase(Locale.ROOT)) {
            case "done", "d", "ok" -> Optional.of(Reply.DONE);
            case "" -> Optional.of(Reply.DONE).filter(done -> kind != Kind.TRY && kind != Kind.STOP_ALERT);
            case "warning", "w" ->
                Optional.of(new Reply(Reply.Status.WARNED, "")).filter(warned -> kind == Kind.TRY);
            default -> Optional.empty();
        };
    }
}
