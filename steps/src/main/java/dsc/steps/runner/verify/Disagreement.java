package dsc.steps.runner.verify;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.evidence.Result;
import dsc.evidence.StandingTally;
import dsc.evidence.folder.Json;
import java.util.List;
import java.util.Optional;

/** How a recorded result differs from the one that its evidence earns. */
final class Disagreement {
    /** Processors differ in the last digits of a sine, and so in those of a measurement. */
    private static final double ROUNDING = 1e-5;

    private Disagreement() {}

    /** In what counts towards the run's verdict. */
    static Optional<String> inVerdict(Result claimed, Result fresh) {
        if (claimed.verdict() != fresh.verdict()) {
            return Optional.of("recorded as " + claimed.verdict() + ", but its evidence gives " + fresh.verdict()
                    + (fresh.reason().isEmpty() ? "" : " (" + fresh.reason() + ")"));
        }
        if (!broken(claimed).equals(broken(fresh))) {
            return Optional.of("recorded as breaking the standing checks " + broken(claimed)
                    + ", but its evidence gives " + broken(fresh));
        }
        if (claimed.advisory() != fresh.advisory()) {
            return Optional.of(
                    claimed.advisory()
                            ? "recorded as advisory, but its scenario is not"
                            : "its scenario is advisory, but it is not recorded so");
        }
        return Optional.empty();
    }

    /** In anything else that the reports show. Only the same harness can be held to this. */
    static Optional<String> inDetail(Result claimed, Result fresh) {
        JsonNode earned = Json.tree(fresh);
        return Json.tree(claimed).properties().stream()
                .filter(part -> !part.getValue().equals(Disagreement::compare, earned.path(part.getKey())))
                .findFirst()
                .map(part -> "its verdict stands, but its evidence does not give the recorded " + part.getKey());
    }

    private static List<String> broken(Result result) {
        StandingTally tally = result.standing();
        return tally == null
                ? List.of()
                : tally.breaches().stream()
                        .map(breach -> breach.id() + (breach.advisory() ? " (advisory)" : ""))
                        .toList();
    }

    /** Zero for values that are the same. */
    private static int compare(JsonNode a, JsonNode b) {
        boolean close = a.isDouble()
                && b.isDouble()
                && Math.abs(a.asDouble() - b.asDouble()) <= ROUNDING * Math.max(1, Math.abs(b.asDouble()));
        return close || a.equals(b) ? 0 : 1;
    }
}
