package dsc.protocol.check;

import dsc.protocol.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * What one rule says of one call.
 *
 * @param rule a permanent id, such as {@code ecc} or {@code field.position}
 * @param clause where the rule is laid down, such as {@code M.493-16 A1 §10.2}
 * @param outcome whether the rule held
 * @param message one line that stands by itself; for a rule that was not judged, the reason
 * @param expected what the rule asks for
 * @param observed what the call had
 * @param slot the first character slot concerned, as {@link Slot#index()} counts; null if there is none
 * @param measured the figure behind a measured rule; null for the others
 */
public record Finding(
        String rule,
        String clause,
        Outcome outcome,
        String message,
        String expected,
        String observed,
        @Nullable Integer slot,
        @Nullable Measured measured) {

    /** From the gravest down. */
    public enum Outcome {
        /** The transmitter broke the rule. */
        FAIL,
        /** The link or the measurement was too poor to tell. */
        INCONCLUSIVE,
        /** The rule is not broken, but something is worth a look. */
        NOTE,
        PASS,
        /** This input cannot show the rule at all. */
        NOT_ASSESSED
    }

    /**
     * A figure beside its limits.
     *
     * @param name what was measured, such as {@code Y tone}
     * @param value the figure, corrected for the sample clock where that is known
     * @param limit the limits and the unit
     */
    public record Measured(String name, Measurement value, Limit limit) {}

    /** Whether this is the named rule or one of its dotted parts: {@code tones.y} is under {@code tones}. */
    public boolean under(String id) {
        return rule.equals(id) || rule.startsWith(id + ".");
    }

    Finding at(@Nullable Integer place) {
        return new Finding(rule, clause, outcome, message, expected, observed, place, measured);
    }

    Finding with(Measured figure) {
        return new Finding(rule, clause, outcome, message, expected, observed, slot, figure);
    }

    Finding as(Outcome other, String why) {
        return new Finding(rule, clause, other, why, expected, observed, slot, measured);
    }

    /** Takes back a FAIL that the evidence does not bear. */
    Finding unblamed(String why) {
        return outcome == Outcome.FAIL ? as(Outcome.INCONCLUSIVE, message + "; but " + why) : this;
    }
}
