package dsc.steps.runner.suite;

import dsc.evidence.Text;
import dsc.protocol.InputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What is wrong with some feature files, gathered so that their author sees it all at once. */
public final class FeatureProblems {
    private static final int MOST_SHOWN = 20;
    private static final int LONGEST = 500;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public void error(FeatureFile file, int line, String message) {
        errors.add(placed(file, line, message));
    }

    void warning(FeatureFile file, int line, String message) {
        warnings.add(placed(file, line, message));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A message may quote a line of any length, with any character in it. */
    private static String placed(FeatureFile file, int line, String message) {
        String brief = message.length() > LONGEST ? message.substring(0, LONGEST) + "..." : message;
        return Text.line(file.name() + ":" + line + ": " + brief);
    }

    /** Throws if there was an error. */
    public void requireNoErrors() {
        if (!errors.isEmpty()) {
            int hidden = errors.size() - MOST_SHOWN;
            throw new InputException(errors.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"))
                    + (hidden > 0 ? "\nand " + hidden + " more" : ""));
        }
    }
}
