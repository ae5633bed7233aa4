package dsc.bench.sound;

import static dsc.bench.sound.Sounds.RATE;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SpliceFinderTest {
    /** What the card's clock can miss: up to 10 ms. */
    private static final int MOST_LOST = RATE / 100;
    /** Four bits, and seven cycles of 2100 Hz: the join can be perfect. */
    private static final int SEAMLESS = RATE / 300;

    @ParameterizedTest
    @CsvSource({"VHF, 1, 1", "HF, 2, 37"})
    void everyShortLossInsideACallIsFound(Band band, int least, int step) {
        short[] whole = Sounds.received(Sounds.call(Modulation.of(band), 0.02), 0.003, 1);
        Random random = new Random(493);
        assertThat(IntStream.iterate(least, lost -> lost < MOST_LOST, lost -> lost + step)
                        .filter(lost -> lost % SEAMLESS != 0)
                        .filter(lost -> {
                            int at = whole.length / 10 + random.nextInt(whole.length * 8 / 10);
                            OptionalDouble found = SpliceFinder.find(without(whole, at, lost), RATE, band);
                            return found.isEmpty() || Math.abs(found.getAsDouble() * RATE - at) > whole.length / 10.0;
                        }))
                .as("lengths that were missed")
                .isEmpty();
    }

    @Test
    void aGapFilledWithZerosIsFound() {
        short[] audio = Sounds.received(Sounds.call(Modulation.of(Band.VHF), 0.02), 0.003, 1);
        Arrays.fill(audio, 9000, 9000 + MOST_LOST, (short) 0);
        assertThat(SpliceFinder.find(audio, RATE, Band.VHF)).isPresent();
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void theRadiosOwnFaultsAreNotTakenForOne(Band band) {
        Modulation good = Modulation.of(band);
        int seed = 0;
        for (Modulation modulation : new Modulation[] {
            good,
            good.withOffset(25),
            good.withRateErrorPpm(100),
            good.withRateErrorPpm(-9000),
            good.withTiltDb(6),
            good.inverted(),
            good.withPhaseJump(Math.PI)
        }) {
            for (double noise : new double[] {0, 0.003, 0.1}) {
                float[] call = Sounds.call(modulation, 0.02);
                // The transmitter stops dead before the end.
                Arrays.fill(call, call.length * 9 / 10, call.length, 0);
                assertThat(SpliceFinder.find(Sounds.received(call, noise, seed++), RATE, band))
                        .as("%s with noise %s", modulation, noise)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Band.class)
    void aSteadyToneHasNone(Band band) {
        float[] tone = Modulator.modulate(
                new boolean[2 * band.baud()], Modulation.of(band).withOffset(25), RATE);
        assertThat(SpliceFinder.find(Sounds.received(tone, 0.003, 1), RATE, band))
                .isEmpty();
    }

    private static short[] without(short[] audio, int at, int count) {
        short[] rest = Arrays.copyOf(audio, audio.length - count);
        System.arraycopy(audio, at + count, rest, at, rest.length - at);
        return rest;
    }
}
