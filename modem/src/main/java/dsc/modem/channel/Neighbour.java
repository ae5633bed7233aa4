package dsc.modem.channel;

import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.internal.dsp.Maths;
import java.util.SplittableRandom;

/** Another station near the wanted one. */
public final class Neighbour {
    private Neighbour() {}

    /**
     * Adds FSK of random bits from the first sample to the last, such as {@code
     * Modulation.of(Band.HF).withOffset(500)} for the next channel. With both tones the same, it is a
     * steady carrier.
     */
    public static float[] add(float[] samples, int rate, Modulation neighbour, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean[] bits = new boolean[(int) (samples.length * neighbour.baud() / rate) + 3];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = random.nextBoolean();
        }
        float[] other = Modulator.modulate(bits, neighbour.withStartPhase(random.nextDouble(2 * Math.PI)), rate);
        int lead = (int) (random.nextDouble() * rate / neighbour.baud());
        return Maths.floats(samples.length, i -> samples[i] + other[lead + i]);
    }
}
