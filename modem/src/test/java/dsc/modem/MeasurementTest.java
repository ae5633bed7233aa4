package dsc.modem;

import static dsc.modem.Calls.ALERT;
import static dsc.modem.Calls.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.modem.channel.Distortion;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Measurement;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Band.class)
class MeasurementTest {
    @Parameter
    Band band;

    private Modulation anyWithinTolerance(SplittableRandom random) {
        return Modulation.of(band)
                .withTones(band.yHz() + random.nextDouble(-10, 10), band.bHz() + random.nextDouble(-10, 10))
                .withRateErrorPpm(random.nextDouble(-30, 30))
                .withStartPhase(random.nextDouble(7));
    }

    private HeardCall hear(boolean[] bits, Modulation sent, double ebN0Db, long seed) {
        return Calls.only(band, Calls.noisy(band, Calls.audio(bits, sent, RATE), ebN0Db, seed));
    }

    private static int covers(Measurement measured, double truth) {
        return Math.abs(measured.value() - truth) <= measured.uncertainty() ? 1 : 0;
    }

    @Test
    void oneCallAt40DecibelsMeetsTheLimits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            Modulation sent = anyWithinTolerance(random);
            HeardCall call = hear(Frame.of(Calls.randomAlert(random), 20).bits(), sent, 40, trial);
            Signal signal = call.reception().signal();
            assertThat(signal.yHz().value()).isCloseTo(sent.yHz(), within(0.1));
            assertThat(signal.bHz().value()).isCloseTo(sent.bHz(), within(0.1));
            assertThat(signal.baud().value() / sent.baud()).isCloseTo(1, within(5e-6));
            assertThat(signal.ebN0Db()).isCloseTo(40, within(1.5));
            assertThat(call.startS()).isCloseTo(Calls.leadS(sent), within(0.1 / band.baud()));
        }
    }

    @Test
    void uncertaintiesCoverTheTruthNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(2);
        int covered = 0;
        int trials = 150;
        for (int trial = 0; trial < trials; trial++) {
            Modulation sent = anyWithinTolerance(random);
            Signal signal = hear(Frame.of(Calls.randomAlert(random), 20).bits(), sent, 10 + trial % 3 * 10, trial)
                    .reception()
                    .signal();
            covered += covers(signal.yHz(), sent.yHz())
                    + covers(signal.bHz(), sent.bHz())
                    + covers(signal.baud(), sent.baud());
        }
        assertThat(covered / (3.0 * trials)).isBetween(0.94, 0.99);
    }

    @Test
    void dotsAreCountedExactlyWhicheverBitTheyEndOn() {
        for (int dots : new int[] {0, 1, 2, 7, 19, 20, 21, 199, 200, 400}) {
            for (boolean invert : new boolean[] {false, true}) {
                boolean[] bits = Frame.of(ALERT, dots).bits();
                for (int k = 0; k < dots; k++) {
                    bits[k] ^= invert;
                }
                Signal signal =
                        hear(bits, Modulation.of(band), 30, dots).reception().signal();
                assertThat(signal.dotBits()).isEqualTo(dots);
                assertThat(signal.dotsCertain()).isTrue();
            }
        }
    }

    @Test
    void aRadioThatIsFarOutIsMeasured() {
        Modulation good = Modulation.of(band);
        List<Modulation> radios = new ArrayList<>(List.of(
                good.withOffset(50),
                good.withTones(band.yHz() - 50, band.bHz() + 50),
                good.withTones(band.yHz() + 50, band.bHz() - 50),
                good.withRateErrorPpm(10_000),
                good.withRateErrorPpm(-20_000),
                good.withTiltDb(6),
                good.withTiltDb(-6),
                good.inverted()));
        for (int centre = 500; centre <= 2500 && band == Band.HF; centre += 125) {
            radios.add((centre % 2 == 0 ? good : good.inverted()).withOffset(centre - 1700));
        }
        for (Modulation sent : radios) {
            HeardCall call = hear(Frame.of(ALERT, 20).bits(), sent, 35, 3);
            Signal signal = call.reception().signal();
            assertThat(call.reception().call().symbols()).as("%s", sent).isEqualTo(ALERT);
            assertThat(signal.yHz().value()).isCloseTo(sent.yHz(), within(0.2));
            assertThat(signal.bHz().value()).isCloseTo(sent.bHz(), within(0.2));
            assertThat(signal.baud().value() / sent.baud()).isCloseTo(1, within(1e-5));
            assertThat(signal.inverted()).isEqualTo(sent.yHz() > sent.bHz());
        }
    }

    @Test
    void filteringClippingAndHumDoNotBiasTheTones() {
        float[] clean = Calls.audio(band, Frame.of(ALERT, 20));
        float[] hum = clean.clone();
        for (int n = 0; n < hum.length; n++) {
            hum[n] += (float) (0.2 * Math.sin(2 * Math.PI * 50 * n / RATE));
        }
        for (float[] audio : List.of(Distortion.tilt(clean, RATE, band, 6), Distortion.clip(clean, 0.1), hum)) {
            Signal signal = Calls.only(band, audio).reception().signal();
            assertThat(signal.yHz().value()).isCloseTo(band.yHz(), within(1.0));
            assertThat(signal.bHz().value()).isCloseTo(band.bHz(), within(1.0));
            assertThat(signal.dotBits()).isEqualTo(20);
        }
    }

    @Test
    void aTransmitterWithoutContinuousPhaseIsMeasuredWithinItsBits() {
        boolean[] bits = Frame.of(ALERT, 20).bits();
        int rate = 48_000;
        int perBit = rate / band.baud();
        float[] restarting = new float[(bits.length + 100) * perBit];
        for (int n = 0; n < bits.length * perBit; n++) {
            restarting[n + 30 * perBit] =
                    (float) Math.sin(2 * Math.PI * (bits[n / perBit] ? band.yHz() : band.bHz()) * (n % perBit) / rate);
        }
        for (float[] audio :
                List.of(restarting, Calls.audio(bits, Modulation.of(band).withPhaseJump(Math.PI), rate))) {
            Signal signal = Calls.decode(band, audio, rate).get(0).reception().signal();
            assertThat(signal.yHz().value()).isCloseTo(band.yHz(), within(1.0));
            assertThat(signal.bHz().value()).isCloseTo(band.bHz(), within(1.0));
            assertThat(signal.baud().value())
                    .isCloseTo(band.baud(), within(1.5 * signal.baud().uncertainty()));
        }
    }

    @Test
    void steadyTonesAndContinuousDotsAreMeasured() {
        SplittableRandom random = new SplittableRandom(3);
        int covered = 0;
        int trials = 20;
        for (int trial = 0; trial < trials; trial++) {
            Modulation sent = anyWithinTolerance(random);
            float[] tone = Calls.noisy(band, Modulator.modulate(new boolean[band.baud()], sent, RATE, 0.1), 40, trial);
            float[] dots = Calls.noisy(
                    band, Modulator.modulate(new Frame(1200, List.of()).bits(), sent, RATE, 0.1), 40, trial);
            Measurement hz = ToneMeter.steadyTone(tone, RATE).orElseThrow();
            Measurement baud = ToneMeter.dotRate(band, dots, RATE).orElseThrow();
            assertThat(hz.uncertainty()).isLessThan(0.1);
            assertThat(baud.uncertainty() / band.baud()).isLessThan(5e-6);
            covered += covers(hz, sent.bHz()) + covers(baud, sent.baud());
        }
        assertThat(covered).isGreaterThanOrEqualTo(36);
    }

    @Test
    void otherSignalsAreNeitherAToneNorDots() {
        float[] silence = new float[2 * RATE];
        float[] call = Modulator.modulate(Frame.of(ALERT, 20).bits(), Modulation.of(band), RATE);
        for (float[] audio : List.of(new float[0], silence, Calls.noisy(band, silence, 10, 1), call)) {
            assertThat(ToneMeter.steadyTone(audio, RATE)).isEmpty();
            assertThat(ToneMeter.dotRate(band, audio, RATE)).isEmpty();
        }
    }
}
