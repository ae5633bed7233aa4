package dsc.cli.benchmark;

import dsc.modem.audio.Audio;
import dsc.modem.channel.Noise;
import dsc.modem.iq.Emission;
import dsc.modem.iq.FmTransmitter;
import dsc.modem.iq.Iq;
import dsc.modem.iq.IqCall;
import dsc.modem.iq.IqDecoder;
import dsc.modem.iq.SsbTransmitter;
import dsc.protocol.Band;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** How well the modulation index, the pre-emphasis and the carrier are measured from IQ. */
final class IqPart {
    private static final int TRIALS = 200;
    private static final double EB_N0_DB = 40;
    private static final int FM_RATE = 48_000;
    private static final double FM_AMPLITUDE = 0.5;
    private static final double OCTAVE_DB = 20 * Math.log10(2);
    private static final double PERCENT = 0.01;

    private IqPart() {}

    private record FmMisses(FigureError yIndex, FigureError bIndex, FigureError preEmphasis, FigureError carrier) {}

    static void fromIq(Scorecard sheet) {
        int trials = sheet.share(TRIALS);
        sheet.heading(
                "IQ: the worst error in " + trials + " alerts at Eb/N0 40 dB, and how often the uncertainty covers it");
        List<FmMisses> fm = TestAlert.trials(Band.VHF, "iq", trials, IqPart::fm);
        index(sheet, "Y", fm.stream().map(FmMisses::yIndex).toList());
        index(sheet, "B", fm.stream().map(FmMisses::bIndex).toList());
        sheet.figure(
                "VHF, pre-emphasis",
                words(fm.stream().map(FmMisses::preEmphasis).toList(), "dB/octave"));
        sheet.figure("VHF, carrier", words(fm.stream().map(FmMisses::carrier).toList(), "Hz"));
        sheet.figure("MF/HF, carrier", words(TestAlert.trials(Band.HF, "iq", trials, IqPart::ssb), "Hz"));
    }

    private static FmMisses fm(TestAlert alert) {
        SplittableRandom random = new SplittableRandom(alert.seed());
        FmTransmitter radio = new FmTransmitter(random.nextDouble(1.6, 2.4), true, random.nextDouble(-1500, 1500));
        Iq signal = radio.transmit(
                new Audio(FM_RATE, alert.clean(FM_RATE)), alert.modulation().amplitude());
        Optional<Emission> found = measured(alert, signal, FM_AMPLITUDE);
        double unit = PERCENT * radio.index();
        return new FmMisses(
                FigureError.of(found.map(Emission::yIndex), radio.index(), unit),
                FigureError.of(found.map(Emission::bIndex), radio.index(), unit),
                FigureError.of(found.map(Emission::preEmphasisDbPerOctave), OCTAVE_DB, 1),
                FigureError.of(found.map(Emission::carrierErrorHz), radio.carrierErrorHz(), 1));
    }

    /** The alert's own tuning error is the carrier's. */
    private static FigureError ssb(TestAlert alert) {
        Iq signal = new SsbTransmitter(0).transmit(new Audio(TestAlert.RATE, alert.clean(TestAlert.RATE)));
        Optional<Emission> found = measured(alert, signal, alert.modulation().amplitude());
        return FigureError.of(
                found.map(Emission::carrierErrorHz), alert.modulation().yHz() - Band.HF.yHz(), 1);
    }

    private static Optional<Emission> measured(TestAlert alert, Iq signal, double amplitude) {
        // A complex tone has twice the power of a real one of the same amplitude.
        double sigma =
                Math.sqrt(2) * Noise.sigma(EB_N0_DB, amplitude, alert.band().baud(), signal.rate());
        Iq noisy = new Iq(signal.rate(), Noise.white(signal.samples(), sigma, alert.seed()));
        return IqDecoder.decode(alert.band(), noisy).stream()
                .filter(heard -> alert.isRight(heard.call()))
                .findFirst()
                .map(IqCall::emission);
    }

    private static void index(Scorecard sheet, String tone, List<FigureError> misses) {
        sheet.figure("VHF, modulation index on " + tone, words(misses, "%"), "1 %", FigureError.worst(misses) <= 1);
    }

    private static String words(List<FigureError> misses, String unit) {
        return Scorecard.text(
                "%.3f %s; %s", FigureError.worst(misses), unit, Scorecard.percent(FigureError.coverage(misses)));
    }
}
