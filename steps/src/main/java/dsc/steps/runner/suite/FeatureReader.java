package dsc.steps.runner.suite;

import dsc.protocol.notation.Spelling;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** Reads the scenarios of one feature file, and notes what is wrong with it. */
final class FeatureReader {
    private static final Pattern ID_TAG = Pattern.compile("@[A-Za-z][A-Za-z0-9]*(-[A-Za-z0-9]+)*-\\d+[a-z]?");
    private static final Pattern NO_PART_OF_AN_ID = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern MISSPELT_STEP = Pattern.compile("(G[ivenIVEN]{3,5}|W[henHEN]{2,4}):? .*[^.,]");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final FeatureFile file;
    private final FeatureProblems remarks;
    private final Map<String, Step> steps = new HashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();
    private String featureName = "";

    /** What a pickle does not tell of the scenario or row that it was made from. */
    private record Origin(String id, int line, List<String> rowTags) {}

    private FeatureReader(FeatureFile file, FeatureProblems remarks) {
        this.file = file;
        this.remarks = remarks;
    }

    static List<Scenario> read(FeatureFile file, FeatureProblems remarks) {
        AtomicInteger ids = new AtomicInteger();
        GherkinParser parser = GherkinParser.builder()
                .includeSource(false)
                .idGenerator((GherkinParser.IdGenerator) () -> Integer.toString(ids.incrementAndGet()))
                .build();
        FeatureReader reader = new FeatureReader(file, remarks);
        List<Scenario> scenarios = new ArrayList<>();
        for (Envelope part : parser.parse(file.name(), file.text().getBytes(StandardCharsets.UTF_8))
                .toList()) {
            part.getParseError().ifPresent(reader::refuse);
            part.getGherkinDocument().flatMap(GherkinDocument::getFeature).ifPresent(reader::index);
            part.getPickle().map(reader::scenario).ifPresent(scenarios::add);
        }
        if (scenarios.isEmpty()) {
            remarks.warning(file, 1, "the file holds no scenario");
        }
        return scenarios;
    }

    private void refuse(ParseError error) {
        int line = error.getSource().getLocation().map(FeatureReader::line).orElse(1);
        String message = error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", "");
        remarks.error(
                file,
                line,
                message.replaceFirst(
                        "^expected: .*?, got (.*)$",
                        "$1 cannot stand here; a file begins with Feature:, and a step with Given, When, Then or And"));
    }

    private void index(Feature feature) {
        featureName = feature.getName();
        feature.getChildren().forEach(child -> {
            child.getBackground().ifPresent(this::index);
            child.getScenario().ifPresent(this::index);
            child.getRule()
                    .ifPresent(rule -> rule.getChildren().forEach(inner -> {
                        inner.getBackground().ifPresent(this::index);
                        inner.getScenario().ifPresent(this::index);
                    }));
        });
    }

    private void index(Background background) {
        background.getSteps().forEach(step -> steps.put(step.getId(), step));
        checkProse(background.getDescription(), line(background.getLocation()));
    }

    /** Gherkin takes any text before the first step for prose, so a misspelt keyword there would drop a step unseen. */
    private void checkProse(String prose, int heading) {
        prose.lines()
                .map(String::strip)
                .filter(line -> MISSPELT_STEP.matcher(line).matches())
                .forEach(line -> remarks.error(
                        file,
                        heading,
                        Spelling.quoted(line)
                                + " below this line is taken for prose; begin a step with Given, When or Then"));
    }

    private void index(io.cucumber.messages.types.Scenario scenario) {
        scenario.getSteps().forEach(step -> steps.put(step.getId(), step));
        int line = line(scenario.getLocation());
        if (scenario.getSteps().isEmpty()) {
            remarks.error(file, line, "the scenario has no steps; a step begins with Given, When, Then or And");
        }
        checkProse(scenario.getDescription(), line);
        String id = idOf(scenario, line);
        origins.put(scenario.getId(), new Origin(id, line, List.of()));
        int rows = 0;
        for (Examples examples : scenario.getExamples()) {
            if (examples.getTableBody().isEmpty()) {
                remarks.error(
                        file,
                        line(examples.getLocation()),
                        "these examples have no rows; write | before, between and after the cells");
            }
            for (TableRow row : examples.getTableBody()) {
                origins.put(row.getId(), originOf(id, examples, row, ++rows));
            }
        }
    }

    private String idOf(io.cucumber.messages.types.Scenario scenario, int line) {
        List<String> ids = scenario.getTags().stream()
                .map(Tag::getName)
                .filter(tag -> ID_TAG.matcher(tag).matches())
                .toList();
        if (!ids.isEmpty()) {
            return ids.get(0).substring(1);
        }
        String words = file.name().replaceFirst("\\.[^.]*$", "") + " " + scenario.getName();
        String id = NO_PART_OF_AN_ID
                .matcher(words)
                .replaceAll(" ")
                .strip()
                .replace(' ', '-')
                .toLowerCase(Locale.ROOT);
        remarks.warning(file, line, "the scenario has no id tag such as @LAB-001, so its id is " + id);
        return id;
    }

    private Origin originOf(String scenarioId, Examples examples, TableRow row, int number) {
        Optional<String> id = cell(examples, row, "id");
        if (id.isEmpty()) {
            remarks.warning(
                    file, line(examples.getLocation()), "a row with no id column is known by its place in the table");
        }
        List<String> tags = cell(examples, row, "tags").stream()
                .flatMap(SPACE::splitAsStream)
                .map(tag -> tag.startsWith("@") ? tag : "@" + tag)
                .toList();
        String rowId = id.map(text -> SPACE.matcher(text).replaceAll("-")).orElse("row-" + number);
        return new Origin(scenarioId + "." + rowId, line(row.getLocation()), tags);
    }

    private static Optional<String> cell(Examples examples, TableRow row, String column) {
        List<TableCell> header = examples.getTableHeader().orElseThrow().getCells();
        for (int i = 0; i < header.size(); i++) {
            if (header.get(i).getValue().equalsIgnoreCase(column)) {
                return Optional.of(row.getCells().get(i).getValue()).filter(value -> !value.isBlank());
            }
        }
        return Optional.empty();
    }

    private Scenario scenario(Pickle pickle) {
        List<String> nodes = pickle.getAstNodeIds();
        Origin origin = Objects.requireNonNull(origins.get(nodes.get(nodes.size() - 1)));
        Set<String> tags = new LinkedHashSet<>();
        pickle.getTags().forEach(tag -> tags.add(tag.getName()));
        tags.addAll(origin.rowTags());
        List<Scenario.Line> lines = new ArrayList<>();
        for (PickleStep filled : pickle.getSteps()) {
            Step step = Objects.requireNonNull(steps.get(filled.getAstNodeIds().get(0)));
            lines.add(new Scenario.Line(line(step.getLocation()), step.getKeyword(), filled.getText()));
        }
        return new Scenario(
                origin.id(), pickle.getName(), featureName, file, origin.line(), new Tags(List.copyOf(tags)), lines);
    }

    private static int line(Location location) {
        return location.getLine().intValue();
    }
}
