package dsc.evidence.station;

import java.util.ArrayList;
import java.util.List;

/**
 * A rule that a station broke.
 *
 * @param calls how many of its calls did
 * @param examples the first few, the earliest first
 * @param recurring what was wrong, where no one call shows it and only the repetition does; otherwise empty
 */
public record BrokenRule(
        String rule, String clause, int calls, List<CallReference> examples, CallReference last, String recurring) {
    /** What is expected where a fault recurs. */
    public static final String EVERY_SLOT = "the right character in every slot";

    private static final int EXAMPLES = 5;

    static BrokenRule first(String rule, String clause, CallReference call, String recurring) {
        return new BrokenRule(rule.intern(), clause.intern(), 1, List.of(call), call, recurring);
    }

    BrokenRule again(CallReference call) {
        List<CallReference> first = new ArrayList<>(examples);
        int place = 0;
        while (place < first.size() && !call.before(first.get(place))) {
            place++;
        }
        first.add(place, call);
        return new BrokenRule(
                rule,
                clause,
                calls + 1,
                List.copyOf(first.subList(0, Math.min(EXAMPLES, first.size()))),
                call.before(last) ? last : call,
                recurring);
    }

    public boolean recurs() {
        return !recurring.isEmpty();
    }

    public String when() {
        CallReference first = examples.get(0);
        return first.when()
                + (first.time() == null || last.time() == null || last.when().equals(first.when())
                        ? ""
                        : "\nto " + last.when());
    }
}
