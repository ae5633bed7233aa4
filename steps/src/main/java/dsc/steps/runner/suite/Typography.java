package dsc.steps.runner.suite;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Undoes what editors and habit do to a feature file: curly quotes, no-break spaces, and
 * keywords in another letter case. Gherkin would take a first step spelt "given" for a comment on
 * the scenario, and silently leave it out. Every line keeps its number.
 */
final class Typography {
    private static final List<String> HEADINGS = List.of("Feature:", "Rule:", "Examples:");
    private static final List<String> BEFORE_STEPS = List.of("Background:", "Scenario Outline:", "Scenario:");
    private static final List<String> STEPS = List.of("Given ", "When ", "Then ", "And ", "But ", "* ");

    private Typography() {}

    static String mend(String text) {
        StringJoiner mended = new StringJoiner("\n");
        boolean inScenario = false;
        boolean midProse = false;
        for (String whole : text.replace('\u00a0', ' ').split("\n", -1)) {
            String line = whole.stripLeading();
            String indent = whole.substring(0, whole.length() - line.length());
            Optional<String> step = inScenario && !midProse ? respelt(line, STEPS) : Optional.empty();
            Optional<String> opening = respelt(line, BEFORE_STEPS);
            Optional<String> heading = respelt(line, HEADINGS);
            Optional<String> keyed = step.map(Typography::straightQuotes).or(() -> opening).or(() -> heading);
            inScenario = opening.isPresent() || (inScenario && heading.isEmpty());
            midProse = keyed.isEmpty() && !isStep(line) && !line.isEmpty() && !line.startsWith("#") && !line.startsWith("|");
            mended.add(indent + keyed.orElse(line));
        }
        return mended.toString();
    }

    static boolean isStep(String line) {
        return STEPS.stream().anyMatch(line::startsWith);
    }

    private static Optional<String> respelt(String line, List<String> keywords) {
        return keywords.stream()
                .filter(keyword -> line.regionMatches(true, 0, keyword, 0, keyword.length()))
                .findFirst()
                .map(keyword -> keyword + line.substring(keyword.length()));
    }

    private static String straightQuotes(String line) {
        return line.replace('“', '"').replace('”', '"');
    }
}
