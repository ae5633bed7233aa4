package dsc.modem;

/** The bits believed to have been sent, for fitting levels, clock and tones. Doubtful ones are left out. */
final class Guess {
    private final boolean[] y;
    private final boolean[] used;

    Guess(int count) {
        y = new boolean[count];
        used = new boolean[count];
    }

    int count() {
        return y.length;
    }

    boolean y(int bit) {
        return y[bit];
    }

    boolean used(int bit) {
        return used[bit];
    }

    void set(int bit, boolean isY, boolean isUsed) {
        y[bit] = isY;
        used[bit] = isUsed;
    }
}
