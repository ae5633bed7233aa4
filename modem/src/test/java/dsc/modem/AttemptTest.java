package dsc.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With no noise, the sidebands of an MF/HF call can be read too. They must not be taken for the call. */
class AttemptTest {
    private static final int ALERTS = 5;

    @ParameterizedTest
    @ValueSource(ints = {8000, 48000})
    void fiveCleanAlertsInARowAllHaveTheirOwnTones(int rate) {
        boolean[] alert = Frame.of(Symbols.parse("112 112 44 01 23 45 60 102 25 00 21 05 37 14 30 109 127"), 200)
                .bits();
        boolean[] bits = new boolean[ALERTS * alert.length];
        for (int i = 0; i < ALERTS; i++) {
            System.arraycopy(alert, 0, bits, i * alert.length, alert.length);
        }
        float[] audio = Modulator.modulate(bits, Modulation.of(Band.HF), rate, 0);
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
