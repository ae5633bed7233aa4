package dsc.steps.runner.suite;

import dsc.protocol.InputException;
import java.util.List;

/**
 * Refuses features that would not fit in a small heap, before Gherkin parses them: a small file can
 * multiply a long background by a long table.
 */
final class SuiteSize {
    private static final int LONGEST_LINE = 2000;
    private static final int MOST_RESULTS = 10_000;

    /** Of lines, cells and tags as written, and again of steps and tags once the rows are filled in. */
    private static final int MOST_PIECES = 100_000;

    private long results;
    private long written;
    private long expanded;
    private long shared;
    private long own;
    private long tags;
    private boolean inScenario;

    private SuiteSize() {}

    static void requireWithinLimits(List<FeatureFile> files) {
        SuiteSize size = new SuiteSize();
        for (FeatureFile file : files) {
            size.shared = 0;
            file.text().lines().forEach(line -> {
                size.count(line.strip());
                require(line.length() <= LONGEST_LINE, file, LONGEST_LINE + " characters in a line");
                require(size.results <= MOST_RESULTS, file, MOST_RESULTS + " scenarios and rows");
                require(size.written <= MOST_PIECES, file, MOST_PIECES + " lines, cells and tags");
                require(size.expanded <= MOST_PIECES, file, MOST_PIECES + " steps and tags with the rows filled in");
            });
        }
    }

    private void count(String line) {
        long marks = line.chars().filter(c -> c == '|' || c == '@').count();
        written += 1 + marks;
        if (line.startsWith("@")) {
            tags += marks;
        } else if (line.startsWith("|")) {
            results++;
            expanded += shared + own;
        } else if (line.startsWith("Scenario") || line.startsWith("Example:")) {
            inScenario = true;
            own = 0;
            results++;
            expanded += shared;
        } else if (line.startsWith("Feature") || line.startsWith("Rule") || line.startsWith("Background")) {
            inScenario = false;
        }
        if (!line.startsWith("@")) {
            long more = tags + (Typography.isStep(line) ? 1 : 0);
            tags = 0;
            expanded += more;
            own += inScenario ? more : 0;
            shared += inScenario ? 0 : more;
        }
    }

    private static void require(boolean within, FeatureFile file, String limit) {
        if (!within) {
            throw new InputException(file.name() + ": with this file the features hold more than " + limit);
        }
    }
}
