package dsc.modem;

import java.util.SplittableRandom;

/** Turns bits into samples. Bit edges fall between samples, exactly where the rate puts them. */
public final class Modulator {
    private static final double ROUNDING = 1e-9;

    private Modulator() {}

    /** The bits (true is Y) as audio whose first bit starts at the first sample. */
    public static float[] modulate(boolean[] bits, Modulation modulation, int sampleRate) {
        return modulate(bits, modulation, sampleRate, 0);
    }

    /** The bits as audio whose first bit starts after a silence, which need not be whole samples. */
    public static float[] modulate(boolean[] bits, Modulation modulation, int sampleRate, double delayS) {
        double perBit = sampleRate / modulation.baud();
        double start = delayS * sampleRate;
        float[] samples = new float[firstSampleFrom(start + bits.length * perBit)];
        double quieter = modulation.amplitude() * Math.pow(10, -Math.abs(modulation.tiltDb()) / 20);
        boolean bLouder = modulation.tiltDb() > 0;
        Tone y = new Tone(modulation.yHz() / sampleRate, bLouder ? quieter : modulation.amplitude());
        Tone b = new Tone(modulation.bHz() / sampleRate, bLouder ? modulation.amplitude() : quieter);
        SplittableRandom jumps = new SplittableRandom(Double.doubleToLongBits(modulation.startPhase()));
        double phase = modulation.startPhase();
        for (int i = 0; i < bits.length; i++) {
            Tone tone = bits[i] ? y : b;
            double edge = start + i * perBit;
            int from = firstSampleFrom(edge);
            tone.write(samples, from, firstSampleFrom(start + (i + 1) * perBit), phase + tone.step * (from - edge));
            phase += tone.step * perBit;
            phase -= 2 * Math.PI * Math.floor(phase / (2 * Math.PI));
            if (modulation.phaseJump() > 0) {
                phase += jumps.nextDouble(-modulation.phaseJump(), modulation.phaseJump());
            }
        }
        return samples;
    }

    private static int firstSampleFrom(double position) {
        return (int) Math.ceil(position - ROUNDING);
    }

    private static final class Tone {
        private final double step;
        private final double twiceCosine;
        private final double amplitude;

        Tone(double cyclesPerSample, double amplitude) {
            this.step = 2 * Math.PI * cyclesPerSample;
            this.twiceCosine = 2 * Math.cos(step);
            this.amplitude = amplitude;
        }

        void write(float[] samples, int from, int to, double phase) {
            double before = amplitude * Math.sin(phase - step);
            double now = amplitude * Math.sin(phase);
            for (int n = from; n < to; n++) {
                samples[n] = (float) now;
                double next = twiceCosine * now - before;
                before = now;
                now = next;
            }
        }
    }
}
