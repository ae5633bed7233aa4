package dsc.simulator.radio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
}
