package dsc.modem.iq;

import java.util.Arrays;

/** A 25 kHz FM receiver with de-emphasis. It remembers the last of the deviation, so that a call can be measured. */
final class FmReceiver implements Receiver {
    static final int RATE = 48_000;
    private static final double PASS_HZ = 13_500;
    private static final double STOP_HZ = 18_500;

    /** Far longer than a call and the time that the decoder takes to report it. */
    private static final int MEMORY = 1 << 20;

    /** Two poles here take out the carrier error, and leave the tones' phases nearly alone. */
    private static final double POLE = Math.exp(-2 * Math.PI * 60 / RATE);

    /** Index 2 gives audio at half of full scale. */
    private static final double GAIN = 0.25;

    private final Tuner tuner;
    private float[] memory = new float[0];
    private long position;
    private float lastI;
    private float lastQ;
    private double phase;
    private double audio;

    FmReceiver(double rate, double offsetHz) {
        tuner = new Tuner(rate, offsetHz, RATE, PASS_HZ, STOP_HZ);
    }

    @Override
    public int audioRate() {
        return RATE;
    }

    @Override
    public float[] accept(float[] iq) {
        return deEmphasise(remember(discriminate(tuner.accept(iq))));
    }

    @Override
    public float[] finish(float[] iq) {
        return deEmphasise(remember(discriminate(tuner.finish(iq))));
    }

    /** A meter on a whole signal. */
    FmMeter meter(float[] iq) {
        return new FmMeter(Deviation.ofPhaseSteps(discriminate(tuner.finish(iq)), RATE, 0, tuner.passHz()));
    }

    /** A meter on as much of this stretch as is still remembered. */
    FmMeter meter(double fromS, double toS) {
        long from = Math.min(position, Math.max(Math.max(0, position - MEMORY), (long) (fromS * RATE)));
        float[] steps = new float[(int) Math.max(0, Math.min(position, (long) (toS * RATE)) - from)];
        for (int n = 0; n < steps.length; n++) {
            steps[n] = memory[(int) ((from + n) % MEMORY)];
        }
        return new FmMeter(Deviation.ofPhaseSteps(steps, RATE, (double) from / RATE, tuner.passHz()));
    }

    /** The turn of the phase from each sample to the next, in radians. */
    private float[] discriminate(float[] iq) {
        float[] steps = new float[iq.length / 2];
        for (int n = 0; n < steps.length; n++) {
            float i = iq[2 * n];
            float q = iq[2 * n + 1];
            // Adding zero makes -0 positive: silence would otherwise read as half a turn.
            steps[n] = (float) Math.atan2((double) q * lastI - (double) i * lastQ, (double) i * lastI + (double) q * lastQ + 0.0);
            lastI = i;
            lastQ = q;
        }
        return steps;
    }

    private float[] remember(float[] steps) {
        if (memory.length < Math.min(MEMORY, position + steps.length)) {
            memory = Arrays.copyOf(memory, (int) Math.min(MEMORY, 2 * (position + steps.length)));
        }
        for (float step : steps) {
            memory[(int) (position++ % MEMORY)] = step;
        }
        return steps;
    }

    private float[] deEmphasise(float[] steps) {
        float[] samples = new float[steps.length];
        for (int n = 0; n < steps.length; n++) {
            double next = POLE * phase + steps[n];
            audio = POLE * audio + next - phase;
            // Left to decay through silence, these would become subnormal numbers, which are slow.
            phase = Math.abs(next) < Float.MIN_NORMAL ? 0 : next;
            audio = Math.abs(audio) < 1e-12 ? 0 : audio;
            samples[n] = (float) (GAIN * audio);
        }
        return samples;
    }
}
