package dsc.modem.iq;

import org.jspecify.annotations.Nullable;

/** Puts a stream of complex samples at a higher rate and away from the centre, as an SDR tuned beside it would. */
public final class Upconverter {
    private final @Nullable Resampler resampler;
    private final IqMixer mixer;

    public Upconverter(int inRate, int outRate, double offsetHz) {
        resampler = inRate == outRate ? null : new Resampler(inRate, outRate, 0.3 * inRate, 0.7 * inRate);
        mixer = new IqMixer(offsetHz / outRate);
    }

    /** The output that this much input completes. */
    public float[] accept(float[] iq) {
        return mixer.mix(resampler == null ? iq : resampler.accept(iq, false));
    }

    /** Takes the last input, and gives all the output that is left. */
    public float[] finish(float[] iq) {
        return mixer.mix(resampler == null ? iq : resampler.accept(iq, true));
    }
}
