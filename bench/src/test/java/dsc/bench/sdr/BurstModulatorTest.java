package dsc.bench.sdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.bench.link.Pcm;
import dsc.bench.sdr.BurstModulator.Carrier;
import dsc.protocol.Band;
import org.junit.jupiter.api.Test;

class BurstModulatorTest {
    private static final int RATE = 12_000;
    private static final int PER_TICK = RATE / 100;

    @Test
    void eachSignalHasItsOwnLevelAndFrequency() {
        BurstModulator modulator = new BurstModulator(Band.HF, new Carrier(0.01, 100), new Carrier(0.3, -500));
        float[] tone = new float[PER_TICK];
        for (int n = 0; n < PER_TICK; n++) {
            tone[n] = (float) (0.5 * Math.sin(2 * Math.PI * 1700 * n / RATE));
        }

        float[] both = lastTick(modulator, Pcm.of(tone));
        assertThat(amplitude(both, 100)).isCloseTo(0.01, within(1e-4));
        assertThat(amplitude(both, -500)).isCloseTo(0.3, within(1e-3));
        assertThat(amplitude(both, -3300)).as("the other sideband").isLessThan(1e-5);

        float[] between = lastTick(modulator, null);
        assertThat(amplitude(between, 100)).isLessThan(1e-5);
        assertThat(amplitude(between, -500)).isCloseTo(0.3, within(1e-3));
    }

    private static float[] lastTick(BurstModulator modulator, short[] audio) {
        for (int tick = 0; tick < 10; tick++) {
            modulator.accept(audio);
        }
        return modulator.accept(audio);
    }

    private static double amplitude(float[] iq, double hertz) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < PER_TICK; n++) {
            double turn = 2 * Math.PI * hertz * n / RATE;
            re += iq[2 * n] * Math.cos(turn) + iq[2 * n + 1] * Math.sin(turn);
            im += iq[2 * n + 1] * Math.cos(turn) - iq[2 * n] * Math.sin(turn);
        }
        return Math.hypot(re, im) / PER_TICK;
    }
}
