package dsc.steps.soak;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.InputException;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import dsc.steps.runner.suite.Suite;
import dsc.steps.soak.SoakScenario.StepGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a sequence from the suite's scenarios and from the soak's own parts. */
public final class SoakGenerator {
    /** The length when none is given. Some faults that need a history first show after 400 scenarios. */
    public static final int DEFAULT_LENGTH = 500;

    /** A longer sequence would be more than the features of one run may hold. */
    public static final int LONGEST = 5000;

    /**
     * Power cycles come only at the two ends. What the first ones lose stays lost, logs fill and counters wrap in
     * between, and the last ones meet a full memory.
     */
    private static final double SHARE_OF_EACH_END = 0.1;

    private static final int SCENARIOS_PER_RESTART = 10;

    private static final double SHARE_FROM_PARTS = 0.4;
    private static final double SHARE_PLAYED_TWICE = 0.1;

    private static final Predicate<Scenario> SWITCHES_OFF =
            scenario -> scenario.tags().has("switches-off");

    private final SplittableRandom random;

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
        SoakGenerator generator = new SoakGenerator(seed);
        int ends = (int) (length * SHARE_OF_EACH_END);
        List<SoakScenario> drawn = generator.stretch(scenarios, parts, ends);
        List<SoakScenario> middle = generator.stretch(
                scenarios.stream().filter(SWITCHES_OFF.negate()).toList(),
                parts.stream().filter(SWITCHES_OFF.negate()).toList(),
                length - 2 * ends);
        // Every outline is drawn before any comes again. That whole round is best played on the most worn radio.
        Collections.reverse(middle);
        drawn.addAll(middle);
        drawn.addAll(generator.stretch(scenarios, parts, length - drawn.size()));
        return new SoakSequence(
                seed,
                IntStream.range(0, drawn.size())
                        .mapToObj(index -> drawn.get(index).numbered(index + 1))
                        .toList());
    }

    private static boolean holdsAfterAnything(Scenario scenario) {
        return !scenario.tags().advisory()
                && !scenario.tags().has("inspection")
                && !scenario.tags().has("needs-reset");
    }

    private List<SoakScenario> stretch(List<Scenario> scenarios, List<Scenario> usableParts, int length) {
        ShuffledPool<ShuffledPool<Scenario>> outlines = byOutline(scenarios.stream());
        ShuffledPool<ShuffledPool<Scenario>> switchingOff =
                byOutline(scenarios.stream().filter(SWITCHES_OFF));
        SoakParts parts = new SoakParts(usableParts);
        List<SoakScenario> drawn = new ArrayList<>();
        while (drawn.size() < length && !outlines.isEmpty()) {
            if (!switchingOff.isEmpty() && drawn.size() % SCENARIOS_PER_RESTART == SCENARIOS_PER_RESTART - 1) {
                drawn.add(copyOf(switchingOff.draw(random).draw(random)));
            } else if (!parts.isEmpty() && random.nextDouble() < SHARE_FROM_PARTS) {
                drawn.add(parts.draw(random));
            } else {
                ShuffledPool<Scenario> rows = outlines.draw(random);
                drawn.add(copyOf(rows.draw(random)));
                if (drawn.size() < length && random.nextDouble() < SHARE_PLAYED_TWICE) {
                    drawn.add(copyOf(rows.draw(random)));
                }
            }
        }
        return drawn;
    }

    /** Outlines come equally often, so that a long table does not crowd out the procedures. */
    private static ShuffledPool<ShuffledPool<Scenario>> byOutline(Stream<Scenario> scenarios) {
        return new ShuffledPool<>(
                scenarios
                        .collect(Collectors.groupingBy(Scenario::outline, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(ShuffledPool::new)
                        .toList());
    }

    private static SoakScenario copyOf(Scenario scenario) {
        List<String> steps = scenario.steps().stream().map(Scenario.Line::whole).toList();
        List<String> clauses = scenario.tags().values("clause").stream()
                .map(clause -> "@clause:" + clause)
                .toList();
        String title = scenario.title() + " (" + scenario.id() + ")";
        return new SoakScenario(title, clauses, List.of(new StepGroup(steps, false)));
    }
}
