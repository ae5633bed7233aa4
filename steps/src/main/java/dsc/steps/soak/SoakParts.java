package dsc.steps.soak;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Position;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.FeatureFile;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Suite;
import dsc.steps.soak.SoakScenario.StepGroup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds scenarios from the stages, events and promises of {@code fixtures/suite/soak.feature}. */
final class SoakParts {
    private static final String FILE = "/dsc/fixtures/suite/soak.feature";

    /** On MF/HF, more events could last into the next distress attempt, during which a radio hears nothing. */
    private static final int MOST_EVENTS = 3;

    private final List<Scenario> events;
    private final ShuffledPool<Pairing> pairings;

    private record Pairing(Scenario stage, Scenario promise) {}

    /** @param parts those that may be used */
    SoakParts(List<Scenario> parts) {
        events = parts.stream().filter(part -> !kinds(part, "event").isEmpty()).toList();
        List<Pairing> all = new ArrayList<>();
        for (Scenario promise : parts) {
            parts.stream()
                    .filter(stage -> !Collections.disjoint(kinds(stage, "stage"), kinds(promise, "in")))
                    .forEach(stage -> all.add(new Pairing(stage, promise)));
        }
        pairings = new ShuffledPool<>(all);
    }

    /** The parts that apply to a radio. */
    static List<Scenario> of(RadioDescription radio) {
        try (InputStream in = Objects.requireNonNull(SoakParts.class.getResourceAsStream(FILE))) {
            FeatureFile file = new FeatureFile("soak.feature", new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return Suite.of(List.of(file)).scenariosFor(radio).stream()
                    .filter(part -> Applicability.exclusion(part, radio).isEmpty())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isEmpty() {
        return pairings.isEmpty();
    }

    SoakScenario draw(SplittableRandom random) {
        Pairing pairing = pairings.draw(random);
        List<Scenario> possible = events.stream()
                .filter(event -> kinds(pairing.promise(), "despite").containsAll(kinds(event, "event")))
                .collect(Collectors.toCollection(ArrayList::new));
        Values values = new Values(random);
        List<StepGroup> groups = new ArrayList<>();
        groups.add(new StepGroup(List.of(values.fill("Given the radio's position is \"{position}\"")), false));
        groups.add(new StepGroup(values.steps(pairing.stage()), false));
        for (int left = random.nextInt(MOST_EVENTS + 1); left > 0 && !possible.isEmpty(); left--) {
            Scenario event = possible.remove(random.nextInt(possible.size()));
            boolean moving = kinds(event, "event").contains("moving");
            if (moving) {
                values.move(random);
            }
            groups.add(new StepGroup(values.steps(event), !moving));
        }
        groups.add(new StepGroup(values.steps(pairing.promise()), false));
        List<String> clauses = Stream.of(pairing.stage(), pairing.promise())
                .flatMap(part -> part.tags().values("clause").stream())
                .map(clause -> "@clause:" + clause)
                .toList();
        return new SoakScenario(
                pairing.stage().title() + ", " + pairing.promise().title(), clauses, groups);
    }

    private static List<String> kinds(Scenario part, String key) {
        return part.tags().alternatives(key).stream().flatMap(List::stream).toList();
    }

    /** What the words in braces stand for in one scenario. */
    private static final class Values {
        private static final int NATURES = 10;

        private final int nature;
        private final int otherNature;
        private final int reason;
        private final int many;
        private final int seconds;
        private double latitude;
        private double longitude;

        /** Man overboard is left out, since several of those are one event. */
        Values(SplittableRandom random) {
            nature = random.nextInt(NATURES);
            otherNature = (nature + random.nextInt(1, NATURES)) % NATURES;
            reason = random.nextInt(100, 110);
            many = random.nextInt(8, 25);
            seconds = random.nextInt(1, 30);
            latitude = random.nextDouble(-85, 85);
            longitude = random.nextDouble(-179, 179);
        }

        /** By some miles, as a ship could; a radio may doubt a greater jump. */
        void move(SplittableRandom random) {
            latitude += random.nextDouble(0.05, 0.1);
            longitude -= random.nextDouble(0.05, 0.1);
        }

        List<String> steps(Scenario part) {
            return part.steps().stream().map(step -> fill(step.whole())).toList();
        }

        String fill(String step) {
            return step.replace(
                            "{position}",
                            Position.ofDegrees(latitude, longitude).toString())
                    .replace("{nature}", Integer.toString(100 + nature))
                    .replace("{other-nature}", Integer.toString(100 + otherNature))
                    .replace("{reason}", Integer.toString(reason))
                    .replace("{many}", Integer.toString(many))
                    .replace("{seconds}", Integer.toString(seconds));
        }
    }
}
