package dsc.evidence.station;

import dsc.evidence.Check;
import dsc.evidence.Counts;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a check says of its stations, and of its rules.
 *
 * @param stations those that failed first, the most failed calls first; then the others, by identity
 * @param unknownSenders the calls whose sender is in doubt, taken together
 * @param first the earliest call that has a time; with {@code last}, null if none has
 */
public record StationAudit(
        List<StationVerdict> stations,
        StationVerdict unknownSenders,
        List<RuleCount> rules,
        @Nullable Instant first,
        @Nullable Instant last) {
    /** A result with this id stands for a fault that only its repetition shows. */
    public static final String ID_PREFIX = "station-";

    /**
     * How many calls kept one rule, broke it, or could not show it.
     *
     * @param clause that of the first call
     * @param sameClause whether it is that of every call
     * @param whyNotAssessed for the first call in which it was not
     */
    public record RuleCount(
            String rule, String clause, boolean sameClause, Map<Verdict, Integer> calls, String whyNotAssessed) {}

    public static StationAudit of(Iterable<Result> results) {
        StationTally tally = new StationTally();
        results.forEach(tally::add);
        return tally.audit();
    }

    public List<StationVerdict> failed() {
        return stations.stream()
                .filter(station -> station.verdict() == Verdict.FAIL)
                .toList();
    }

    public Counts counts() {
        return Counts.of(stations.stream().map(StationVerdict::verdict).toList());
    }

    /** So that a run is not left undecided by the very calls that together fail a station. */
    public List<Result> results() {
        List<Result> results = new ArrayList<>();
        for (StationVerdict station : failed()) {
            List<BrokenRule> recurring =
                    station.broken().stream().filter(BrokenRule::recurs).toList();
            if (!recurring.isEmpty()) {
                Result.Builder result = Result.builder(
                                ID_PREFIX + station.identity(),
                                "Station " + station.identity() + " has a fault that repeats")
                        .feature("Stations")
                        .station(station.identity())
                        .clauses(recurring.stream()
                                .map(BrokenRule::clause)
                                .distinct()
                                .toList());
                recurring.forEach(rule -> result.add(new Check(
                        Verdict.FAIL, rule.rule(), rule.clause(), BrokenRule.EVERY_SLOT, rule.recurring(), null)));
                results.add(result.build(Verdict.FAIL, recurring.get(0).recurring()));
            }
        }
        return results;
    }
}
