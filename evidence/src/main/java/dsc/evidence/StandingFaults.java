package dsc.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds up the scenarios' {@link StandingTally tallies} into one result for each rule that was broken. Such a result is
 * not planned and has no entry of its own, so it is right for any part of a run, and for any sum of parts.
 */
public final class StandingFaults {
    public static final String ID_PREFIX = "DSC-STANDING-";
    private static final int EXAMPLES = 3;

    private StandingFaults() {}

    /** The scenarios' results, followed by those that they add up to, in place of any from an earlier sum. */
    public static List<Result> addedTo(List<Result> results) {
        List<Result> all =
                results.stream().filter(result -> !result.derived()).collect(Collectors.toCollection(ArrayList::new));
        Map<String, List<StandingTally.Breach>> byRule = tallies(all)
                .flatMap(tally -> tally.breaches().stream())
                .collect(Collectors.groupingBy(StandingTally.Breach::id, TreeMap::new, Collectors.toList()));
        long judged = tallies(all).mapToLong(StandingTally::calls).sum();
        Set<String> unreported =
                all.stream().flatMap(StandingFaults::unreported).collect(Collectors.toSet());
        byRule.keySet().retainAll(unreported);
        byRule.values().forEach(breaches -> all.add(result(breaches, judged)));
        return List.copyOf(all);
    }

    /** The rules that a scenario's calls broke, but for those under whose clause it objects itself. */
    private static Stream<String> unreported(Result result) {
        return tallies(List.of(result))
                .flatMap(tally -> tally.breaches().stream())
                .filter(breach -> result.checks().stream()
                        .noneMatch(own -> own.verdict() == (result.advisory() ? Verdict.INCONCLUSIVE : Verdict.FAIL)
                                && List.of(own.clause().split("; ", -1))
                                        .contains(breach.first().clause())))
                .map(StandingTally.Breach::id);
    }

    /** One line on how much was judged; empty if no call was. */
    public static Optional<String> extent(List<Result> results) {
        long judged = tallies(results).mapToLong(StandingTally::calls).sum();
        long undecided = tallies(results).mapToLong(StandingTally::undecided).sum();
        long broken = tallies(results)
                .flatMap(tally -> tally.breaches().stream())
                .filter(breach -> !breach.advisory())
                .map(StandingTally.Breach::id)
                .distinct()
                .count();
        return Optional.of(Text.count(judged, "call") + " of the radio judged whole, with "
                        + (broken == 0 ? "no rule" : Text.count(broken, "rule")) + " broken"
                        + (undecided == 0 ? "" : "; " + undecided + " left in doubt on some point"))
                .filter(line -> judged > 0);
    }

    private static Stream<StandingTally> tallies(List<Result> results) {
        return results.stream().map(Result::standing).filter(Objects::nonNull);
    }

    private static Result result(List<StandingTally.Breach> breaches, long judged) {
        StandingTally.Breach first = breaches.get(0);
        Result.Builder result = Result.builder(first.id(), first.title())
                .feature("Standing checks")
                .clauses(breaches.stream()
                        .map(breach -> breach.first().clause())
                        .distinct()
                        .toList())
                .advisory(first.advisory())
                .source(first.source());
        for (StandingTally.Breach breach : breaches.subList(0, Math.min(EXAMPLES, breaches.size()))) {
            Check check = breach.first();
            String where = ", in " + breach.source().scenario() + " ("
                    + breach.source().describe() + ")";
            result.add(new Check(
                    check.verdict(),
                    check.rule() + where,
                    check.clause(),
                    check.expected(),
                    check.observed(),
                    check.audio()));
        }
        long calls = breaches.stream().mapToLong(StandingTally.Breach::calls).sum();
        return result.build(
                first.advisory() ? Verdict.INCONCLUSIVE : Verdict.FAIL,
                "broken by "
                        + (first.advisory() ? Text.count(calls, "call") : calls + " of " + Text.count(judged, "call"))
                        + ", in " + Text.count(breaches.size(), "scenario"));
    }
}
