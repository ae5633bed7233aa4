package dsc.evidence;

import org.jspecify.annotations.Nullable;

/**
 * A measurement beside its limits.
 *
 * @param name the same in every run, so that runs can be compared
 * @param uncertainty expanded, covering the truth 95 % of the time
 * @param low the lower limit, if there is one
 * @param high the upper limit, if there is one
 */
public record Figure(
        String name,
        double value,
        double uncertainty,
        String unit,
        @Nullable Double low,
        @Nullable Double high,
        Verdict verdict)
        implements ResultPart {
    /** Such as "1300.02 ± 0.10 Hz". */
    public String describeValue() {
        return (Text.measured(value, uncertainty) + " " + unit).strip();
    }

    /** Such as "1290 to 1310 Hz". */
    public String describeLimits() {
        String range;
        if (low != null && high != null) {
            range = low.equals(high) ? Text.number(low) : Text.number(low) + " to " + Text.number(high);
        } else if (low != null) {
            range = "at least " + Text.number(low);
        } else if (high != null) {
            range = "at most " + Text.number(high);
        } else {
            return "none";
        }
        return (range + " " + unit).strip();
    }

    /** How far inside the nearer limit the value lies: negative outside, infinite with no limit. */
    public double margin() {
        return Math.min(
                low == null ? Double.POSITIVE_INFINITY : value - low,
                high == null ? Double.POSITIVE_INFINITY : high - value);
    }
}
