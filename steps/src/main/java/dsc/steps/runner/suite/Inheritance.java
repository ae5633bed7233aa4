package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Edition;
import dsc.protocol.StationClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A scenario is written for one edition, and holds in those that build on it, save where they differ. */
public final class Inheritance {
    /** The tag of a scenario whose steps are no longer those of its file. */
    public static final String ADAPTED = "adapted";

    private static final String CLAUSE = "@clause:";

    private Inheritance() {}

    /** The scenario as it stands in the radio's edition; empty if that has none of its clauses. */
    static Optional<Scenario> adapt(Scenario written, RadioDescription radio) {
        Edition edition = radio.edition();
        boolean inherited = inherits(edition, written);
        if (!inherited && !isFor(edition, written)) {
            return Optional.empty();
        }
        Scenario scenario = with(written, renumbered(written.tags(), edition), written.steps());
        if (scenario.tags().values("clause").isEmpty()
                && !written.tags().values("clause").isEmpty()) {
            return inherited ? Optional.empty() : Optional.of(written);
        }
        for (EditionDifference difference : EditionDifference.ALL) {
            if (inherited
                    && !(difference.change() instanceof EditionDifference.Omit)
                    && difference.concerns(scenario, radio)) {
                scenario = changed(scenario, difference.change());
            }
        }
        return Optional.of(scenario);
    }

    /** Why a scenario that the radio's edition has taken over does not apply there, if it does not. */
    static Optional<String> omission(Scenario scenario, RadioDescription radio) {
        if (inherits(radio.edition(), scenario)) {
            for (EditionDifference difference : EditionDifference.ALL) {
                if (difference.change() instanceof EditionDifference.Omit omit
                        && difference.concerns(scenario, radio)) {
                    return Optional.of(omit.why());
                }
            }
        }
        return Optional.empty();
    }

    /** The class that the scenario's tags must name. An edition may have a class that the one it builds on lacks. */
    static StationClass classFor(Scenario scenario, Edition edition, StationClass station) {
        return inherits(edition, scenario) ? edition.counterpart(station) : station;
    }

    private static boolean isFor(Edition edition, Scenario scenario) {
        return scenario.tags().alternatives("edition").stream().allMatch(any -> any.contains(edition.id()));
    }

    private static boolean inherits(Edition edition, Scenario scenario) {
        return !isFor(edition, scenario) && edition.buildsOn().stream().anyMatch(base -> isFor(base, scenario));
    }

    private static List<String> renumbered(Tags tags, Edition edition) {
        return tags.all().stream()
                .flatMap(tag -> tag.regionMatches(true, 0, CLAUSE, 0, CLAUSE.length())
                        ? ClauseMap.in(edition, tag.substring(CLAUSE.length())).stream()
                                .map(clause -> tag.substring(0, CLAUSE.length()) + clause)
                        : Stream.of(tag))
                .distinct()
                .toList();
    }

    private static Scenario changed(Scenario scenario, EditionDifference.Change change) {
        List<Scenario.Line> steps = change.steps(scenario.steps());
        List<String> tags = new ArrayList<>(scenario.tags().all());
        if (change instanceof EditionDifference.Bind) {
            tags.removeIf("@advisory"::equalsIgnoreCase);
        }
        if (!steps.equals(scenario.steps()) && !scenario.tags().has(ADAPTED)) {
            tags.add("@" + ADAPTED);
        }
        return with(scenario, tags, steps);
    }

    private static Scenario with(Scenario old, List<String> tags, List<Scenario.Line> steps) {
        return new Scenario(
                old.id(),
                old.title(),
                old.feature(),
                old.file(),
                old.line(),
                new Tags(List.copyOf(tags)),
                List.copyOf(steps));
    }
}
