package dsc.steps.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws at random without replacement, so that everything comes once before anything comes again. */
final class ShuffledPool<T> {
    private final List<T> all;
    private final List<T> left = new ArrayList<>();

    ShuffledPool(List<T> all) {
        this.all = List.copyOf(all);
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    T draw(SplittableRandom random) {
        if (left.isEmpty()) {
            left.addAll(all);
        }
        return left.remove(random.nextInt(left.size()));
    }
}
