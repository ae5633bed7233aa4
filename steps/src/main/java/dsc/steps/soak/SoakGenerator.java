package dsc.steps.soak;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.InputException;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import dsc.steps.runner.suite.Suite;
import dsc.steps.soak.SoakScenario.StepGroup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Draws a sequence from the suite's scenarios and from the soak's own parts. */
public final class SoakGenerator {
    /** The length when none is given: about 15 s on the simulator. */
    public static final int DEFAULT_LENGTH = 800;

    /** A longer sequence would be more than the features of one run may hold. */
    public static final int LONGEST = 5000;

    /** The radio stays switched on for this share of the sequence, so that logs fill and counters wrap. */
    private static final double SHARE_SWITCHED_ON = 0.7;

    private static final double SHARE_FROM_PARTS = 0.4;
    private static final double SHARE_PLAYED_TWICE = 0.1;

    private final SplittableRandom random;
    private final List<SoakScenario> drawn = new ArrayList<>();

    private SoakGenerator(long seed) {
        random = new SplittableRandom(seed);
    }

    /** @param tags narrows what is drawn from; may be empty */
    public static SoakSequence draw(Suite suite, RadioDescription radio, String tags, long seed, int length) {
        Selection selection = new Selection(tags);
        List<Scenario> scenarios = selection.from(suite.scenariosFor(radio)).stream()
                .filter(scenario -> Applicability.exclusion(scenario, radio).isEmpty())
                .filter(SoakGenerator::holdsAfterAnything)
                .toList();
        if (scenarios.isEmpty()) {
            throw new InputException("no scenario that a soak can play applies to this radio and selection");
        }
        List<Scenario> parts = selection.from(SoakParts.of(radio));
        Predicate<Scenario> staysOn = scenario -> !scenario.tags().has("switches-off");
        SoakGenerator generator = new SoakGenerator(seed);
        generator.extend(
                scenarios.stream().filter(staysOn).toList(),
                parts.stream().filter(staysOn).toList(),
                (int) (length * SHARE_SWITCHED_ON));
        generator.extend(scenarios, parts, length);
        return new SoakSequence(seed, generator.drawn);
    }

    private static boolean holdsAfterAnything(Scenario scenario) {
        return !scenario.tags().advisory()
                && !scenario.tags().has("inspection")
                && !scenario.tags().has("needs-reset");
    }

    /** Outlines come equally often, so that a long table does not crowd out the procedures. */
    private void extend(List<Scenario> scenarios, List<Scenario> usableParts, int length) {
        ShuffledPool<ShuffledPool<Scenario>> outlines = new ShuffledPool<>(scenarios.stream()
                .collect(Collectors.groupingBy(Scenario::outline, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ShuffledPool::new)
                .toList());
        SoakParts parts = new SoakParts(usableParts);
        while (drawn.size() < length && !outlines.isEmpty()) {
            if (!parts.isEmpty() && random.nextDouble() < SHARE_FROM_PARTS) {
                drawn.add(parts.draw(nextId(), random));
                continue;
            }
            ShuffledPool<Scenario> rows = outlines.draw(random);
            drawn.add(copyOf(rows.draw(random)));
            if (drawn.size() < length && random.nextDouble() < SHARE_PLAYED_TWICE) {
                drawn.add(copyOf(rows.draw(random)));
            }
        }
    }

    private SoakScenario copyOf(Scenario scenario) {
        List<String> steps = scenario.steps().stream().map(Scenario.Line::whole).toList();
        List<String> clauses = scenario.tags().values("clause").stream()
                .map(clause -> "@clause:" + clause)
                .toList();
        String title = scenario.title() + " (" + scenario.id() + ")";
        return new SoakScenario(nextId(), title, clauses, List.of(new StepGroup(steps, false)), 1);
    }

    private String nextId() {
        return String.format(Locale.ROOT, "SOAK-%04d", drawn.size() + 1);
    }
}
