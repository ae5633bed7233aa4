package dsc.steps.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One scenario of a sequence. It holds after any others, so that a sequence stays valid whichever are taken out.
 *
 * @param id also settles its random values
 * @param times how often it is played in a row
 */
record SoakScenario(String id, String title, List<String> tags, List<StepGroup> groups, int times) {
    /**
     * Steps that belong together.
     *
     * @param optional the scenario also holds without them
     */
    record StepGroup(List<String> steps, boolean optional) {}

    /** One that has no place in a sequence yet. */
    SoakScenario(String title, List<String> tags, List<StepGroup> groups) {
        this("", title, tags, groups, 1);
    }

    SoakScenario numbered(int place) {
        return new SoakScenario(String.format(Locale.ROOT, "SOAK-%04d", place), title, tags, groups, times);
    }

    SoakScenario repeated(int count) {
        return new SoakScenario(id, title, tags, groups, count);
    }

    SoakScenario without(int group) {
        List<StepGroup> rest = new ArrayList<>(groups);
        rest.remove(group);
        return new SoakScenario(id, title, tags, rest, times);
    }

    String gherkin() {
        StringBuilder text = new StringBuilder("\n  @" + id + " @no-reset");
        tags.forEach(tag -> text.append(' ').append(tag));
        text.append(times == 1 ? "\n  Scenario: " : "\n  Scenario Outline: ")
                .append(title)
                .append('\n');
        groups.forEach(group ->
                group.steps().forEach(step -> text.append("    ").append(step).append('\n')));
        if (times > 1) {
            text.append("\n    Examples: ").append(times).append(" times in a row\n      | id |\n");
            for (int row = 1; row <= times; row++) {
                text.append("      | ").append(row).append(" |\n");
            }
        }
        return text.toString();
    }
}
