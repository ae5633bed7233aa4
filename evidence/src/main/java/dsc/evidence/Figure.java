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
        Verdict verdict) {}
