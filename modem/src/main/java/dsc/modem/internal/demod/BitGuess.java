package dsc.modem.internal.demod;

/** The bits believed to have been sent, for fitting levels, clock and tones. Doubtful ones are left out. */
public final class BitGuess {
    private final boolean[] y;
    private final boolean[] used;

    public BitGuess(int count) {
        y = new boolean[count];
        used = new boolean[count];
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

    public void set(int bit, boolean isY, boolean isUsed) {
        y[bit] = isY;
        used[bit] = isUsed;
    }
}
