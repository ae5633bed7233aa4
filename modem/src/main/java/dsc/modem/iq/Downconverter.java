package dsc.modem.iq;

/** Picks one channel out of a stream of complex samples, and brings it to 0 Hz at a new rate. It adds no delay. */
public final class Downconverter {
    private final double inRate;
    private final ChannelFilter filter;
    private IqMixer mixer = new IqMixer(0);

    /** The response is flat to ± passHz, and shut beyond ± stopHz. */
    public Downconverter(double inRate, int outRate, double passHz, double stopHz) {
        this.inRate = inRate;
        filter = new ChannelFilter(inRate, 0, outRate, passHz, stopHz);
    }

    /** Says where the channel lies in the input from now on. */
    public void tune(double offsetHz) {
        mixer = new IqMixer(-offsetHz / inRate);
    }

    /** The output that this much input completes. */
    public float[] accept(float[] iq) {
        return filter.accept(mixer.mix(iq), false);
    }

    /** Takes the last input, and gives all the output that is left. */
    public float[] finish(float[] iq) {
        return filter.accept(mixer.mix(iq), true);
    }
}
