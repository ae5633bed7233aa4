package dsc.simulator.fault;

import dsc.simulator.radio.Patch;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way in which a radio can break the standard.
 *
 * @param clause the clause that it breaks, as in a scenario's tag: {@code M.493-16/A1/10.2}
 * @param radio a built-in radio on which it shows
 * @param patch what it changes in the radio
 * @param otherClauses further clauses that it breaks, on that radio or another
 * @param needsHistory it shows only in a radio that has been in use since its reset, so only a soak need catch it
 */
public record Fault(
        String name,
        String description,
        String clause,
        String radio,
        Patch patch,
        List<String> otherClauses,
        boolean needsHistory) {
    public boolean breaksAnyOf(List<String> clauses) {
        return clauses.contains(clause) || otherClauses.stream().anyMatch(clauses::contains);
    }

    Fault alsoBreaking(String... clauses) {
        return alsoBreaking(List.of(clauses));
    }

    Fault alsoBreaking(List<String> clauses) {
        List<String> all =
                Stream.concat(otherClauses.stream(), clauses.stream()).toList();
        return new Fault(name, description, clause, radio, patch, all, needsHistory);
    }

    Fault withHistory() {
        return new Fault(name, description, clause, radio, patch, otherClauses, true);
    }

    /** Begins an entry of the catalogue: {@code fault(name, description).breaks(clause, radio).by(patch)}. */
    static Named fault(String name, String description) {
        return (clause, radio) -> patch -> new Fault(name, description, clause, radio, patch, List.of(), false);
    }

    interface Named {
        Cited breaks(String clause, String radio);
    }

    interface Cited {
        Fault by(Patch patch);
    }
}
