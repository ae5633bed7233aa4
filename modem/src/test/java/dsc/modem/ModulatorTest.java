package dsc.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.protocol.Band;
import dsc.protocol.Frame;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModulatorTest {
    @ParameterizedTest
    @EnumSource(Band.class)
    void phaseIsTheIntegralOfFrequencyWithEdgesBetweenSamples(Band band) {
        boolean[] bits = Frame.of(Calls.ALERT, 20).bits();
        Modulation sent = Modulation.of(band).withRateErrorPpm(17);
        int rate = 11_025;
        float[] audio = Modulator.modulate(bits, sent, rate);
        assertThat(audio).hasSize((int) Math.ceil(bits.length * rate / sent.baud()));
        double[] cycles = new double[bits.length + 1];
        for (int k = 0; k < bits.length; k++) {
            cycles[k + 1] = cycles[k] + (bits[k] ? band.yHz() : band.bHz()) / sent.baud();
        }
        for (int n = 0; n < audio.length; n += 7) {
            double place = n * sent.baud() / rate;
            int k = (int) place;
            double expected = 0.5 * Math.sin(2 * Math.PI * (cycles[k] + (place - k) * (cycles[k + 1] - cycles[k])));
            assertThat((double) audio[n]).isCloseTo(expected, within(1e-6));
        }
    }
}
