package dsc.modem.iq;

import dsc.modem.internal.dsp.Maths;
import dsc.protocol.Band;

/** An upper-sideband receiver whose dial is 1700 Hz below the assigned frequency. */
final class SsbReceiver implements Receiver {
    private static final double PASS_HZ = 1300; // each way: audio of 400 to 3000 Hz
    static final double HEARD_HZ = 1000; // each way: what the decoder searches of that
    private static final int RATE = 12_000;

    private final ChannelFilter tuner;
    private final IqMixer beat = new IqMixer(Band.CENTRE_HZ / RATE);

    SsbReceiver(double rate, double offsetHz) {
        tuner = tuner(rate, offsetHz, RATE);
    }

    /** The sideband filter, which shuts at the dial frequency. */
    static ChannelFilter tuner(double inRate, double offsetHz, int outRate) {
        return new ChannelFilter(inRate, offsetHz, outRate, PASS_HZ, Band.CENTRE_HZ);
    }

    @Override
    public int audioRate() {
        return RATE;
    }

    @Override
    public float[] accept(float[] iq) {
        return detect(tuner.accept(iq, false));
    }

    @Override
    public float[] finish(float[] iq) {
        return detect(tuner.accept(iq, true));
    }

    private float[] detect(float[] iq) {
        float[] mixed = beat.mix(iq);
        return Maths.floats(iq.length / 2, n -> mixed[2 * n]);
    }
}
