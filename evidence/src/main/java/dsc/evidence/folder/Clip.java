package dsc.evidence.folder;

/** A burst of mono 16-bit audio. The samples are shared, not copied. */
public final class Clip {
    private final short[] samples;
    private final int rate;

    public Clip(short[] samples, int rate) {
        if (rate < 1 || rate >= 1 << 20) {
            throw new IllegalArgumentException("audio cannot be stored at " + rate + " Hz");
        }
        this.samples = samples;
        this.rate = rate;
    }

    public short[] samples() {
        return samples;
    }

    public int rate() {
        return rate;
    }
}
