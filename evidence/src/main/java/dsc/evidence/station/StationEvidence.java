package dsc.evidence.station;

import dsc.evidence.Check;
import dsc.evidence.Counts;
import dsc.evidence.Result;
import dsc.evidence.SlotRecord;
import dsc.evidence.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the calls of one station have shown so far. A check may hold tens of thousands, so it keeps little. */
final class StationEvidence {
    /** These are decided slot by slot, so that two calls that each lost another slot clear each other. */
    private static final Set<String> OF_SLOTS = Set.of(
            "phasing", "copies", "eos", "ecc", "length.frame", "expansion.copies", "expansion.eos", "expansion.ecc");

    private static final int FEWEST_REPEATS = 3;

    /** How likely noise may be to give such a repetition, at any of a call's places. */
    private static final double MOST_BY_CHANCE = 1e-4;

    /** Noise turns one of ten bits. Twice that chance allows for some being weaker than others. */
    private static final double SAME_WORD_BY_CHANCE = 0.2;

    private record Miss(int place, int word, CallReference call) {}

    private Counts calls = Counts.of(List.of());
    private final BitSet right = new BitSet();
    private final BitSet lost = new BitSet();
    private final List<Miss> misses = new ArrayList<>(0);
    private List<BrokenRule> broken = List.of();
    private List<String> held = List.of();
    private List<String> doubted = List.of();

    /** How many calls had each list of places; most stations send only a few kinds of call. */
    private final Map<BitSet, Integer> shapes = new HashMap<>(2);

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
        SlotPlaces slots = new SlotPlaces(result.calls().get(0));
        CallReference call = CallReference.of(result);
        BitSet shape = new BitSet();
        for (int slot = 0; slot < slots.extent(); slot++) {
            int place = slots.place(slot).orElse(-1);
            if (place < 0) {
                continue;
            }
            (slots.right(slot) ? right : lost).set(place);
            boolean wrong = slots.wrongWithin(slot);
            if (wrong || slots.right(slot)) {
                shape.set(place);
                ofAll.add(place, wrong);
            }
            if (wrong) {
                SlotRecord heard = slots.call().slots().get(slot);
                misses.add(new Miss(place, heard.confidence() > 0 ? heard.word() : -1, call));
            }
        }
        shapes.merge(shape, 1, Integer::sum);
    }

    /** @param clauses where each rule is laid down */
    StationVerdict verdict(String identity, SlotLosses ofAll, UnaryOperator<String> clauses) {
        List<BrokenRule> all = new ArrayList<>(broken);
        // Calls that may be from several transmitters neither clear nor convict each other.
        boolean oneTransmitter = FlagStates.namesOneStation(identity);
        if (oneTransmitter) {
            recurring(ofAll, clauses).forEach(found -> {
                if (all.stream().noneMatch(known -> known.rule().equals(found.rule()))) {
                    all.add(found);
                }
            });
        }
        BitSet unseen = (BitSet) lost.clone();
        unseen.andNot(right);
        List<String> undecided = !oneTransmitter
                ? doubted
                : Stream.concat(
                                unseen.stream().mapToObj(SlotPlaces::rule).filter(rule -> !doubted.isEmpty()),
                                doubted.stream()
                                        .filter(rule ->
                                                !held.contains(rule) && (shapes.isEmpty() || !OF_SLOTS.contains(rule))))
                        .distinct()
                        .sorted()
                        .toList();

        Verdict verdict = !all.isEmpty() ? Verdict.FAIL : undecided.isEmpty() ? Verdict.PASS : Verdict.INCONCLUSIVE;
        return new StationVerdict(identity, verdict, calls, List.copyOf(all), undecided);
    }

    /** The places that are wrong in most calls, and too often for this station's noise or for the receiver's own. */
    private List<BrokenRule> recurring(SlotLosses ofAll, UnaryOperator<String> clauses) {
        Map<Integer, List<Miss>> byPlace =
                misses.stream().collect(Collectors.groupingBy(Miss::place, TreeMap::new, Collectors.toList()));
        byPlace.values()
                .removeIf(wrong -> wrong.size() < FEWEST_REPEATS || 2 * wrong.size() <= heard(wrong.get(0).place));
        long slots = shapes.entrySet().stream()
                .mapToLong(shape -> (long) shape.getKey().cardinality() * shape.getValue())
                .sum();
        int suspect = byPlace.values().stream().mapToInt(List::size).sum();
        // With many such places the link is bad, and they are its noise too.
        double noise = (misses.size() - (byPlace.size() > 4 ? 0 : suspect) + 1.0) / (slots + 2);
        List<BrokenRule> found = new ArrayList<>();
        byPlace.forEach((place, wrong) -> {
            int heard = heard(place);
            double ofReceiver = ofAll.ofOthers(place, heard, wrong.size());
            double rate = Math.max(noise, ofReceiver);
            long alike = wrong.stream()
                    .filter(miss -> miss.word >= 0)
                    .collect(Collectors.groupingBy(Miss::word, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L);
            double chance = Math.min(
                    atLeast(wrong.size(), heard, rate),
                    atLeast((int) alike, heard, Math.max(SAME_WORD_BY_CHANCE * noise, ofReceiver))
                            / SAME_WORD_BY_CHANCE);
            if (chance * SlotPlaces.PLACES < MOST_BY_CHANCE) {
                String rule = SlotPlaces.rule(place);
                String what = SlotPlaces.describe(place) + " was wrong in " + wrong.size() + " of the " + heard
                        + " calls in which it was heard";
                BrokenRule broke = BrokenRule.first(rule, clauses.apply(rule), wrong.get(0).call, what);
                for (Miss miss : wrong.subList(1, wrong.size())) {
                    broke = broke.again(miss.call);
                }
                found.add(broke);
            }
        });
        return found;
    }

    private int heard(int place) {
        return shapes.entrySet().stream()
                .filter(shape -> shape.getKey().get(place))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** An upper bound on the chance of so many hits: the ways to choose them, times the chance of each. */
    private static double atLeast(int hits, int trials, double rate) {
        double log = 0;
        for (int i = 0; i < hits; i++) {
            log += Math.log(rate * (trials - i) / (i + 1));
        }
        return Math.min(1, Math.exp(log));
    }
}
