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

    /** The same signal at a higher rate and away from the centre, as an SDR tuned beside it records it. */
    public Iq upconverted(int newRate, double offsetHz) {
        float[] moved = newRate == rate
                ? samples.clone()
                : new Resampler(rate, newRate, 0.3 * rate, 0.7 * rate).finish(samples);
        new Mixer(offsetHz / newRate).mix(moved);
        return new Iq(newRate, moved);
    }
}
