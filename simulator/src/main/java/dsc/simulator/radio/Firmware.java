package dsc.simulator.radio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules in force in one radio: the right ones, but for its patches. Rules keep no state. */
public final class Firmware {
    private final Map<Seam<?, ?>, Seam.Rule<?, ?>> patched = new HashMap<>();

    public Firmware(List<Patch> patches) {
        patches.forEach(patch -> patch.applyTo(this));
    }

    @SuppressWarnings("unchecked") // put pairs each seam with a rule of its own types.
    <Q, A> Seam.Rule<Q, A> rule(Seam<Q, A> seam) {
        return (Seam.Rule<Q, A>) patched.getOrDefault(seam, seam.right());
    }

    <Q, A> void put(Seam<Q, A> seam, Seam.Rule<Q, A> rule) {
        patched.put(seam, rule);
    }
}
