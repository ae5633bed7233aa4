package dsc.bench.operator;

import dsc.bench.operator.Response.Action;
import java.util.ArrayList;
import java.util.List;

/**
 * Something for the operator to do or to decide.
 *
 * @param details the values to enter, or the steps to take
 * @param outcomes how it can end, the usual one first
 */
public record Instruction(Kind kind, String headline, List<String> details, List<Outcome> outcomes) implements Prompt {
    public enum Kind {
        STEP,
        /** A call from the radio shows that it is done. */
        SEND,
        /** The radio may warn and wait, and the operator must say whether it did. */
        TRY,
        /** Before a scenario. */
        PREPARE,
        /** After a scenario. */
        STANDBY,
        STOP_ALERT,
        /** To play a scenario again. */
        OFFER
    }

    public record Outcome(Action action, String words) {}

    Instruction(Kind kind, String headline, List<String> details) {
        this(kind, headline, details, usual(kind));
    }

    @Override
    public boolean mayRedo() {
        return kind != Kind.PREPARE;
    }

    /** If not, a stray key must never vouch for it. */
    boolean takesEnter() {
        return kind != Kind.TRY && kind != Kind.STOP_ALERT && kind != Kind.OFFER;
    }

    public boolean allows(Action action) {
        return outcomes.stream().anyMatch(outcome -> outcome.action() == action);
    }

    Instruction or(Action action, String words) {
        List<Outcome> more = new ArrayList<>(outcomes);
        more.add(new Outcome(action, words));
        return new Instruction(kind, headline, details, List.copyOf(more));
    }

    private static List<Outcome> usual(Kind kind) {
        Outcome refused = new Outcome(Action.NO, "the radio does not offer this");
        return switch (kind) {
            case STEP -> List.of(new Outcome(Action.DONE, "done"), refused);
            case SEND -> List.of(new Outcome(Action.DONE, "done, though no call is heard"), refused);
            case TRY ->
                List.of(
                        new Outcome(Action.DONE, "it went through with no warning"),
                        new Outcome(Action.WARNING, "it warns, and waits"),
                        refused);
            case PREPARE, STANDBY -> List.of(new Outcome(Action.DONE, "done"));
            case STOP_ALERT -> List.of(new Outcome(Action.DONE, "the alert is stopped"));
            case OFFER ->
                List.of(
                        new Outcome(Action.REDO, "that was my slip: play it again"),
                        new Outcome(Action.KEEP, "I made no slip: the result stands"));
        };
    }
}
