package dsc.bench.sdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.io.Glitch;
import dsc.bench.link.AirSignal;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BurstDemodulatorTest {
    private static final int PER_TICK = 120;
    private static final double GATE = 1e-5;

    @ParameterizedTest
    @ValueSource(ints = {1200, 1201, 1260, 1319})
    void aBurstBeginsOnItsOwnSample(int onset) {
        List<AirSignal> ticks = hear(30, n -> n >= onset ? 0.1 : 0);

        AirSignal first = ticks.get(onset / PER_TICK + BurstDemodulator.DELAY_TICKS);
        assertThat(ticks.subList(0, ticks.indexOf(first))).containsOnlyNulls();
        assertThat(IntStream.range(0, PER_TICK)
                        .filter(n -> first.audio()[n] != 0)
                        .findFirst())
                .hasValue(onset % PER_TICK);
    }

    @Test
    void aClickIsNoBurst() {
        assertThat(hear(30, n -> n / 10 == 125 ? 0.9 : 0)).containsOnlyNulls();
    }

    @Test
    void aRadioJustAboveTheGateIsTheBenchsFault() {
        assertThatThrownBy(() -> hear(60, n -> Math.sqrt(2 * GATE)))
                .isInstanceOf(Glitch.class)
                .hasMessageContaining("too close to the gate");
    }

    @Test
    void noiseAboveTheGateIsTheBenchsFault() {
        Random random = new Random(493);
        assertThatThrownBy(() -> hear(500, n -> 0.1 * random.nextGaussian()))
                .isInstanceOf(Glitch.class)
                .hasMessageContaining("noise above the gate");
    }

    private static List<AirSignal> hear(int count, IntToDoubleFunction inPhase) {
        BurstDemodulator demodulator = new BurstDemodulator(Band.HF);
        List<AirSignal> ticks = new ArrayList<>();
        for (int tick = 0; tick < count; tick++) {
            float[] iq = new float[2 * PER_TICK];
            for (int n = 0; n < PER_TICK; n++) {
                iq[2 * n] = (float) inPhase.applyAsDouble(tick * PER_TICK + n);
            }
            ticks.add(demodulator.accept(new DriverMessage.Received(tick, 2_187_500, iq, 0, true), GATE, false));
        }
        return ticks;
    }
}
