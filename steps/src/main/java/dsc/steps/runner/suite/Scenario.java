package dsc.steps.runner.suite;

import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * What gives one result: a scenario, or one row of an outline.
 *
 * @param id the scenario's id, and for a row a dot and the row's
 * @param line of the scenario, or of the row
 * @param steps those of the backgrounds first
 */
public record Scenario(
        String id, String title, String feature, FeatureFile file, int line, Tags tags, List<Line> steps) {

    /**
     * A step, with the row's values filled in.
     *
     * @param clauses those of its scenario that it judges; none for all of them
     */
    public record Line(int number, String keyword, String text, List<String> clauses) {
        public Line(int number, String keyword, String text) {
            this(number, keyword, text, List.of());
        }

        public String whole() {
            return keyword + text;
        }
    }

    /** The id without the row's. */
    public String outline() {
        return outlineOf(id);
    }

    /** A result's id without the row's. */
    public static String outlineOf(String id) {
        int dot = id.indexOf('.');
        return dot < 0 ? id : id.substring(0, dot);
    }

    /** The clauses that a step judges, counted from 0. */
    public List<String> clausesAt(int step) {
        return step < steps.size() && !steps.get(step).clauses().isEmpty()
                ? steps.get(step).clauses()
                : tags.clauses();
    }

    /** The file and the line, for messages. */
    public String place() {
        return file.name() + ":" + line;
    }

    /** Depends on nothing else, so that order, shards and threads cannot change what is drawn. A {@code @seed:} tag stands in for the run's seed. */
    public long seed(long runSeed) {
        String seed = tags.values("seed").stream().findFirst().orElse(Long.toString(runSeed));
        String digest = DigestUtils.sha256Hex(seed + " " + id);
        return Long.parseUnsignedLong(digest.substring(0, 16), 16);
    }
}
