package dsc.modem;

import java.util.SplittableRandom;

/** Turns bits into samples. Bit edges fall between samples, exactly where the rate puts them. */
public final class Modulator {
    private static final double ROUNDING = 1e-9; // samples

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
        SplittableRandom jumps = new SplittableRandom(Double.doubleToLongBits(modulation.startPhase()));
        double phase = modulation.startPhase();
        for (int i = 0; i < bits.length; i++) {
            double step = 2 * Math.PI * ((bits[i] ? modulation.yHz() : modulation.bHz()) / sampleRate);
            double amplitude = bits[i] == bLouder ? quieter : modulation.amplitude();
            double edge = start + i * perBit;
            int from = firstSampleFrom(edge);
            int to = firstSampleFrom(start + (i + 1) * perBit);
            write(samples, from, to, amplitude, phase + step * (from - edge), step);
            phase += step * perBit;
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

    private static void write(float[] samples, int from, int to, double amplitude, double phase, double step) {
        double twiceCosine = 2 * Math.cos(step);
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
