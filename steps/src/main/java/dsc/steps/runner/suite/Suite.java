package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.StandingFaults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Feature files and the scenarios in them, in the order in which they run.
 *
 * @param warnings where the files were read leniently
 */
public record Suite(List<FeatureFile> files, List<Scenario> scenarios, List<String> warnings) {

    private static final class Published {
        static final Suite SUITE = of(PublishedFeatures.files());
    }

    /** The suite that the harness carries. It is read once. */
    public static Suite published() {
        return Published.SUITE;
    }

    /** The feature files in a folder, or one file. */
    public static Suite read(Path path) {
        return of(FeatureFolder.read(path));
    }

    /** The copies in a run folder, which are held to the same size as a laboratory's own. */
    public static Suite stored(Stream<FeatureFile> copies) {
        return of(FeatureFolder.withinLimit("the run folder", copies));
    }

    /** Reads the files, or throws with everything that is wrong in them. */
    public static Suite of(List<FeatureFile> unordered) {
        List<FeatureFile> files = unordered.stream()
                .sorted(Comparator.comparing(FeatureFile::name))
                .toList();
        FeatureProblems remarks = new FeatureProblems();
        List<Scenario> scenarios = new ArrayList<>();
        SuiteSize.requireWithinLimits(files);
        files.forEach(file -> scenarios.addAll(FeatureReader.read(file, remarks)));
        // Ids name folders, and some file systems ignore letter case.
        Map<String, Scenario> byId = new HashMap<>();
        for (Scenario scenario : scenarios) {
            Scenario first = byId.putIfAbsent(scenario.id().toLowerCase(Locale.ROOT), scenario);
            if (first != null) {
                remarks.error(
                        scenario.file(), scenario.line(), "the id " + scenario.id() + " is taken by " + first.place());
            }
            if (scenario.id().toUpperCase(Locale.ROOT).startsWith(StandingFaults.ID_PREFIX)) {
                remarks.error(
                        scenario.file(),
                        scenario.line(),
                        "the id " + scenario.id() + " is kept for the standing checks");
            }
            Applicability.mistakes(scenario.tags())
                    .forEach(mistake -> remarks.error(scenario.file(), scenario.line(), mistake));
            Inclusion.idsIn(scenario).stream()
                    .filter(id ->
                            scenarios.stream().noneMatch(other -> other.id().equals(id)))
                    .forEach(id -> remarks.warning(
                            scenario.file(),
                            scenario.line(),
                            "it includes " + id + ", which is not among these features, so it is left out"));
            if (scenario.tags().values("clause").isEmpty()
                    && Inclusion.idsIn(scenario).isEmpty()) {
                remarks.warning(
                        scenario.file(), scenario.line(), "no tag such as @clause:M.493-16/A1/9 names a clause");
            }
        }
        remarks.requireNoErrors();
        return new Suite(files, List.copyOf(scenarios), remarks.warnings());
    }

    /** The scenarios of the radio's band and edition, as they stand in that edition. */
    public List<Scenario> scenariosFor(RadioDescription radio) {
        return Inclusion.resolve(
                scenarios.stream()
                        .filter(scenario -> Applicability.inBand(scenario, radio))
                        .flatMap(scenario -> Inheritance.adapt(scenario, radio).stream())
                        .toList(),
                radio);
    }

    /** Equal just when the files are. */
    public String fingerprint() {
        String digests = files.stream()
                .map(file -> DigestUtils.sha256Hex(file.text()) + " " + file.name() + "\n")
                .collect(Collectors.joining());
        return DigestUtils.sha256Hex(digests);
    }

    /** How the files differ from the published ones; empty when they do not. */
    public List<String> changes() {
        List<FeatureFile> published = PublishedFeatures.files();
        List<String> changes = files.stream()
                .filter(file -> !published.contains(file))
                .map(FeatureFile::name)
                .collect(Collectors.toCollection(ArrayList::new));
        Set<String> names = files.stream().map(FeatureFile::name).collect(Collectors.toSet());
        long leftOut =
                published.stream().filter(file -> !names.contains(file.name())).count();
        if (leftOut > 0) {
            changes.add("(" + leftOut + " of the " + published.size() + " published files left out)");
        }
        return changes;
    }
}
