package dsc.modem.iq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.audio.Audio;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmissionTest {
    private static final int RATE = 48_000;
    private static final double OCTAVES = Math.log(2100.0 / 1300) / Math.log(2);

    @ParameterizedTest
    @CsvSource({
        "2.0, 2.0, 0, 48000",
        "1.8, 2.2, 1500, 44100",
        "2.6154, 1.619, -1500, 24000",
        "0.9, 0.9, 4000, 250000",
        "3.0, 3.0, -300, 1024000"
    })
    void measuresAnFmCallWithinOnePerCent(double yIndex, double bIndex, double carrierHz, int rate) {
        IqCall found =
                only(Band.VHF, noisy(Textbook.alert(Textbook.fm(yIndex, bIndex, carrierHz), 1200, rate), 0.005, 1));
        Emission emission = found.emission();

        assertThat(found.call().reception().signal().dotBits()).isEqualTo(20);
        assertThat(found.call().startS()).isCloseTo(Textbook.LEAD_S, within(0.1 / 1200));
        assertCovers(emission.yIndex(), yIndex, 0.01 * yIndex);
        assertCovers(emission.bIndex(), bIndex, 0.01 * bIndex);
        assertCovers(
                emission.preEmphasisDbPerOctave(), 20 * Math.log10(bIndex * 2100 / (yIndex * 1300)) / OCTAVES, 0.2);
        assertCovers(emission.carrierErrorHz(), carrierHz, 10);
    }

    /** The sigmas are an Eb/N0 on the air of 37 and 25 dB. With 200 trials, 95 % has a spread of 1.5 %. */
    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.125})
    void theUncertaintyCoversTheTruth95TimesIn100(double sigma) {
        Iq clean = Textbook.alert(Textbook.fm(2, 2, 400), 1200, RATE);
        HeardCall call = only(Band.VHF, clean).call();
        List<Emission> trials = new ArrayList<>();
        for (int seed = 0; seed < 200; seed++) {
            trials.add(FmMeter.of(noisy(clean, sigma, seed)).call(call.reception(), call.phasingS()));
        }

        assertThat(coverage(trials, Emission::yIndex, 2)).isGreaterThanOrEqualTo(0.92);
        assertThat(coverage(trials, Emission::bIndex, 2)).isGreaterThanOrEqualTo(0.92);
        assertThat(coverage(trials, Emission::preEmphasisDbPerOctave, 6.0206)).isGreaterThanOrEqualTo(0.92);
        assertThat(coverage(trials, Emission::carrierErrorHz, 400)).isGreaterThanOrEqualTo(0.92);
        assertThat(trials)
                .allSatisfy(trial -> assertThat(trial.bIndex().uncertainty()).isLessThan(0.025));
    }

    @Test
    void belowTheFmThresholdTheCallIsReadButNotMeasured() {
        IqCall found = only(Band.VHF, noisy(Textbook.alert(Textbook.fm(2, 2, 0), 1200, RATE), 0.27, 1));

        assertThat(found.emission()).isEqualTo(Emission.UNKNOWN);
    }

    @Test
    void sidebandsOutsideTheFilterWidenTheUncertainty() {
        Measurement index = FmMeter.of(Textbook.steady(2100, 2, 8000, RATE))
                .steadyTone(0, 0.5)
                .orElseThrow()
                .index();

        assertThat(index.value()).isCloseTo(2, within(index.uncertainty()));
        assertThat(index.uncertainty()).isGreaterThan(0.02);
    }

    @Test
    void measuresSteadyTonesAndFindsNoneOnABareCarrier() {
        Function<Iq, FmMeter> meter = iq -> FmMeter.of(noisy(iq, 0.02, 3));
        Emission emission = Emission.ofFm(
                meter.apply(Textbook.steady(1305, 1.9, -700, RATE))
                        .steadyTone(0, 0.5)
                        .orElseThrow(),
                meter.apply(Textbook.steady(2093, 2.1, -700, RATE))
                        .steadyTone(0, 0.5)
                        .orElseThrow());

        assertCovers(emission.yIndex(), 1.9, 0.005);
        assertCovers(emission.bIndex(), 2.1, 0.005);
        assertCovers(emission.carrierErrorHz(), -700, 0.1);
        assertThat(meter.apply(Textbook.steady(1300, 0, 0, RATE)).steadyTone(0, 0.5))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 12_000, 48_000})
    void measuresTheIndexAtACalibratedDiscriminator(int rate) {
        float[] audio = Noise.white(Textbook.discriminator(Textbook.fm(1.85, 2.15, 200), rate, 7500), 0.003, 1);
        List<HeardCall> calls = new ArrayList<>();
        Decoder decoder = Decoder.of(Band.VHF, rate, calls::add);
        decoder.accept(audio, 0, audio.length);
        decoder.finish();

        Emission emission = FmMeter.ofDiscriminator(new Audio(rate, audio), 7500)
                .call(calls.get(0).reception(), calls.get(0).phasingS());

        assertCovers(emission.yIndex(), 1.85, 0.0185);
        assertCovers(emission.bIndex(), 2.15, 0.0215);
        assertThat(emission.carrierErrorHz()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"0, 2000", "9.5, 12000", "-40, 96000"})
    void measuresTheCarrierOfF1b(double carrierHz, int rate) {
        IqCall found = only(Band.HF, noisy(Textbook.alert(Textbook.f1b(carrierHz), 100, rate), 0.1, 1));

        assertThat(found.call().reception().signal().inverted()).isFalse();
        assertCovers(found.emission().carrierErrorHz(), carrierHz, 0.1);
        assertThat(found.emission().yIndex()).isNull();
    }

    /** The carrier of an FM signal vanishes at the first zero of the Bessel function J0. */
    @ParameterizedTest
    @CsvSource({"true, 1300, 2.4048", "true, 2100, 2.4048", "false, 1300, 1.83896", "false, 2100, 2.97064"})
    void theFmTransmitterHasItsCarrierNullWhereItShould(boolean preEmphasis, int hz, double index) {
        float[] tone =
                Modulator.modulate(new boolean[1200], Modulation.of(Band.VHF).withTones(hz, hz), RATE);
        float[] iq = new FmTransmitter(index, preEmphasis, 0)
                .transmit(new Audio(RATE, tone), 0.5)
                .samples();
        double[] carrier = new double[2];
        for (int n = 0; n < iq.length; n++) {
            carrier[n % 2] += iq[n] / (0.5 * RATE);
        }

        assertThat(Math.hypot(carrier[0], carrier[1])).isLessThan(0.001);
    }

    @Test
    void theSsbTransmitterPutsYBelowTheAssignedFrequency() {
        float[] audio = Modulator.modulate(Frame.of(Textbook.ALERT, 20).bits(), Modulation.of(Band.HF), 12_000, 0.1);
        Iq signal = new SsbTransmitter(-7).transmit(new Audio(12_000, audio));
        IqCall found = only(Band.HF, noisy(signal, 0.05, 1));

        assertThat(signal.length()).isEqualTo(audio.length);
        assertThat(found.call().reception().signal().inverted()).isFalse();
        assertCovers(found.emission().carrierErrorHz(), -7, 0.1);
    }

    private static IqCall only(Band band, Iq signal) {
        List<IqCall> calls = IqDecoder.decode(band, signal);
        assertThat(calls).hasSize(1);
        assertThat(calls.get(0).call().reception().call().symbols()).isEqualTo(Textbook.ALERT);
        return calls.get(0);
    }

    private static Iq noisy(Iq signal, double sigma, long seed) {
        return new Iq(signal.rate(), Noise.white(signal.samples(), sigma, seed));
    }

    /** Twice a 95 % interval, since one trial is outside the interval itself once in twenty. */
    private static void assertCovers(Measurement figure, double truth, double largestUncertainty) {
        assertThat(figure.uncertainty()).isLessThan(largestUncertainty);
        assertThat(figure.value()).isCloseTo(truth, within(Math.min(largestUncertainty, 2 * figure.uncertainty())));
    }

    /** Also prints the figures that docs/audio.md gives. */
    private static double coverage(List<Emission> trials, Function<Emission, Measurement> figure, double truth) {
        double uncertainty = trials.stream()
                .map(figure)
                .mapToDouble(Measurement::uncertainty)
                .average()
                .orElseThrow();
        double covered = trials.stream()
                .map(figure)
                .mapToDouble(each -> Math.abs(each.value() - truth) <= each.uncertainty() ? 1 : 0)
                .average()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "%s +-%.3f covered in %.1f %%%n", truth, uncertainty, 100 * covered);
        return covered;
    }
}
