package dsc.simulator.receive;

/** The automatic gain control of an MF/HF receiver, which holds a fading signal at one level. */
final class GainControl {
    private static final double TARGET = 0.1;
    private static final double DECAY_PER_TICK = 0.8;

    /** About one step of 16-bit audio: below it there is nothing to amplify. */
    private static final double FLOOR = 3e-5;

    private double envelope;

    /** Levels one tick of audio. It follows a rise at once, and a fall within some ticks. */
    void level(float[] samples) {
        double energy = 0;
        for (float sample : samples) {
            energy += sample * sample;
        }
        double rms = Math.sqrt(energy / samples.length);
        envelope = Math.max(rms / 2, DECAY_PER_TICK * envelope + (1 - DECAY_PER_TICK) * rms);
        float gain = (float) (TARGET / Math.max(FLOOR, envelope));
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= gain;
        }
    }
}
