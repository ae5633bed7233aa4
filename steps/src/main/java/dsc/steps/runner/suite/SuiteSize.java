package dsc.steps.runner.suite;

import dsc.protocol.InputException;
import java.util.List;

/**
 * Refuses features that would not fit in memory, before Gherkin expands them: a small file can
 * multiply a long background by a long table.
 */
final class SuiteSize {
    private static final int MOST_RESULTS = 20_000;

    /** In bytes of memory, roughly. */
    private static final long LARGEST_EXPANDED = 40L << 20;

    private static final int BYTES_PER_STEP = 100;

    private SuiteSize() {}

    static void requireWithinLimits(List<FeatureFile> files) {
        long results = 0;
        long expanded = 0;
        for (FeatureFile file : files) {
            long backgrounds = 0;
            long scenario = 0;
            boolean inBackground = true;
            for (String line : (Iterable<String>) file.text().lines().map(String::strip)::iterator) {
                if (line.startsWith("Scenario") || line.startsWith("Example:")) {
                    inBackground = false;
                    scenario = line.length();
                    results++;
                    expanded += backgrounds;
                } else if (line.startsWith("Background")) {
                    inBackground = true;
                } else if (line.startsWith("|")) {
                    results++;
                    expanded += backgrounds + scenario + line.length();
                } else if (Typography.isStep(line)) {
                    backgrounds += inBackground ? BYTES_PER_STEP + line.length() : 0;
                    scenario += inBackground ? 0 : BYTES_PER_STEP + line.length();
                    expanded += BYTES_PER_STEP + line.length();
                }
            }
            if (results > MOST_RESULTS || expanded > LARGEST_EXPANDED) {
                throw new InputException(file.name() + ": with this file the features hold more than " + MOST_RESULTS
                        + " scenarios and rows, or more than " + (LARGEST_EXPANDED >> 20)
                        + " MB of steps once the rows are filled in");
            }
        }
    }
}
