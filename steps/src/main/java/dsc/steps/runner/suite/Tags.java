package dsc.steps.runner.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A scenario's tags, each with its {@code @}. Letter case does not count in any of them.
 *
 * @param all as written: of the feature, the rule, the scenario, the examples and the row
 */
public record Tags(List<String> all) {
    public boolean has(String name) {
        return all.stream().anyMatch(tag -> tag.equalsIgnoreCase("@" + name));
    }

    /** What follows the colon in each tag of the form {@code @key:value}. */
    public List<String> values(String key) {
        String prefix = "@" + key + ":";
        return all.stream()
                .filter(tag -> tag.regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(tag -> tag.substring(prefix.length()))
                .toList();
    }

    /** For each tag of the form {@code @key:a,b}, its alternatives in lower case. */
    public List<List<String>> alternatives(String key) {
        return values(key).stream()
                .map(value -> Arrays.asList(value.toLowerCase(Locale.ROOT).split(",", -1)))
                .toList();
    }

    /** The clauses as reports cite them. */
    public List<String> clauses() {
        return values("clause").stream().map(ClauseCitation::cite).distinct().toList();
    }

    public List<String> covers() {
        return values("covers").stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .distinct()
                .toList();
    }

    /** The radio is taken as the scenario before has left it. */
    public boolean noReset() {
        return has("no-reset");
    }

    /** The limit was not read in the standard, so breaking it is no FAIL. */
    public boolean advisory() {
        return has("advisory");
    }
}
