package dsc.modem;

import static dsc.modem.Calls.ALERT;
import static dsc.modem.Calls.RATE;
import static org.assertj.core.api.Assertions.assertThat;

import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decoder stops scanning a channel whose noise is steady, and must still find every call there. */
class SteadyNoiseTest {
    private static final int CALLS = 6;

    /** Noise that a call quietens can be as strong as the call that takes its place. */
    @ParameterizedTest
    @CsvSource({"VHF, 5, false", "VHF, 2, true", "HF, 5, false", "HF, 0, true"})
    void callsAreReadAfterALongWait(Band band, double ebN0Db, boolean quietens) {
        Modulation sent = Modulation.of(band).withAmplitude(0.05);
        float[] call = Modulator.modulate(Frame.of(ALERT, 20).bits(), sent, RATE, 0);
        int wait = (band == Band.VHF ? 20 : 140) * RATE;
        int apart = 6 * call.length + 137;
        float[] audio = Noise.white(new float[wait + CALLS * apart], Noise.sigma(ebN0Db, 0.05, band.baud(), RATE), 1);
        for (int at = wait; at < audio.length; at += apart) {
            for (int n = 0; n < call.length; n++) {
                audio[at + n] = call[n] + audio[at + n] / (quietens ? 10 : 1);
            }
        }
        List<HeardCall> calls = new ArrayList<>();
        Decoder decoder = Decoder.of(band, RATE, calls::add);
        decoder.accept(audio, 0, audio.length);
        assertThat(calls)
                .hasSize(CALLS)
                .allMatch(heard -> heard.reception().call().symbols().equals(ALERT));
    }
}
