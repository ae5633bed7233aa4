package dsc.cli;

import dsc.steps.runner.suite.Scenario;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * The rows that a long proof plays: one in so many, drawn by seed. {@code -Ddsc.whole=true} plays all, and
 * {@code -Ddsc.rows=REGEX} chooses them by id.
 */
public record RowSample(int oneInPlainBuild, int oneInCi) {
    public static final long SEED = Long.getLong("dsc.seed", 1);

    public static boolean whole() {
        return Boolean.getBoolean("dsc.whole");
    }

    public boolean holds(Scenario row) {
        return holds(row, SEED);
    }

    public boolean holds(Scenario row, long seed) {
        String chosen = System.getProperty("dsc.rows");
        return chosen != null
                ? Pattern.compile(chosen).matcher(row.id()).find()
                : whole() || Math.floorMod(row.seed(seed), oneIn()) == 0;
    }

    /** The same for something that is no row, such as a fault. */
    public boolean draws(String name) {
        return whole() || new SplittableRandom(31L * name.hashCode() + SEED).nextInt(oneIn()) == 0;
    }

    private int oneIn() {
        return Boolean.getBoolean("dsc.realParts") ? oneInCi : oneInPlainBuild;
    }
}
