package dsc.evidence;

import org.jspecify.annotations.Nullable;

/**
 * A place in the features.
 *
 * @param scenario the id of the scenario that was being played
 * @param file its path within the features
 * @param line of the step concerned, or else of the scenario
 * @param row the line of an outline's row; null in a plain scenario
 */
public record FeatureLine(
        String scenario, String file, int line, @Nullable Integer row) {
    public String describe() {
        return file + ":" + line + (row == null || row == line ? "" : ", row at line " + row);
    }
}
