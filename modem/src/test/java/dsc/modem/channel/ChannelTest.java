package dsc.modem.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dsc.modem.Modulation;
import dsc.protocol.Band;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChannelTest {
    private static final int RATE = 8000;

    /** The textbook error ratio of orthogonal FSK without a phase reference is exp(-Eb/2N0) / 2. */
    @Test
    void whiteNoiseGivesTheTextbookErrorRatio() {
        int bits = 20_000;
        int perBit = RATE / 100;
        float[] noisy = Noise.white(tone(1600, bits * perBit), Noise.sigma(6, 1, 100, RATE), 1);

        long errors = IntStream.range(0, bits)
                .filter(bit -> level(noisy, bit * perBit, perBit, 1800) > level(noisy, bit * perBit, perBit, 1600))
                .count();

        assertThat((double) errors / bits).isCloseTo(Math.exp(-Math.pow(10, 0.6) / 2) / 2, withinPercentage(8));
    }

    @Test
    void aSeedRepeatsAndAnotherDoesNot() {
        float[] tone = tone(1700, RATE);

        assertThat(Noise.white(tone, 1, 5)).isEqualTo(Noise.white(tone, 1, 5)).isNotEqualTo(Noise.white(tone, 1, 6));
        assertThat(Fading.POOR.apply(tone, RATE, 5))
                .isEqualTo(Fading.POOR.apply(tone, RATE, 5))
                .isNotEqualTo(Fading.POOR.apply(tone, RATE, 6));
        assertThat(tone).isEqualTo(tone(1700, RATE));
    }

    @Test
    void aShiftMovesAToneAndLeavesNoImage() {
        float[] shifted = Distortion.shift(tone(1700, RATE), RATE, -50);

        assertThat(level(shifted, 0, RATE, 1650)).isCloseTo(1, within(0.002));
        assertThat(level(shifted, 0, RATE, 1750)).isLessThan(0.002);
    }

    @Test
    void aTiltSetsTheTonesApartByTheStatedAmount() {
        for (Band band : Band.values()) {
            double y = level(Distortion.tilt(tone(band.yHz(), RATE), RATE, band, 6), 0, RATE, band.yHz());
            double b = level(Distortion.tilt(tone(band.bHz(), RATE), RATE, band, 6), 0, RATE, band.bHz());

            assertThat(20 * Math.log10(b)).isCloseTo(3, within(0.02));
            assertThat(20 * Math.log10(y)).isCloseTo(-3, within(0.02));
        }
    }

    @Test
    void clippingCutsBothPeaks() {
        assertThat(Distortion.clip(new float[] {-1, 0.1f, 1}, 0.5)).containsExactly(-0.5f, 0.1f, 0.5f);
    }

    /**
     * Rayleigh fading is 10 dB down for 9.5 % of the time. A Gaussian spectrum of deviation s makes powers
     * t apart correlate by exp(-(2 pi s t)²), and two equal paths make tones 1/(2 delay) apart independent.
     */
    @Test
    void fadingHasTheStatisticsOfTheWattersonModel() {
        int trials = 1000;
        int slice = RATE / 100;
        float[] tones = tone(1500, RATE / 5);
        float[] other = tone(2000, tones.length);
        IntStream.range(0, tones.length).forEach(n -> tones[n] += other[n]);
        double power = 0;
        double deep = 0;
        double later = 0;
        double across = 0;
        for (int seed = 0; seed < trials; seed++) {
            float[] faded = new Fading(0.001, 2).apply(tones, RATE, seed);
            double now = Math.pow(level(faded, 2 * slice, slice, 1500), 2);
            power += now / trials;
            deep += now < 0.1 ? 1.0 / trials : 0;
            later += Math.pow(now - Math.pow(level(faded, 12 * slice, slice, 1500), 2), 2) / 2 / trials;
            across += Math.pow(now - Math.pow(level(faded, 2 * slice, slice, 2000), 2), 2) / 2 / trials;
        }

        assertThat(power).isCloseTo(1, within(0.1));
        assertThat(deep).isCloseTo(0.095, within(0.03));
        assertThat(1 - later).isCloseTo(Math.exp(-Math.pow(2 * Math.PI * 0.1, 2)), within(0.08));
        assertThat(1 - across).isCloseTo(0, within(0.2));
    }

    @Test
    void impulsesComeAtTheStatedRateAndLeaveTheRestAlone() {
        float[] noisy = Noise.impulses(new float[200 * RATE], RATE, 5, 1, 1);

        long starts = IntStream.range(1, noisy.length)
                .filter(n -> noisy[n - 1] == 0 && noisy[n] != 0)
                .count();

        assertThat(starts).isBetween(900L, 1100L);
    }

    @Test
    void aNeighbourSitsOnItsOwnFrequency() {
        Modulation carrier = Modulation.of(Band.HF).withTones(2200, 2200).withAmplitude(3);
        float[] both = Neighbour.add(tone(1700, RATE), RATE, carrier, 1);

        assertThat(level(both, 0, RATE, 2200)).isCloseTo(3, within(0.01));
        assertThat(level(both, 0, RATE, 1700)).isCloseTo(1, within(0.01));
    }

    private static float[] tone(double hz, int length) {
        float[] samples = new float[length];
        for (int n = 0; n < length; n++) {
            samples[n] = (float) Math.sin(2 * Math.PI * hz * n / RATE);
        }
        return samples;
    }

    private static double level(float[] samples, int from, int count, double hz) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < count; n++) {
            re += samples[from + n] * Math.cos(2 * Math.PI * hz * n / RATE);
            im += samples[from + n] * Math.sin(2 * Math.PI * hz * n / RATE);
        }
        return 2 * Math.hypot(re, im) / count;
    }
}
