package dsc.bench.sound;

import static dsc.bench.sound.Sounds.RATE;
import static dsc.bench.sound.Sounds.TICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dsc.bench.io.Glitch;
import dsc.modem.Modulation;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalGateTest {
    @ParameterizedTest
    @CsvSource({"VHF, false, 0", "HF, false, 0", "VHF, true, 0", "VHF, true, 6", "HF, true, 0"})
    void aCallPassesWholeWithLittleAroundIt(Band band, boolean openSquelch, double tiltDb) {
        float[] call = Sounds.call(Modulation.of(band).withAmplitude(0.2).withTiltDb(tiltDb), 1.0043);
        short[] signal = Sounds.received(Arrays.copyOf(call, call.length + RATE), 0.002, 1);
        short[] audio = openSquelch ? Sounds.received(new float[signal.length], 0.3, 2) : signal;
        int start = (int) (1.0043 * RATE);
        System.arraycopy(signal, start, audio, start, call.length - start);

        List<Integer> open = openTicks(audio, openSquelch);

        int first = open.get(0);
        int last = open.get(open.size() - 1);
        assertThat(first).isBetween(start / TICK - 14, start / TICK - 1);
        assertThat(last).isBetween(call.length / TICK + 5, call.length / TICK + 25);
        assertThat(open).hasSize(last - first + 1);
    }

    @Test
    void anOffsetAClickAndTheNoiseFloorAreSilence() {
        float[] quiet = new float[2 * RATE];
        Arrays.fill(quiet, 0.1f);
        quiet[RATE - 1] = 0.9f;
        assertThat(openTicks(Sounds.received(quiet, 0.002, 3), false)).isEmpty();
    }

    @Test
    void aMinuteOfOpenSquelchIsSilenceWhereItIsDeclared() {
        assertThat(openTicks(Sounds.received(new float[60 * RATE], 0.3, 4), true))
                .isEmpty();
    }

    @Test
    void whereItIsNotDeclaredItIsAFaultOfTheBench() {
        assertThatThrownBy(() -> openTicks(Sounds.received(new float[6 * RATE], 0.3, 4), false))
                .isInstanceOf(Glitch.class)
                .hasMessageContaining("open_squelch");
    }

    private static List<Integer> openTicks(short[] audio, boolean openSquelch) {
        SignalGate gate = new SignalGate(Sounds.settings(openSquelch));
        List<Integer> open = new ArrayList<>();
        for (int tick = 0; tick < audio.length / TICK; tick++) {
            CardCapture.Tick passed =
                    gate.pass(new CardCapture.Tick(Arrays.copyOfRange(audio, tick * TICK, (tick + 1) * TICK), tick));
            if (passed != null && passed.samples().length > 0) {
                int at = (int) passed.timeS();
                assertThat(passed.samples()).isEqualTo(Arrays.copyOfRange(audio, at * TICK, (at + 1) * TICK));
                open.add(at);
            }
        }
        return open;
    }
}
