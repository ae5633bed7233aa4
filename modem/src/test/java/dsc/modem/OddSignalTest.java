package dsc.modem;

import static dsc.modem.Calls.ALERT;
import static dsc.modem.Calls.RATE;
import static dsc.modem.Calls.TEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.modem.channel.Fading;
import dsc.modem.channel.Noise;
import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Transmitters that are far out, keying that is no call, and links that fade or lose audio. */
class OddSignalTest {
    private final List<HeardCall> calls = new ArrayList<>();
    private final List<UnframedSignal> unframed = new ArrayList<>();

    private void survey(float[] audio) {
        Decoder decoder = Decoder.anyBand(RATE, calls::add);
        decoder.survey(unframed::add);
        decoder.accept(audio, 0, audio.length);
        decoder.finish();
    }

    @ParameterizedTest
    @CsvSource({
        "HF, 1615, 1944, 100",
        "HF, 1275, 2125, 100",
        "HF, 1488, 1912, 100",
        "HF, 1600, 1800, 100",
        "HF, 1400, 1785, 100",
        "HF, 1657, 1742, 100",
        "HF, 1615, 1785, 110",
        "HF, 1615, 1785, 75",
        "HF, 1615, 2400, 100",
        "HF, 2125, 1275, 100",
        "HF, 1300, 2100, 100",
        "VHF, 1200, 2200, 1200",
        "VHF, 1200, 1800, 1200",
        "VHF, 1200, 2400, 1200",
        "VHF, 1500, 2300, 1200",
        "VHF, 1300, 2600, 1200",
        "VHF, 900, 2100, 1200",
        "VHF, 1300, 2100, 1100",
        "VHF, 1415, 2286, 1306"
    })
    void aTransmitterThatIsFarOutIsMeasuredRightly(Band band, double yHz, double bHz, double baud) {
        Modulation sent = Modulation.of(band).withTones(yHz, bHz).withBaud(baud);
        survey(Calls.noisy(band, Calls.audio(Frame.of(TEST, 20).bits(), sent, RATE), 35, 1));
        assertThat(unframed).isEmpty();
        assertThat(calls).hasSize(1);
        Signal signal = calls.get(0).reception().signal();
        assertThat(calls.get(0).reception().call().symbols()).isEqualTo(TEST);
        assertThat(signal.yHz().value()).isCloseTo(yHz, within(5.0));
        assertThat(signal.bHz().value()).isCloseTo(bHz, within(5.0));
        assertThat(signal.baud().value() / baud).isCloseTo(1, within(3e-4));
        assertThat(signal.dotBits()).isEqualTo(20);
    }

    @ParameterizedTest
    @EnumSource
    void keyingWithoutPhasingIsDescribedOnce(Band band) {
        SplittableRandom random = new SplittableRandom(2);
        boolean[] bits = new boolean[500];
        for (int k = 0; k < bits.length; k++) {
            bits[k] = random.nextBoolean();
        }
        survey(Calls.noisy(band, Calls.audio(bits, Modulation.of(band), RATE), 25, 1));
        assertThat(calls).isEmpty();
        assertThat(unframed).singleElement().satisfies(signal -> {
            assertThat(signal.band()).isEqualTo(band);
            assertThat(signal.startS() * band.baud()).isCloseTo(40, within(5.0));
            assertThat(signal.baud() / band.baud()).isCloseTo(1, within(0.01));
            assertThat(signal.lowHz()).isCloseTo(band.yHz(), within(0.1 * band.baud()));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "HF, 283.4, 1",
        "HF, 350, 0.5",
        "HF, 222.2, 10",
        "HF, 431.7, 12.8",
        "HF, 305, -2.13",
        "VHF, 283.4, 1.6",
        "VHF, 391, 6.4",
        "VHF, 240.5, 12.8",
        "VHF, 333, -3.2"
    })
    void aCallIsReadAcrossAGapInTheStream(Band band, double atBit, double lostBits) {
        float[] whole = Calls.noisy(band, Calls.audio(band, Frame.of(TEST, 20)), 35, 1);
        int at = (int) ((40.3 + atBit) * RATE / band.baud());
        int lost = (int) Math.round(lostBits * RATE / band.baud());
        float[] audio = Arrays.copyOf(whole, whole.length - lost);
        System.arraycopy(whole, at + lost, audio, at, audio.length - at);

        HeardCall heard = Calls.only(band, audio);
        Sequence call = heard.reception().call();
        assertThat(call.symbols()).isEqualTo(TEST);
        assertThat(call.eccOk()).isTrue();
        List<Integer> sent = Frame.of(TEST, 20).words();
        for (int slot = 0; slot < sent.size(); slot++) {
            AirCharacter air = call.air().get(slot);
            assertThat(air.certain() && air.word() != sent.get(slot)).isFalse();
        }
        assertThat(heard.endS() * band.baud()).isCloseTo(60.3 + 10 * sent.size() - lostBits, within(1.0));
        assertThat(heard.reception().signal().baud().value() / band.baud()).isCloseTo(1, within(30e-6));
    }

    @ParameterizedTest
    @EnumSource
    void aTransmitterThatDropsABitIsNotExcused(Band band) {
        boolean[] bits = Frame.of(TEST, 20).bits();
        boolean[] sent = Calls.join(Arrays.copyOf(bits, 283), Arrays.copyOfRange(bits, 284, bits.length));
        Sequence call = Calls.only(band, Calls.noisy(band, Calls.audio(sent, Modulation.of(band), RATE), 35, 1))
                .reception()
                .call();
        assertThat(call.eccOk()).isFalse();
        assertThat(call.air()).anyMatch(slot -> slot.certain() && slot.symbol().isEmpty());
    }

    /** A clean call leaks into every channel, where a burst of noise before it starts a scanner. */
    @Test
    void aCallAfterTheNoiseOfAnOpenSquelchIsReadOnItsOwnTones() {
        for (int seed = 0; seed < 25; seed++) {
            Modulation sent = Modulation.of(Band.HF).withOffset(14).withAmplitude(0.25);
            double leadS = 0.3 + 0.07 * seed;
            float[] call = Modulator.modulate(Frame.of(TEST, 20).bits(), sent, RATE, leadS);
            float[] burst = Noise.white(new float[RATE / 25], 0.3, seed);
            System.arraycopy(burst, 0, call, (int) (leadS * RATE) - burst.length, burst.length);
            float[] audio = Calls.noisy(Band.HF, Arrays.copyOf(call, call.length + RATE), 66, seed);
            assertThat(Calls.only(Band.HF, audio).reception().call().symbols())
                    .as("seed %d", seed)
                    .isEqualTo(TEST);
        }
    }

    @Test
    void noStrongAlertIsLostBetweenTwoPaths() {
        float[] clean = Calls.audio(Band.HF, Frame.of(ALERT, 20));
        for (int seed = 0; seed < 30; seed++) {
            float[] audio = Calls.noisy(Band.HF, Fading.POOR.apply(clean, RATE, seed), 30, seed);
            Sequence call = Calls.only(Band.HF, audio).reception().call();
            assertThat(call.symbols()).as("seed %d", seed).isEqualTo(ALERT);
        }
    }
}
