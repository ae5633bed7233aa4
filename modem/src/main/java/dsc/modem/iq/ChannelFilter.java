package dsc.modem.iq;

import org.jspecify.annotations.Nullable;

/** Picks one channel out of a stream of complex samples, and brings it to 0 Hz at a new rate. */
final class ChannelFilter {
    /** The sharp filter is cheap once the rate is down to this many times its edge. */
    private static final int OVERSAMPLING = 5; // [speed]

    private final IqMixer mixer;
    private final @Nullable Resampler coarse;
    private final Resampler sharp;
    private final double passHz;

    ChannelFilter(double inRate, double offsetHz, int outRate, double passHz, double stopHz) {
        mixer = new IqMixer(-offsetHz / inRate);
        double middleRate = inRate / Math.max(1, Math.floor(inRate / (OVERSAMPLING * stopHz)));
        coarse = middleRate < inRate ? new Resampler(inRate, middleRate, stopHz, middleRate - stopHz) : null;
        this.passHz = Math.min(passHz, 0.46 * inRate);
        sharp = new Resampler(middleRate, outRate, this.passHz, Math.min(stopHz, 0.54 * inRate));
    }

    /** How far either side of the centre the response is flat. */
    double passHz() {
        return passHz;
    }

    /** The output that this much input completes; after the last input, all that is left. */
    float[] accept(float[] iq, boolean last) {
        float[] mixed = mixer.mix(iq);
        return sharp.accept(coarse == null ? mixed : coarse.accept(mixed, last), last);
    }
}
