package dsc.steps.runner.cucumber;

import dsc.evidence.RecordWriteException;
import dsc.steps.runner.suite.FeatureFile;
import dsc.steps.runner.suite.Inheritance;
import dsc.steps.runner.suite.PublishedFeatures;
import dsc.steps.runner.suite.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FileSource;

/**
 * Where Cucumber finds the files of some scenarios. It reads only UTF-8, and only from a disk or the
 * class path, so features that are not the published ones are copied for as long as it parses them.
 */
final class FeatureSources implements AutoCloseable {
    private final Map<String, Scenario> byPlace = new HashMap<>();
    private final List<DiscoverySelector> selectors = new ArrayList<>();
    private @Nullable Path copies;

    FeatureSources(List<Scenario> scenarios) {
        Map<FeatureFile, List<Scenario>> byFile = new LinkedHashMap<>();
        scenarios.forEach(scenario -> byFile.computeIfAbsent(scenario.file(), file -> new ArrayList<>())
                .add(scenario));
        boolean adapted =
                scenarios.stream().anyMatch(scenario -> scenario.tags().has(Inheritance.ADAPTED));
        List<Scenario> inFileOrder = scenarios.stream()
                .sorted(Comparator.comparing(
                                (Scenario scenario) -> scenario.file().name())
                        .thenComparingInt(Scenario::line))
                .toList();
        if (adapted || !inFileOrder.equals(scenarios)) {
            selectSteps(scenarios);
            return;
        }
        boolean published = PublishedFeatures.files().containsAll(byFile.keySet());
        byFile.forEach((file, inFile) -> {
            String name = published ? selectPublished(file) : selectCopy(file.text());
            inFile.forEach(scenario -> byPlace.put(name + ":" + scenario.line(), scenario));
        });
    }

    List<DiscoverySelector> selectors() {
        return selectors;
    }

    Optional<Scenario> scenarioAt(TestSource source) {
        Optional<String> place = Optional.empty();
        if (source instanceof ClasspathResourceSource resource) {
            place = resource.getPosition().map(at -> resource.getClasspathResourceName() + ":" + at.getLine());
        } else if (source instanceof FileSource file) {
            place = file.getPosition().map(at -> file.getFile().getName() + ":" + at.getLine());
        }
        return place.map(byPlace::get);
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(copies == null ? null : copies.toFile());
    }

    private String selectPublished(FeatureFile file) {
        String name = PublishedFeatures.FOLDER + file.name();
        selectors.add(DiscoverySelectors.selectClasspathResource(name));
        return name;
    }

    /** Steps that an edition has changed, or a plan's own order, are in no file, so one is written for them. */
    private void selectSteps(List<Scenario> scenarios) {
        List<String> lines = new ArrayList<>(List.of("Feature: Adapted"));
        Map<Integer, Scenario> byLine = new HashMap<>();
        for (Scenario scenario : scenarios) {
            lines.add("Scenario: Adapted");
            byLine.put(lines.size(), scenario);
            scenario.steps().forEach(step -> lines.add("* " + step.text().replaceAll("\\R", " ")));
        }
        String name = selectCopy(String.join("\n", lines));
        byLine.forEach((line, scenario) -> byPlace.put(name + ":" + line, scenario));
    }

    /** Cucumber orders files by name, so the copies are numbered. */
    private String selectCopy(String text) {
        String name = String.format(Locale.ROOT, "%05d.feature", selectors.size());
        try {
            if (copies == null) {
                copies = Files.createTempDirectory("dsc-features");
            }
            Path copy = copies.resolve(name);
            selectors.add(
                    DiscoverySelectors.selectFile(Files.writeString(copy, text).toFile()));
            return name;
        } catch (IOException e) {
            close();
            throw new RecordWriteException(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
