package dsc.evidence.station;

import dsc.evidence.SlotRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which places were right and which wrong in the calls of one station, and which were wrong too often for noise. */
final class SlotHistory {
    private static final int FEWEST_REPEATS = 3;

    /** How likely noise may be to give such a repetition, at any of a call's places. */
    private static final double MOST_BY_CHANCE = 1e-4;

    /** Noise turns one of ten bits. Twice that chance allows for some being weaker than others. */
    private static final double SAME_WORD_BY_CHANCE = 0.2;

    /** With more such places than this the link is bad, and they are its noise too. */
    private static final int MOST_FAULTY_PLACES = 4;

    /**
     * @param word negative where there was no signal
     * @param length of the call, which tells most kinds of call apart
     */
    private record Miss(int place, int word, int length, CallReference call) {}

    /** The places that were heard in a call of some length. */
    private record Shape(int length, BitSet places) {}

    /**
     * A place that was wrong too often for chance.
     *
     * @param usual it was wrong in at least half the calls of one kind. Short of that, the link may be to blame
     *     after all, as it spoils some patterns of bits more often than others
     */
    record Repetition(int place, List<CallReference> calls, int heard, boolean usual) {
        BrokenRule asBroken(String rule, String clause) {
            String what = SlotPlaces.describe(place) + " was wrong in " + calls.size() + " of the " + heard
                    + " calls in which it was heard";
            BrokenRule broken = BrokenRule.first(rule, clause, calls.get(0), what);
            for (CallReference call : calls.subList(1, calls.size())) {
                broken = broken.again(call);
            }
            return broken;
        }
    }

    private final BitSet right = new BitSet();
    private final BitSet lost = new BitSet();
    private final List<Miss> misses = new ArrayList<>(0);

    /** How many calls had each; most stations send only a few kinds of call. */
    private final Map<Shape, Integer> shapes = new HashMap<>(2);

    void add(SlotPlaces slots, CallReference call, SlotLosses ofAll) {
        BitSet heard = new BitSet();
        for (int slot = 0; slot < slots.extent(); slot++) {
            int place = slots.place(slot).orElse(-1);
            if (place < 0) {
                continue;
            }
            (slots.right(slot) ? right : lost).set(place);
            boolean wrong = slots.wrongWithin(slot);
            if (wrong || slots.right(slot)) {
                heard.set(place);
                ofAll.add(place, wrong);
            }
            if (wrong) {
                SlotRecord air = slots.call().slots().get(slot);
                misses.add(new Miss(place, air.confidence() > 0 ? air.word() : -1, slots.length(), call));
            }
        }
        shapes.merge(new Shape(slots.length(), heard), 1, Integer::sum);
    }

    boolean isEmpty() {
        return shapes.isEmpty();
    }

    IntStream neverRight() {
        return lost.stream().filter(place -> !right.get(place));
    }

    List<Repetition> repetitions(SlotLosses ofAll) {
        Map<Integer, List<Miss>> byPlace =
                misses.stream().collect(Collectors.groupingBy(Miss::place, TreeMap::new, Collectors.toList()));
        byPlace.values().removeIf(wrong -> wrong.size() < FEWEST_REPEATS);
        List<List<Miss>> usual = byPlace.values().stream().filter(this::isUsual).toList();
        int suspect = usual.size() > MOST_FAULTY_PLACES
                ? 0
                : usual.stream().mapToInt(List::size).sum();
        long slots = shapes.entrySet().stream()
                .mapToLong(shape -> (long) shape.getKey().places.cardinality() * shape.getValue())
                .sum();
        double noise = (misses.size() - suspect + 1.0) / (slots + 2);
        List<Repetition> found = new ArrayList<>();
        byPlace.forEach((place, wrong) -> {
            int heard = heard(shape -> shape.places.get(place));
            double ofReceiver = ofAll.ofOthers(place, heard, wrong.size());
            int alike = tally(wrong.stream().map(Miss::word).filter(word -> word >= 0)).values().stream()
                    .max(Integer::compare)
                    .orElse(0);
            double chance = Math.min(
                    atLeast(wrong.size(), heard, Math.max(noise, ofReceiver)),
                    atLeast(alike, heard, Math.max(SAME_WORD_BY_CHANCE * noise, ofReceiver)) / SAME_WORD_BY_CHANCE);
            if (chance * SlotPlaces.PLACES < MOST_BY_CHANCE) {
                found.add(new Repetition(place, wrong.stream().map(Miss::call).toList(), heard, isUsual(wrong)));
            }
        });
        return found;
    }

    private boolean isUsual(List<Miss> atOnePlace) {
        int place = atOnePlace.get(0).place;
        return 2 * atOnePlace.size() >= heard(shape -> shape.places.get(place))
                || tally(atOnePlace.stream().map(Miss::length)).entrySet().stream()
                        .anyMatch(kind -> kind.getValue() >= FEWEST_REPEATS
                                && 2 * kind.getValue()
                                        >= heard(shape -> shape.length == kind.getKey() && shape.places.get(place)));
    }

    private int heard(Predicate<Shape> which) {
        return shapes.entrySet().stream()
                .filter(shape -> which.test(shape.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    private static Map<Integer, Integer> tally(Stream<Integer> values) {
        return values.collect(Collectors.toMap(value -> value, value -> 1, Integer::sum));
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
