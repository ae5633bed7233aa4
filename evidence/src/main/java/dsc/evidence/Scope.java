package dsc.evidence;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What sets a run apart from the whole published suite on a real radio.
 *
 * @param faults faults given to the simulated radio
 * @param selection the tag expression that chose the scenarios; empty for all
 * @param changedFeatures feature files that differ from the published ones, or are not among them
 * @param strict a NOT_RUN keeps the run from passing
 * @param styles legal choices given to the simulated radio; absent from the runs of release 1.0.0
 */
public record Scope(
        boolean simulated,
        List<String> faults,
        String selection,
        List<String> changedFeatures,
        boolean strict,
        @Nullable Shard shard,
        @Nullable List<String> styles) {
    /** Everything, on the real thing. */
    public static final Scope WHOLE = new Scope(false, List.of(), "", List.of(), false, null);

    public Scope {
        faults = List.copyOf(faults);
        changedFeatures = List.copyOf(changedFeatures);
        styles = styles == null ? List.of() : List.copyOf(styles);
    }

    public Scope(
            boolean simulated,
            List<String> faults,
            String selection,
            List<String> changedFeatures,
            boolean strict,
            @Nullable Shard shard) {
        this(simulated, faults, selection, changedFeatures, strict, shard, List.of());
    }

    @Override
    public List<String> styles() {
        return Objects.requireNonNull(styles);
    }

    /**
     * One part of a split suite.
     *
     * @param index from 1 to {@code count}
     * @param suite the ids that the unsplit run would plan, in its order
     */
    public record Shard(int index, int count, List<String> suite) {
        private static final int MOST = 10_000;

        public Shard {
            if (index < 1 || index > count || count > MOST) {
                throw new IllegalArgumentException("there is no shard " + index + " of " + count);
            }
            suite = List.copyOf(suite);
        }
    }
}
