package dsc.simulator.radio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The rules in force in one radio: the right ones, but for its patches. Rules keep no state. */
public final class Firmware {
    private final Map<Decision<?, ?>, Decision.Rule<?, ?>> patched = new HashMap<>();

    public Firmware(List<Patch> patches) {
        patches.forEach(patch -> patch.applyTo(this));
    }

    @SuppressWarnings("unchecked") // put pairs each decision with a rule of its own types.
    <Q, A> Decision.Rule<Q, A> rule(Decision<Q, A> decision) {
        return (Decision.Rule<Q, A>) patched.getOrDefault(decision, decision.right());
    }

    <Q, A> void put(Decision<Q, A> decision, Decision.Rule<Q, A> rule) {
        patched.put(decision, rule);
    }

    /** Applies a patch that is in force only while a condition holds. */
    void applyWhile(Predicate<Radio> condition, Patch patch) {
        Firmware changed = new Firmware(List.of());
        changed.patched.putAll(patched);
        patch.applyTo(changed);
        changed.patched.keySet().forEach(decision -> choose(decision, condition, changed));
    }

    private <Q, A> void choose(Decision<Q, A> decision, Predicate<Radio> condition, Firmware changed) {
        Decision.Rule<Q, A> usual = rule(decision);
        Decision.Rule<Q, A> other = changed.rule(decision);
        if (!other.equals(usual)) {
            put(decision, (radio, question) -> (condition.test(radio) ? other : usual).decide(radio, question));
        }
    }
}
