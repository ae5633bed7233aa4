package dsc.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no noise, the sidebands of an MF/HF call can be read too. They are no call, even beside a steady tone. */
class AttemptTest {
    private static final int ALERTS = 5;

    @ParameterizedTest
    @CsvSource({
        "8000, 0, 0",
        "48000, 0, 0",
        "8000, 2285, 0.03",
        "8000, 1138, 0.01",
        "8000, 2205, 0.1",
        "8000, 1104, 0.005"
    })
    void fiveCleanAlertsInARowAllHaveTheirOwnTones(int rate, double toneHz, double toneLevel) {
        boolean[] alert = Frame.of(Symbols.parse("112 112 44 01 23 45 60 102 25 00 21 05 37 14 30 109 127"), 200)
                .bits();
        boolean[] bits = new boolean[ALERTS * alert.length];
        for (int i = 0; i < ALERTS; i++) {
            System.arraycopy(alert, 0, bits, i * alert.length, alert.length);
        }
        float[] audio = Modulator.modulate(bits, Modulation.of(Band.HF), rate, 0);
        for (int i = 0; i < audio.length; i++) {
            audio[i] += (float) (toneLevel * Math.sin(2 * Math.PI * toneHz * i / rate));
        }
        List<HeardCall> calls = new ArrayList<>();

        Decoder decoder = Decoder.of(Band.HF, rate, calls::add);
        decoder.accept(audio, 0, audio.length);
        decoder.finish();

        assertThat(calls)
                .hasSize(ALERTS)
                .allSatisfy(heard ->
                        assertThat(heard.reception().signal().bHz().value()).isCloseTo(Band.HF.bHz(), within(1.0)));
    }
}
