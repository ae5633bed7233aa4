package dsc.steps.runner.suite;

import dsc.protocol.Band;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a scenario costs on a bench that is worked by hand, roughly, from its text alone. So every bench arrives at the
 * same plan, and {@code dsc verify} at it again.
 */
final class Effort {
    /** An action counts for more than its own time, as each is a chance of a slip. */
    private static final double SECONDS_PER_ACTION = 60;

    private static final Pattern ACTION = Pattern.compile(
            "the operator|^asked|^the (setting|radio (has no position|is heard|sends the|cannot|refuses|warns|offers|shows|ignores|leaves))");
    private static final Pattern FURTHER_READING = Pattern.compile("^the radio shows \"[^\"]*\"");
    private static final Pattern SETTING = Pattern.compile("the setting \\S+ is .*");

    private Effort() {}

    static double seconds(Scenario scenario) {
        long actions = 1 + texts(scenario).mapToLong(Effort::actions).sum();
        return actions * SECONDS_PER_ACTION + Shards.expectedSeconds(scenario, Band.VHF);
    }

    /** The longest time that a step names. */
    static double longestWaitS(Scenario scenario) {
        return texts(scenario).mapToDouble(Shards::secondsNamed).max().orElse(0);
    }

    /** The steps that change a setting on which the scenario rests. */
    static List<String> settings(Scenario scenario) {
        return texts(scenario).filter(SETTING.asMatchPredicate()).sorted().toList();
    }

    private static long actions(String step) {
        Matcher readings = FURTHER_READING.matcher(step);
        return (ACTION.matcher(step).find() ? 1 : 0)
                + (readings.find()
                        ? readings.group().chars().filter(c -> c == ',').count()
                        : 0);
    }

    private static Stream<String> texts(Scenario scenario) {
        return scenario.steps().stream().map(Scenario.Line::text);
    }
}
