package dsc.simulator.style;

import dsc.bench.radio.RadioDescription;
import dsc.simulator.radio.Patch;
import java.util.function.Predicate;

/**
 * A choice that the standard leaves to the maker, made otherwise than the plain simulated radio makes it.
 *
 * @param clause the clause that leaves it open, as in a scenario's tag
 * @param radio a built-in radio on which it shows
 * @param fits the radios that have this choice
 * @param leavesOut some scenarios are NOT_RUN for such a radio, as when it lacks an optional function
 */
public record Style(
        String name,
        String description,
        String clause,
        String radio,
        Predicate<RadioDescription> fits,
        boolean leavesOut,
        Patch patch) {
    /** Begins an entry of the catalogue: {@code style(name, description).under(clause, radio, fits).by(patch)}. */
    static Described style(String name, String description) {
        return (clause, radio, fits) -> patch -> new Style(name, description, clause, radio, fits, false, patch);
    }

    /** The same for a choice that leaves scenarios out. */
    static Described omission(String name, String description) {
        return (clause, radio, fits) -> patch -> new Style(name, description, clause, radio, fits, true, patch);
    }

    interface Described {
        Allowed under(String clause, String radio, Predicate<RadioDescription> fits);
    }

    interface Allowed {
        Style by(Patch patch);
    }
}
