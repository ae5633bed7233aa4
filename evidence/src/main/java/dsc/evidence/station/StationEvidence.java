package dsc.evidence.station;

import dsc.evidence.Check;
import dsc.evidence.Counts;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the calls of one station have shown so far. A check may hold tens of thousands, so it keeps little. */
final class StationEvidence {
    /** These are decided slot by slot, so that two calls that each lost another slot clear each other. */
    private static final Set<String> OF_SLOTS = Set.of(
            "phasing", "copies", "eos", "ecc", "length.frame", "expansion.copies", "expansion.eos", "expansion.ecc");

    private Counts calls = Counts.of(List.of());
    private List<BrokenRule> broken = List.of();
    private List<String> held = List.of();
    private List<String> doubted = List.of();

    private final SlotHistory slots = new SlotHistory();

    /** @param shared gives one list for all that are equal */
    void add(Result result, UnaryOperator<List<String>> shared) {
        CallReference reference = CallReference.of(result);
        calls = calls.with(result.verdict());
        result.checks().stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .collect(Collectors.toMap(Check::rule, Check::clause, (first, next) -> first, LinkedHashMap::new))
                .forEach((rule, clause) -> broke(rule, clause, reference));
        held = shared.apply(with(held, result, Verdict.PASS, Verdict.NOT_APPLICABLE));
        doubted = shared.apply(with(doubted, result, Verdict.INCONCLUSIVE));
    }

    private static List<String> with(List<String> rules, Result result, Verdict... anyOf) {
        Stream<String> more = result.checks().stream()
                .filter(check -> List.of(anyOf).contains(check.verdict()))
                .map(Check::rule);
        return Stream.concat(rules.stream(), more).distinct().sorted().toList();
    }

    private void broke(String rule, String clause, CallReference call) {
        boolean known = broken.stream().anyMatch(one -> one.rule().equals(rule));
        broken = known
                ? broken.stream()
                        .map(one -> one.rule().equals(rule) ? one.again(call) : one)
                        .toList()
                : Stream.concat(broken.stream(), Stream.of(BrokenRule.first(rule, clause, call, "")))
                        .toList();
    }

    void addSlots(Result result, SlotLosses ofAll) {
        slots.add(new SlotPlaces(result.calls().get(0)), CallReference.of(result), ofAll);
    }

    /** @param clauses where each rule is laid down */
    StationVerdict verdict(String identity, SlotLosses ofAll, UnaryOperator<String> clauses) {
        List<BrokenRule> all = new ArrayList<>(broken);
        Set<String> undecided = new TreeSet<>(doubted);
        // Calls that may be from several transmitters neither clear nor convict each other.
        if (FlagStates.namesOneStation(identity) && !doubted.isEmpty()) {
            undecided.removeIf(rule -> held.contains(rule) || (OF_SLOTS.contains(rule) && !slots.isEmpty()));
            slots.neverRight().mapToObj(SlotPlaces::rule).forEach(undecided::add);
            for (SlotHistory.Repetition repetition : slots.repetitions(ofAll)) {
                String rule = SlotPlaces.rule(repetition.place());
                if (!repetition.usual()) {
                    undecided.add(rule);
                } else if (all.stream().noneMatch(known -> known.rule().equals(rule))) {
                    all.add(repetition.asBroken(rule, clauses.apply(rule)));
                }
            }
        }
        Verdict verdict = !all.isEmpty() ? Verdict.FAIL : undecided.isEmpty() ? Verdict.PASS : Verdict.INCONCLUSIVE;
        return new StationVerdict(identity, verdict, calls, List.copyOf(all), List.copyOf(undecided));
    }
}
