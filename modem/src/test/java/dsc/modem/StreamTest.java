package dsc.modem;

import static dsc.modem.Calls.ALERT;
import static dsc.modem.Calls.RATE;
import static dsc.modem.Calls.TEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.protocol.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Band.class)
class StreamTest {
    @Parameter
    Band band;

    private final List<HeardCall> calls = new ArrayList<>();

    @Test
    void resultsDoNotDependOnHowSamplesAreSplit() {
        boolean[] bits =
                Calls.join(Frame.of(ALERT, 20).bits(), Frame.of(TEST, 200).bits());
        float[] audio = Calls.noisy(band, Calls.audio(bits, Modulation.of(band), RATE), 6, 1);
        List<HeardCall> whole = Calls.decode(band, audio, RATE);
        assertThat(whole).hasSize(2);
        for (int most : new int[] {1, 77, 30_000}) {
            calls.clear();
            SplittableRandom random = new SplittableRandom(most);
            Decoder decoder = Decoder.anyBand(RATE, calls::add);
            for (int at = 0, length; at < audio.length; at += length) {
                length = Math.min(audio.length - at, 1 + random.nextInt(most));
                decoder.accept(audio, at, length);
            }
            decoder.finish();
            assertThat(calls).isEqualTo(whole);
        }
    }

    @Test
    void skippedSilenceDeliversTheCallAndKeepsTime() {
        float[] audio = Modulator.modulate(Frame.of(ALERT, 20).bits(), Modulation.of(band), RATE);
        Decoder decoder = Decoder.of(band, RATE, calls::add);
        long day = 86_400L * RATE;
        for (int i = 1; i <= 2; i++) {
            decoder.skip(day - audio.length);
            decoder.accept(audio, 0, audio.length);
        }
        decoder.skip(1);
        assertThat(calls).hasSize(2);
        HeardCall last = calls.get(1);
        assertThat(last.endS()).isCloseTo(2 * 86_400.0, within(0.01 / band.baud()));
        assertThat(last.startS()).isCloseTo(last.endS() - 540.0 / band.baud(), within(0.01 / band.baud()));
        assertThat(last.softBits()).hasSize(540);
        assertThat(last.reception().call().cutOff()).isFalse();
        assertThat(last.reception().call().air()).hasSize(52).allMatch(slot -> slot.certain());
        assertThat(last.reception().signal().dotsCertain()).isTrue();
    }

    @Test
    void callIsCutOffWhereverTheRecordingEnds() {
        float[] audio = Modulator.modulate(Frame.of(TEST, 20).bits(), Modulation.of(band), RATE);
        for (int slots = 17; slots < 62; slots++) {
            Sequence call = Calls.only(band, Arrays.copyOf(audio, (23 + 10 * slots) * RATE / band.baud()))
                    .reception()
                    .call();
            assertThat(call.cutOff()).as("%d slots", slots).isTrue();
            assertThat(call.air()).as("%d slots", slots).hasSize(slots);
            assertThat(call.eccOk()).as("%d slots", slots).isEqualTo(slots > Frame.dxSlot(TEST.size()));
            assertThat(call.sure()).isEqualTo(call.eccOk());
        }
        HeardCall whole = Calls.only(band, audio);
        assertThat(whole.reception().call().cutOff()).isFalse();
        assertThat(whole.reception().signal().dotsCertain()).isFalse();
    }

    @Test
    void callIsDeliveredSoonAfterItsEndWhileNoiseGoesOn() {
        for (Frame frame : List.of(
                Frame.of(ALERT, 20), Frame.of(TEST, 20), Frame.of(ALERT, 20).withExpansion(Calls.EXPANSION))) {
            calls.clear();
            float[] audio = Calls.noisy(band, Calls.audio(band, frame), 15, 2);
            Decoder.of(band, RATE, calls::add).accept(audio, 0, (41 + frame.bits().length + 100) * RATE / band.baud());
            assertThat(calls).hasSize(1);
        }
    }

    @Test
    void anyRateFrom8To192KilohertzServes() {
        for (int rate : new int[] {8000, 11_025, 44_100, 48_000, 88_200, 192_000}) {
            float[] audio = Calls.audio(Frame.of(ALERT, 20).bits(), Modulation.of(band), rate);
            assertThat(Calls.decode(band, audio, rate)).singleElement().satisfies(call -> {
                assertThat(call.reception().call().eccOk()).isTrue();
                assertThat(call.startS()).isCloseTo(Calls.leadS(Modulation.of(band)), within(0.01 / band.baud()));
            });
        }
        assertThatThrownBy(() -> Decoder.of(band, 100, calls::add)).isInstanceOf(InputException.class);
    }

    @Test
    void levelBiasAndDamagedSamplesDoNotMatter() {
        for (float[] gainAndBias : new float[][] {{1e-4f, 0}, {6e4f, 0}, {0.02f, 0.7f}}) {
            float[] audio = Calls.audio(band, Frame.of(ALERT, 20));
            for (int n = 0; n < audio.length; n++) {
                audio[n] = gainAndBias[0] * audio[n] + gainAndBias[1];
            }
            audio[50] = Float.NaN;
            audio[audio.length / 2] = Float.POSITIVE_INFINITY;
            assertThat(Calls.only(band, audio).reception().call().eccOk()).isTrue();
        }
    }
}
