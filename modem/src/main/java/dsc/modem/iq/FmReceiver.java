package dsc.modem.iq;

import dsc.modem.audio.Excerpt;
import dsc.modem.audio.Tape;
import dsc.modem.internal.dsp.Arctangent;

/**
 * A 25 kHz FM receiver. Its audio is flat, because de-emphasis would smear the noise before a
 * transmission over its first dots. It remembers the deviation, so that a call can be measured.
 */
final class FmReceiver implements Receiver {
    private static final int RATE = 48_000;
    private static final double PASS_HZ = 13_500; // each way: 6 sidebands of the B tone, and 900 Hz of carrier error
    static final double STOP_HZ = 18_500; // where the sidebands of a channel 25 kHz away begin

    private final ChannelFilter tuner;
    private final Tape memory = new Tape(RATE);
    private final FmAudioStage stage = new FmAudioStage(RATE);
    private double lastI;
    private double lastQ;

    FmReceiver(double rate, double offsetHz) {
        tuner = new ChannelFilter(rate, offsetHz, RATE, PASS_HZ, STOP_HZ);
    }

    @Override
    public int audioRate() {
        return RATE;
    }

    @Override
    public float[] accept(float[] iq) {
        return detect(tuner.accept(iq, false), false);
    }

    @Override
    public float[] finish(float[] iq) {
        return detect(tuner.accept(iq, true), true);
    }

    /** A meter on a whole signal. */
    FmMeter meter(float[] iq) {
        return new FmMeter(new CarrierPhase(discriminate(tuner.accept(iq, true)), 1, RATE, 0, tuner.passHz()));
    }

    /** A meter on as much of this stretch as is still remembered. */
    FmMeter meter(double fromS, double toS) {
        Excerpt steps = memory.around(fromS, toS);
        return new FmMeter(new CarrierPhase(steps.audio().samples(), 1, RATE, steps.startS(), tuner.passHz()));
    }

    private float[] detect(float[] iq, boolean last) {
        float[] steps = discriminate(iq);
        memory.append(steps, steps.length);
        return stage.accept(steps, iq, last);
    }

    /** The turn of the phase from each sample to the next, in radians. */
    private float[] discriminate(float[] iq) {
        float[] steps = new float[iq.length / 2];
        for (int n = 0; n < steps.length; n++) {
            double i = iq[2 * n];
            double q = iq[2 * n + 1];
            // Adding zero makes -0 positive: silence would otherwise read as half a turn.
            steps[n] = (float) Arctangent.of(q * lastI - i * lastQ, i * lastI + q * lastQ + 0.0);
            lastI = i;
            lastQ = q;
        }
        return steps;
    }
}
