package dsc.modem;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.PowerSpectrum;
import dsc.modem.internal.dsp.ToneTrack;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.measure.BitFit;
import dsc.modem.internal.measure.CallMeter;
import dsc.modem.internal.measure.PhaseFit;
import dsc.protocol.Band;
import dsc.protocol.Measurement;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Measures a transmitter's test signals, as type approval does: a steady tone, and continuous dots.
 * The signal must fill the middle of the audio; silence before and after it is passed over.
 */
public final class ToneMeter {
    private static final double LOWEST_HZ = 300; // the speech band
    private static final double HIGHEST_HZ = 3000;
    private static final double LEAST_PURITY = 0.8; // share of the power [MeasurementTest]
    private static final int LEAST_BLOCKS = 48; // [measurement]
    private static final int MOST_BLOCKS = 200; // [measurement]
    private static final int LEAST_DOTS = 100; // bits: two for each of LEAST_BLOCKS
    private static final int POINTS_A_BIT = 13; // [measurement]

    private ToneMeter() {}

    /** The frequency, in hertz, of the one tone in the audio; empty if it holds anything else, or under 0.1 s. */
    public static Optional<Measurement> steadyTone(float[] samples, int sampleRate) {
        return samples.length < sampleRate / 10
                ? Optional.empty()
                : frequency(samples, sampleRate, LOWEST_HZ, HIGHEST_HZ);
    }

    /** The rate, in baud, of continuous dots; empty if the audio holds anything else, or under 100 of them. */
    public static Optional<Measurement> dotRate(Band band, float[] samples, int sampleRate) {
        double bitLength = (double) sampleRate / band.baud();
        int bits = (int) (samples.length / bitLength) - 1;
        if (bits < LEAST_DOTS) {
            return Optional.empty();
        }
        double centre = (band.yHz() + band.bHz()) / 2.0;
        double offset = band == Band.HF
                ? new PowerSpectrum(samples, sampleRate).centreHz(LOWEST_HZ, HIGHEST_HZ, 2.5 * band.baud()) - centre
                : 0;
        Tuning tuning = new Tuning(sampleRate, 0, bitLength, band.yHz() + offset, band.bHz() + offset);
        ToneTrack track = new ToneTrack(new CallAudio(samples), tuning, 0, bits);
        // Demodulated, the dots are themselves a tone, at half the bit rate.
        float[] wave = new float[bits * POINTS_A_BIT];
        double swing = 0;
        double level = 0;
        for (int i = 0; i < wave.length; i++) {
            wave[i] = (float) track.contrast(tuning.edge((double) i / POINTS_A_BIT), bitLength);
            swing += i < POINTS_A_BIT ? 0 : Math.abs(wave[i] - wave[i - POINTS_A_BIT]);
            level += Maths.abs(track.yRe, track.yIm) + Maths.abs(track.bRe, track.bIm);
        }
        // Dots swing by about the whole level from bit to bit, and a steady tone not at all. [MeasurementTest]
        if (!(swing > 0.2 * level)) {
            return Optional.empty();
        }
        return frequency(wave, POINTS_A_BIT * band.baud(), 0.1 * band.baud(), 0.9 * band.baud())
                .map(half -> new Measurement(
                        2 * half.value(), Math.hypot(2 * half.uncertainty(), 2 * half.value() * CallMeter.LEAST_RATE)));
    }

    private static Optional<Measurement> frequency(float[] samples, int rate, double lowestHz, double highestHz) {
        PowerSpectrum spectrum = new PowerSpectrum(samples, rate);
        double hz = spectrum.peakHz(lowestHz, highestHz);
        if (!(spectrum.purity(hz, lowestHz, highestHz) > LEAST_PURITY)) {
            return Optional.empty();
        }
        int blocks = Math.max(LEAST_BLOCKS, Math.min(MOST_BLOCKS, (int) (samples.length * hz / rate / 20)));
        double length = Math.min((samples.length - 1.0) / blocks, spectrum.size() / 2.0);
        Tuning tuning = new Tuning(rate, 0, length, hz, hz);
        CallAudio audio = new CallAudio(samples);
        BitGuess steady = steadyBlocks(audio, tuning, (int) ((samples.length - 1) / length));
        double deviation = 0;
        for (int pass = 0; pass < 2; pass++) {
            PhaseFit.Errors errors = new BitFit(audio, tuning, steady, 0, 1).errors(new ToneLevels(1, 1, 1), 0);
            PhaseFit fit = PhaseFit.likeliest(tuning, steady, errors);
            tuning = tuning.retuned(fit.value(PhaseFit.Y_TURN), 0);
            deviation = fit.deviation(PhaseFit.Y_TURN) * tuning.baud() / (2 * Math.PI);
        }
        return deviation < spectrum.binHz()
                ? Optional.of(new Measurement(
                        tuning.yHz(), Math.hypot(CallMeter.COVERAGE * deviation, hz * CallMeter.LEAST_RATE)))
                : Optional.empty();
    }

    /** The blocks in which the tone, and that of both neighbours, is at about its full level. */
    private static BitGuess steadyBlocks(CallAudio audio, Tuning tuning, int blocks) {
        BitFit fit = new BitFit(audio, tuning, new BitGuess(blocks, k -> true, k -> true), 0, 1);
        double[] levels = new double[blocks];
        Arrays.setAll(levels, fit::amplitude);
        Arrays.sort(levels);
        double least = 0.5 * levels[blocks - 1 - blocks / 10];
        IntPredicate full = k -> k >= 0 && k < blocks && fit.amplitude(k) > least;
        return new BitGuess(blocks, k -> true, k -> full.test(k - 1) && full.test(k) && full.test(k + 1));
    }
}
