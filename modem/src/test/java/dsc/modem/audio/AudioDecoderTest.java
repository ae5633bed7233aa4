package dsc.modem.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudioDecoderTest {
    private static final int RATE = 8000;
    private static final List<Integer> FLOODING =
            Symbols.parse("112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127");
    private static final List<Integer> SINKING =
            Symbols.parse("112 112 21 53 22 00 00 105 03 50 61 29 04 14 30 100 127");

    @ParameterizedTest
    @CsvSource({
        "VHF, 1, 0, 0, 0, 0",
        "VHF, 0, 0, 1, 0, 1",
        "VHF, 1, 0, -1, 0, 0",
        "VHF, 0, 0.3, 0.01, 0, 1",
        "VHF, 1, 0.1, -1, 0.001, 1",
        "HF, 1, 0.001, 1, 0.5, 0",
        "HF, 1, 0.5, -1, 0.001, 1"
    })
    void reportsACallOnceFromTheChannelInWhichItReadsBest(
            Band band, float leftGain, double leftNoise, float rightGain, double rightNoise, int best) {
        float[] left = Noise.white(call(band, FLOODING, leftGain, 40), leftNoise, 1);
        float[] right = Noise.white(call(band, FLOODING, rightGain, 40), rightNoise, 2);

        assertThat(decode(left, right)).singleElement().satisfies(found -> {
            assertThat(found.call().reception().call().symbols()).isEqualTo(FLOODING);
            assertThat(found.call().phasingS()).isCloseTo(40 + 20.0 / band.baud(), within(0.001));
            assertThat(found.channel()).isEqualTo(best);
        });
    }

    @ParameterizedTest
    @CsvSource({"1.0", "0.8"})
    void keepsDifferentCallsOnTwoChannelsInTimeOrder(double rightStartS) {
        List<AudioCall> found = decode(call(Band.VHF, FLOODING, 1, 1.01), call(Band.VHF, SINKING, 1, rightStartS));

        assertThat(found)
                .extracting(each -> each.call().reception().call().symbols())
                .containsExactly(SINKING, FLOODING);
    }

    @Test
    void anExcerptIsTheRecordingsOwnSamples() {
        float[] right = call(Band.VHF, FLOODING, 1, 30);
        Excerpt excerpt = decode(new float[right.length], right).get(0).excerpt();

        int from = (int) Math.round(excerpt.startS() * RATE);
        assertThat(excerpt.startS()).isBetween(29.8, 30.0);
        assertThat(excerpt.audio().samples())
                .hasSizeGreaterThan(RATE / 2)
                .isEqualTo(
                        Arrays.copyOfRange(right, from, from + excerpt.audio().samples().length));
    }

    @Test
    void refusesARateThatCannotHoldTheTones() {
        AudioSource source = Wav.open(new Wav("RIFF")
                .format(1, 1, 4000, 16)
                .chunk("data", new byte[8])
                .bytes());

        assertThatThrownBy(() -> AudioDecoder.decode(source))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("4000 samples a second");
    }

    private static float[] call(Band band, List<Integer> symbols, float gain, double startS) {
        Modulation modulation = Modulation.of(band).withAmplitude(0.5 * gain);
        float[] audio = Modulator.modulate(Frame.of(symbols, 20).bits(), modulation, RATE, startS);
        return Arrays.copyOf(audio, ((int) startS + 8) * RATE);
    }

    private static List<AudioCall> decode(float[] left, float[] right) {
        int frames = Math.min(left.length, right.length);
        ByteBuffer bytes = Wav.little(8 * frames);
        for (int n = 0; n < frames; n++) {
            bytes.putFloat(left[n]).putFloat(right[n]);
        }
        List<AudioCall> found = new ArrayList<>();
        AudioDecoder.decode(
                AudioFiles.raw("test", new ByteArrayInputStream(bytes.array()), new PcmFormat(Encoding.F32, RATE, 2)),
                null,
                true,
                found::add);
        return found;
    }
}
