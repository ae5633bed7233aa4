package dsc.steps.runner.suite;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what editors and habit do to a feature file: curly quotes, no-break spaces, and
 * keywords in another letter case. Gherkin would take a first step spelt "given" for a comment on
 * the scenario, and silently leave it out. Every line keeps its number.
 */
final class Typography {
    private static final List<String> HEADINGS = List.of("Feature:", "Rule:", "Examples:");
    private static final List<String> BEFORE_STEPS = List.of("Background:", "Scenario Outline:", "Scenario:");
    private static final List<String> STEPS = List.of("Given ", "When ", "Then ", "And ", "But ", "* ");

    private static final Pattern KEPT_OR_CAPITALISED =
            Pattern.compile("\"[^\"]*+\"|<[^<>]*+>|(?<= )(?!Hz|Bd)([A-Z][A-Za-z']*+)(?= |$)");

    private Typography() {}

    static String mend(String text) {
        StringBuilder mended = new StringBuilder();
        boolean inScenario = false;
        boolean midProse = false;
        for (Iterator<String> lines = text.replace('\u00a0', ' ').lines().iterator(); lines.hasNext(); ) {
            String whole = lines.next();
            String line = whole.stripLeading();
            String indent = whole.substring(0, whole.length() - line.length());
            Optional<String> step = inScenario && !midProse ? respelt(line, STEPS) : Optional.empty();
            Optional<String> opening = respelt(line, BEFORE_STEPS);
            Optional<String> heading = respelt(line, HEADINGS);
            Optional<String> keyed =
                    step.map(Typography::plain).or(() -> opening).or(() -> heading);
            inScenario = opening.isPresent() || (inScenario && heading.isEmpty());
            midProse = keyed.isEmpty()
                    && !isStep(line)
                    && !line.isEmpty()
                    && !line.startsWith("#")
                    && !line.startsWith("|");
            mended.append(indent).append(keyed.orElse(line)).append('\n');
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

    /** Phrases are in lower case, but for units such as Hz. Quoted text and placeholders stay as they are. */
    private static String plain(String step) {
        return KEPT_OR_CAPITALISED
                .matcher(step.replace('“', '"').replace('”', '"'))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null ? found.group() : found.group().toLowerCase(Locale.ROOT)));
    }
}
