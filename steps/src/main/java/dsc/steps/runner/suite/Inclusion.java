package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario tagged {@code @includes:ID} makes the checks of other scenarios, and stands for their requirements. */
final class Inclusion {
    private static final String KEY = "includes";

    private Inclusion() {}

    static List<String> idsIn(Scenario scenario) {
        return scenario.tags().values(KEY);
    }

    /** Such a scenario is there only for a radio to which all that it includes applies, and binds. */
    static List<Scenario> resolve(List<Scenario> scenarios, RadioDescription radio) {
        Map<String, Scenario> byId = scenarios.stream().collect(Collectors.toMap(Scenario::id, scenario -> scenario));
        List<Scenario> resolved = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            List<String> ids = idsIn(scenario);
            List<Scenario> parts = ids.stream()
                    .map(byId::get)
                    .filter(Objects::nonNull)
                    .filter(part -> Applicability.exclusion(part, radio).isEmpty()
                            && !part.tags().advisory())
                    .toList();
            if (parts.size() == ids.size()) {
                resolved.add(ids.isEmpty() ? scenario : joined(scenario, parts));
            }
        }
        return List.copyOf(resolved);
    }

    private static Scenario joined(Scenario shared, List<Scenario> parts) {
        Stream<String> taken = parts.stream()
                .flatMap(part -> Stream.of("clause", "covers")
                        .flatMap(key -> part.tags().values(key).stream().map(value -> "@" + key + ":" + value)));
        Stream<String> needs = parts.stream()
                .flatMap(part -> Stream.of("needs-reset", "switches-off").filter(part.tags()::has))
                .map(name -> "@" + name);
        Tags tags = new Tags(Stream.of(shared.tags().all().stream(), taken, needs)
                .flatMap(some -> some)
                .distinct()
                .toList());
        List<Scenario.Line> steps = shared.steps().stream()
                .map(step ->
                        new Scenario.Line(step.number(), step.keyword(), step.text(), clausesOf(step, shared, parts)))
                .toList();
        return new Scenario(shared.id(), shared.title(), shared.feature(), shared.file(), shared.line(), tags, steps);
    }

    /** So that a step that fails is not laid to the clauses of all the others. */
    private static List<String> clausesOf(Scenario.Line step, Scenario shared, List<Scenario> parts) {
        List<String> clauses = parts.stream()
                .filter(part -> part.steps().stream().anyMatch(own -> own.text().equals(step.text())))
                .flatMap(part -> part.tags().clauses().stream())
                .distinct()
                .toList();
        return clauses.isEmpty() ? shared.tags().clauses() : clauses;
    }
}
