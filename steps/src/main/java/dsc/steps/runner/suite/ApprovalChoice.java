package dsc.steps.runner.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the approval plan: the scenarios that are listed or tagged for it, and the cheapest others that leave no requirement,
 * table row or clause unjudged.
 */
final class ApprovalChoice {
    static final Set<String> LISTED = SuiteFixtures.text("approval.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .flatMap(line -> Stream.of(line.strip().split(" +")))
            .collect(Collectors.toSet());

    /** A scenario, and the subjects for which none is a better witness. */
    private record Offer(Scenario scenario, Set<String> subjects, double seconds) {}

    private ApprovalChoice() {}

    /** @param applicable all that apply to the radio */
    static List<Scenario> from(List<Scenario> applicable) {
        List<Offer> offers = offers(applicable);
        Set<String> open = offers.stream()
                .flatMap(offer -> offer.subjects.stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Offer> chosen =
                offers.stream().filter(ApprovalChoice::required).collect(Collectors.toCollection(ArrayList::new));
        chosen.forEach(offer -> open.removeAll(offer.subjects));
        while (!open.isEmpty()) {
            Offer best = Collections.max(
                    offers,
                    Comparator.comparingDouble(offer ->
                            offer.subjects.stream().filter(open::contains).count() / offer.seconds));
            chosen.add(best);
            open.removeAll(best.subjects);
        }
        dropNeedless(chosen);
        Set<String> ids = chosen.stream().map(offer -> offer.scenario.id()).collect(Collectors.toSet());
        return applicable.stream()
                .filter(scenario -> ids.contains(scenario.id()))
                .toList();
    }

    private static List<Offer> offers(List<Scenario> scenarios) {
        Map<String, Integer> best = new HashMap<>();
        scenarios.forEach(
                scenario -> subjects(scenario).forEach(subject -> best.merge(subject, weakness(scenario), Math::min)));
        return scenarios.stream()
                .map(scenario -> {
                    int weakness = weakness(scenario);
                    Set<String> subjects = subjects(scenario)
                            .filter(subject -> best.getOrDefault(subject, 0) == weakness)
                            .collect(Collectors.toSet());
                    return new Offer(scenario, subjects, Effort.seconds(scenario));
                })
                .toList();
    }

    /** A later choice may have taken over all that an earlier one was for. The dearest goes first. */
    private static void dropNeedless(List<Offer> chosen) {
        Map<String, Integer> witnesses = new HashMap<>();
        chosen.forEach(offer -> offer.subjects.forEach(subject -> witnesses.merge(subject, 1, Integer::sum)));
        for (Offer offer : chosen.stream()
                .sorted(Comparator.comparingDouble(Offer::seconds).reversed())
                .toList()) {
            if (!required(offer)
                    && offer.subjects.stream().allMatch(subject -> witnesses.getOrDefault(subject, 0) > 1)) {
                offer.subjects.forEach(subject -> witnesses.merge(subject, -1, Integer::sum));
                chosen.remove(offer);
            }
        }
    }

    private static boolean required(Offer offer) {
        Scenario scenario = offer.scenario;
        return scenario.tags().has(NamedPlan.APPROVAL.id())
                || LISTED.contains(scenario.id())
                || LISTED.contains(scenario.outline());
    }

    private static Stream<String> subjects(Scenario scenario) {
        return Stream.concat(scenario.tags().covers().stream(), scenario.tags().clauses().stream());
    }

    /** A scenario that cannot fail, that fewer benches can play, or that only varies another, comes second to that other. */
    private static int weakness(Scenario scenario) {
        Tags tags = scenario.tags();
        boolean special =
                scenario.steps().stream().anyMatch(step -> step.text().startsWith("the bench has the ability"));
        return (tags.advisory() ? 8 : 0)
                + (tags.has("inspection") ? 4 : 0)
                + (special ? 2 : 0)
                + (tags.has("sweep") ? 1 : 0);
    }
}
