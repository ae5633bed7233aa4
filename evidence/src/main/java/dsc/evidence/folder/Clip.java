package dsc.evidence.folder;

/** A burst of mono 16-bit audio. */
@SuppressWarnings("ArrayRecordComponent") // The samples are shared, not copied, and clips are compared by name.
public record Clip(short[] samples, int rate) {
    public Clip {
        if (rate < 1 || rate >= 1 << 20) {
            throw new IllegalArgumentException("audio cannot be stored at " + rate + " Hz");
        }
    }
}
