package dsc.modem.iq;

/**
 * A short radio signal in memory, with the nominal carrier at 0 Hz. On MF/HF that is the assigned
 * frequency, midway between the tones.
 *
 * @param samples I and Q by turns
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are too many to box or copy.
public record Iq(int rate, float[] samples) {
    /** The number of complex samples. */
    public int length() {
        return samples.length / 2;
    }
}
