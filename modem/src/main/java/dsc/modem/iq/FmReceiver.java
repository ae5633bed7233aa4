package dsc.modem.iq;

import dsc.modem.audio.Excerpt;
import dsc.modem.audio.Tape;

/**
 * A 25 kHz FM receiver. Its audio is flat, because de-emphasis would smear the noise before a
 * transmission over its first dots. It remembers the deviation, so that a call can be measured.
 */
final class FmReceiver implements Receiver {
    private static final int RATE = 48_000;
    private static final double PASS_HZ = 13_500;
    private static final double STOP_HZ = 18_500;

    /** The deviation at which a full-scale carrier gives full-scale audio. */
    private static final double FULL_SCALE_HZ = 6000;

    private static final double STRENGTH_FOLLOWING = 1 / (0.2e-3 * RATE);
    private static final double CARRIER_FOLLOWING = 1 / (10e-3 * RATE);

    /** Keeps averages that decay through silence from becoming subnormal numbers, which are slow. */
    private static final double TINY = 1e-30;

    private final Tuner tuner;
    private final Tape memory = new Tape(RATE);
    private double lastI;
    private double lastQ;
    private double strength;
    private double weight;
    private double weightedSteps;

    FmReceiver(double rate, double offsetHz) {
        tuner = new Tuner(rate, offsetHz, RATE, PASS_HZ, STOP_HZ);
    }

    @Override
    public int audioRate() {
        return RATE;
    }

    @Override
    public float[] accept(float[] iq) {
        return detect(tuner.accept(iq));
    }

    @Override
    public float[] finish(float[] iq) {
        return detect(tuner.finish(iq));
    }

    /** A meter on a whole signal. */
    FmMeter meter(float[] iq) {
        return new FmMeter(Deviation.ofPhaseSteps(discriminate(tuner.finish(iq)), RATE, 0, tuner.passHz()));
    }

    /** A meter on as much of this stretch as is still remembered. */
    FmMeter meter(double fromS, double toS) {
        Excerpt steps = memory.around(fromS, toS);
        return new FmMeter(Deviation.ofPhaseSteps(steps.audio().samples(), RATE, steps.startS(), tuner.passHz()));
    }

    /** The audio follows the carrier's strength, which quiets the noise between calls as a squelch would. */
    private float[] detect(float[] iq) {
        float[] steps = discriminate(iq);
        memory.append(steps, steps.length);
        float[] audio = new float[steps.length];
        for (int n = 0; n < audio.length; n++) {
            double size = Math.sqrt((double) iq[2 * n] * iq[2 * n] + (double) iq[2 * n + 1] * iq[2 * n + 1]);
            strength += STRENGTH_FOLLOWING * (size + TINY - strength);
            weight += CARRIER_FOLLOWING * (strength - weight);
            weightedSteps += CARRIER_FOLLOWING * (strength * steps[n] + TINY * TINY - weightedSteps);
            double deviationHz = (steps[n] - weightedSteps / weight) * RATE / (2 * Math.PI);
            audio[n] = size == 0 ? 0 : (float) (strength * deviationHz / FULL_SCALE_HZ);
        }
        return audio;
    }

    /** The turn of the phase from each sample to the next, in radians. */
    private float[] discriminate(float[] iq) {
        float[] steps = new float[iq.length / 2];
        for (int n = 0; n < steps.length; n++) {
            double i = iq[2 * n];
            double q = iq[2 * n + 1];
            // Adding zero makes -0 positive: silence would otherwise read as half a turn.
            steps[n] = (float) Math.atan2(q * lastI - i * lastQ, i * lastI + q * lastQ + 0.0);
            lastI = i;
            lastQ = q;
        }
        return steps;
    }
}
