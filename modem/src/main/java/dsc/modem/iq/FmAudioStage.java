package dsc.modem.iq;

import java.util.Arrays;

/**
 * Makes audio of a discriminator's output. It takes out the carrier error, which it learns by looking
 * ahead so that the first dot is already clean. The audio follows the carrier's strength, which
 * quiets the noise between calls as a squelch would.
 */
final class FmAudioStage {
    /** The deviation at which a full-scale carrier gives full-scale audio. Clicks are cut off there. */
    private static final double FULL_SCALE_HZ = 9000;

    private static final double STRENGTH_S = 0.2e-3; // a quarter of a bit [EmissionTest]
    private static final double CARRIER_S = 5e-3; // two poles at 32 Hz pass 0.06 % of the Y tone
    private static final double LOOK_AHEAD_S = 2 * CARRIER_S; // the delay of those poles

    /** Keeps averages that decay through silence from becoming subnormal numbers, which are slow. */
    private static final double TINY = 1e-30;

    private final int rate;
    private final double[] heldSteps;
    private final double[] heldStrengths;
    private final double[] weight = new double[2];
    private final double[] weightedSteps = new double[2];
    private double strength;
    private long taken;

    FmAudioStage(int rate) {
        this.rate = rate;
        heldSteps = new double[(int) (LOOK_AHEAD_S * rate)];
        heldStrengths = new double[heldSteps.length];
    }

    /** The audio that these turns of the phase complete; {@code heardIq} is the signal they came from. */
    float[] accept(float[] heardSteps, float[] heardIq, boolean last) {
        // After the last samples, silence pushes out what is held back.
        float[] steps = Arrays.copyOf(heardSteps, heardSteps.length + (last ? heldSteps.length : 0));
        float[] iq = Arrays.copyOf(heardIq, 2 * steps.length);
        float[] audio = new float[steps.length];
        int count = 0;
        for (int n = 0; n < steps.length; n++) {
            double size = Math.sqrt((double) iq[2 * n] * iq[2 * n] + (double) iq[2 * n + 1] * iq[2 * n + 1]);
            strength += (size + TINY - strength) / (STRENGTH_S * rate);
            double power = strength * strength;
            double carrier = follow(weightedSteps, power * steps[n] + TINY * TINY * TINY) / follow(weight, power);
            int slot = (int) (taken % heldSteps.length);
            if (taken++ >= heldSteps.length) {
                double deviation = (heldSteps[slot] - carrier) * rate / (2 * Math.PI * FULL_SCALE_HZ);
                audio[count++] = (float) (heldStrengths[slot] * Math.max(-1, Math.min(1, deviation)));
            }
            heldSteps[slot] = steps[n];
            heldStrengths[slot] = size == 0 ? 0 : strength;
        }
        return Arrays.copyOf(audio, count);
    }

    /** Two poles, so that next to nothing of the tones gets through. */
    private double follow(double[] poles, double value) {
        double part = 1 / (CARRIER_S * rate);
        poles[0] += part * (value - poles[0]);
        poles[1] += part * (poles[0] - poles[1]);
        return poles[1];
    }
}
