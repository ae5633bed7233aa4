package dsc.steps.runner.suite;

import dsc.protocol.InputException;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Cucumber tag expression, in which letter case and the {@code @} are optional. Besides its tags,
 * a scenario answers to its id and its clauses, to each leading part of them ({@code DSC-ALERT},
 * {@code clause:M.493-16/A1/10}), and to each alternative of a tag ({@code class:D}).
 */
public final class Selection {
    private static final Pattern WORD = Pattern.compile("[^\\s()]+");
    private static final Set<String> OPERATORS = Set.of("and", "or", "not");
    /** An expression is evaluated by recursion, which must fit the stack. */
    private static final int MOST_WORDS = 1000;

    private final Expression expression;
    private final List<String> names = new ArrayList<>();

    /** An empty expression selects everything. */
    public Selection(String text) {
        if (WORD.matcher(text).results().count() > MOST_WORDS) {
            throw new InputException("the tag expression has more than " + MOST_WORDS + " words");
        }
        String plain = WORD.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(word -> Matcher.quoteReplacement(noted(word.group())));
        try {
            expression = TagExpressionParser.parse(plain);
        } catch (TagExpressionException e) {
            throw new InputException(
                    "\"" + text + "\" is no tag expression; write one as \"@DSC-ALERT and not (@long or @inspection)\"",
                    e);
        }
    }

    public List<Scenario> from(List<Scenario> scenarios) {
        return names.isEmpty()
                ? scenarios
                : scenarios.stream()
                        .filter(scenario -> expression.evaluate(namesOf(scenario)))
                        .toList();
    }

    /** The names in the expression to which none of the scenarios answers: most likely misspelt. */
    public List<String> unknownTo(List<Scenario> scenarios) {
        if (names.isEmpty()) {
            return List.of();
        }
        Set<String> known = new HashSet<>();
        scenarios.forEach(scenario -> known.addAll(namesOf(scenario)));
        return names.stream().filter(name -> !known.contains(name)).distinct().toList();
    }

    private String noted(String word) {
        if (OPERATORS.contains(word)) {
            return word;
        }
        String name = word.startsWith("@") ? word : "@" + word;
        names.add(name);
        return name;
    }

    private static List<String> namesOf(Scenario scenario) {
        List<String> names = new ArrayList<>();
        addLeadingParts("@" + scenario.outline(), "-", names);
        names.add("@" + scenario.id());
        for (String tag : scenario.tags().all()) {
            int colon = tag.indexOf(':');
            names.add(tag);
            if (colon > 0 && tag.contains(",")) {
                for (String value : tag.substring(colon + 1).split(",", -1)) {
                    names.add(tag.substring(0, colon + 1) + value);
                }
            }
        }
        scenario.tags().values("clause").forEach(clause -> addLeadingParts("@clause:" + clause, "/.", names));
        names.replaceAll(name -> name.toLowerCase(Locale.ROOT));
        return names;
    }

    private static void addLeadingParts(String name, String separators, List<String> names) {
        for (int i = 0; i < name.length(); i++) {
            if (separators.indexOf(name.charAt(i)) >= 0) {
                names.add(name.substring(0, i));
            }
        }
        names.add(name);
    }
}
