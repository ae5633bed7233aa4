package dsc.steps.soak;

import dsc.evidence.Result;
import dsc.evidence.StandingTally;
import dsc.evidence.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What went wrong in one scenario of a sequence.
 *
 * @param rule the id of the standing check that was broken; empty where the scenario itself failed
 */
public record SoakFailure(String rule, String reason) {
    /** The scenario's own failure, or else the first standing check that it broke. */
    public static Optional<SoakFailure> in(Result result) {
        return allIn(result).findFirst();
    }

    boolean showsIn(Result result) {
        return allIn(result).anyMatch(other -> other.rule.equals(rule));
    }

    private static Stream<SoakFailure> allIn(Result result) {
        StandingTally tally = result.standing();
        List<StandingTally.Breach> breaches = tally == null ? List.of() : tally.breaches();
        return Stream.concat(
                result.verdict() == Verdict.FAIL ? Stream.of(new SoakFailure("", result.reason())) : Stream.empty(),
                breaches.stream()
                        .filter(breach -> !breach.advisory())
                        .map(breach -> new SoakFailure(breach.id(), breach.title())));
    }
}
