package dsc.evidence;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How much of its plan a run has judged.
 *
 * @param due the plan's scenarios that apply and are not advisory
 * @param narrowed the run is of a selection and does not say how large its plan was, as in release 1.0.0
 */
public record Completeness(String plan, int judged, int due, boolean narrowed) {
    /** The only plan of release 1.0.0. */
    public static final String FULL = "full";

    static Completeness of(Run run, List<Result> results, List<String> missing) {
        Set<String> judged = results.stream()
                .filter(result -> result.verdict().judged())
                .map(Result::id)
                .collect(Collectors.toSet());
        PlanRecord plan = run.plan();
        List<String> due = plan != null
                ? plan.scenarios().stream().map(PlanRecord.Due::id).toList()
                : Stream.concat(
                                missing.stream(),
                                results.stream()
                                        .filter(result ->
                                                !result.advisory() && result.verdict() != Verdict.NOT_APPLICABLE)
                                        .map(Result::id))
                        .toList();
        Scope.Shard shard = run.scope().shard();
        return new Completeness(
                plan == null ? FULL : plan.name(),
                (int) due.stream().filter(judged::contains).count(),
                due.size(),
                plan == null && (!run.scope().selection().isEmpty() || (shard != null && shard.count() > 1)));
    }

    public boolean complete() {
        return !narrowed && due > 0 && judged == due;
    }

    /** Rounded down, so that a partial run never shows 100. */
    public int percent() {
        return due == 0 ? 0 : (int) (100L * judged / due);
    }

    /** Such as "27 of 430 judged (6 %)". */
    public String share() {
        return narrowed ? judged + " judged, of a selection" : judged + " of " + due + " judged (" + percent() + " %)";
    }
}
