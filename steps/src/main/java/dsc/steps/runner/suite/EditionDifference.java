package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Edition;
import dsc.protocol.StationClass;
import dsc.protocol.notation.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * One entry of {@code fixtures/suite/differences.toml}: how an edition departs from the scenarios that
 * it takes over. That file explains the keys.
 *
 * @param classes empty for all
 */
record EditionDifference(
        List<Edition> editions, List<StationClass> classes, Selection scenarios, Pattern steps, Change change) {
    static final List<EditionDifference> ALL = read();

    /** What is done to a scenario. */
    sealed interface Change {
        default List<Scenario.Line> steps(List<Scenario.Line> written) {
            return written;
        }
    }

    /** It does not apply. */
    record Omit(String why) implements Change {}

    /** It is not advisory. */
    record Bind() implements Change {}

    /** A step comes before all others. */
    record Prepend(String step) implements Change {
        @Override
        public List<Scenario.Line> steps(List<Scenario.Line> written) {
            List<Scenario.Line> steps = new ArrayList<>(written);
            steps.add(0, new Scenario.Line(written.get(0).number(), "Given ", step));
            return steps;
        }
    }

    /** Text is replaced in each step. Each line of the outcome is a step, so there may be none or several. */
    record Replace(Pattern text, String with) implements Change {
        @Override
        public List<Scenario.Line> steps(List<Scenario.Line> written) {
            List<Scenario.Line> steps = new ArrayList<>();
            for (Scenario.Line step : written) {
                String keyword = step.keyword();
                for (String line :
                        text.matcher(step.text()).replaceAll(with).lines().toList()) {
                    steps.add(new Scenario.Line(step.number(), keyword, line));
                    keyword = "And ";
                }
            }
            return steps;
        }
    }

    boolean concerns(Scenario scenario, RadioDescription radio) {
        return editions.contains(radio.edition())
                && (classes.isEmpty() || classes.contains(radio.stationClass()))
                && steps.matcher(scenario.steps().stream()
                                .map(Scenario.Line::text)
                                .collect(Collectors.joining("\n")))
                        .find()
                && !scenarios.from(List.of(scenario)).isEmpty();
    }

    private static List<EditionDifference> read() {
        TomlParseResult file = Toml.parse(SuiteFixtures.text("differences.toml"));
        if (file.hasErrors()) {
            throw new IllegalStateException("differences.toml: " + file.errors());
        }
        TomlArray entries = file.getArrayOrEmpty("difference");
        List<EditionDifference> all = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            TomlTable keys = entries.getTable(i);
            all.add(new EditionDifference(
                    words(keys, "editions").stream()
                            .map(id -> Edition.of(id).orElseThrow())
                            .toList(),
                    words(keys, "classes").stream()
                            .map(id -> Spelling.parse(StationClass.class, id))
                            .toList(),
                    new Selection(keys.getString("scenarios", () -> "")),
                    Pattern.compile(keys.getString("steps", () -> ""), Pattern.DOTALL),
                    change(keys)));
        }
        return List.copyOf(all);
    }

    private static Change change(TomlTable keys) {
        if (keys.contains("replace")) {
            return new Replace(Pattern.compile(text(keys, "replace")), text(keys, "with"));
        }
        if (keys.contains("first")) {
            return new Prepend(text(keys, "first"));
        }
        return keys.getBoolean("binds", () -> false) ? new Bind() : new Omit(text(keys, "omit"));
    }

    private static String text(TomlTable keys, String key) {
        return Objects.requireNonNull(keys.getString(key), key);
    }

    private static List<String> words(TomlTable keys, String key) {
        return keys.getArrayOrEmpty(key).toList().stream().map(String::valueOf).toList();
    }
}
