package dsc.modem.internal.demod;

import java.util.function.IntPredicate;

/** The bits believed to have been sent, for fitting levels, clock and tones. Doubtful ones are left out. */
public final class BitGuess {
    private final boolean[] y;
    private final boolean[] used;

    public BitGuess(int count, IntPredicate isY, IntPredicate isUsed) {
        y = new boolean[count];
        used = new boolean[count];
        for (int k = 0; k < count; k++) {
            y[k] = isY.test(k);
            used[k] = isUsed.test(k);
        }
    }

    public int count() {
        return y.length;
    }

    public boolean y(int bit) {
        return y[bit];
    }

    public boolean used(int bit) {
        return used[bit];
    }
}
