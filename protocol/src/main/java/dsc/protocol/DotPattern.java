package dsc.protocol;

import java.util.List;

/**
 * The dot pattern that a call needs.
 *
 * @param allowed the lengths in bits that conform: one, or both where the text leaves it open; the usual one first
 * @param clause where the length is laid down
 */
public record DotPattern(List<Integer> allowed, String clause) {
    public static final int SHORT = 20;
    public static final int LONG = 200;

    public DotPattern {
        allowed = List.copyOf(allowed);
    }

    public static DotPattern of(Call call, Edition edition) {
        return Tables.read("dots.csv", edition)
                .filter(row -> CallCondition.holds(row.get("when"), call))
                .map(row -> new DotPattern(
                        Tables.alternatives(row.get("bits"), Integer::valueOf), edition.cite(row.get("clause"))))
                .findFirst()
                .orElseThrow();
    }

    /** The length to send. */
    public int bits() {
        return allowed.get(0);
    }

    /** How far a pattern may run over its length. The standard gives no tolerance, and real transmitters often do. */
    public static int fewExtra(int length) {
        return Math.max(SHORT, length / 5);
    }
}
