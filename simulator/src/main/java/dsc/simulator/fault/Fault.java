package dsc.simulator.fault;

import dsc.simulator.radio.Patch;

/**
 * One way in which a radio can break the standard.
 *
 * @param clause the clause that it breaks, as in a scenario's tag: {@code M.493-16/A1/10.2}
 * @param radio a built-in radio on which it shows
 * @param patch what it changes in the radio
 */
public record Fault(String name, String description, String clause, String radio, Patch patch) {
    /** Begins an entry of the catalogue: {@code fault(name, description).breaks(clause, radio).by(patch)}. */
    static Named fault(String name, String description) {
        return (clause, radio) -> patch -> new Fault(name, description, clause, radio, patch);
    }

    interface Named {
        Cited breaks(String clause, String radio);
    }

    interface Cited {
        Fault by(Patch patch);
    }
}
