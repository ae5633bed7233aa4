package dsc.simulator.radio;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A decision of the radio, with the rule that makes it rightly.
 *
 * @param <Q> what is decided on
 * @param <A> the decision
 */
public final class Decision<Q, A> {
    private final Rule<Q, A> right;

    /** A way of deciding. */
    public interface Rule<Q, A> {
        A decide(Radio radio, Q question);
    }

    /** A way of changing a decision that has been made. */
    public interface Change<Q, A> {
        A apply(Radio radio, Q question, A decided);
    }

    public Decision(Rule<Q, A> right) {
        this.right = right;
    }

    public A decide(Radio radio, Q question) {
        return radio.firmware().rule(this).decide(radio, question);
    }

    /** A patch that wraps the rule in force, so that several faults can meet at one decision. */
    public Patch wrapped(UnaryOperator<Rule<Q, A>> wrapper) {
        return firmware -> firmware.put(this, wrapper.apply(firmware.rule(this)));
    }

    public Patch changed(Change<Q, A> change) {
        return wrapped(rule -> (radio, question) -> change.apply(radio, question, rule.decide(radio, question)));
    }

    /** A patch that gives a fixed answer to some questions. */
    public Patch forced(Predicate<Q> when, A answer) {
        return wrapped(rule -> (radio, question) -> when.test(question) ? answer : rule.decide(radio, question));
    }

    public Patch forced(A answer) {
        return forced(question -> true, answer);
    }

    Rule<Q, A> right() {
        return right;
    }
}
