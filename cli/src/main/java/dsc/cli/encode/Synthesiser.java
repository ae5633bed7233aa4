package dsc.cli.encode;

import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.audio.Audio;
import dsc.modem.audio.PcmFormat;
import dsc.modem.audio.SampleWriter;
import dsc.modem.channel.Noise;
import dsc.modem.iq.FmTransmitter;
import dsc.modem.iq.Upconverter;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Turns calls into one recording, a block at a time, so that its length and rate cost no memory. */
final class Synthesiser {
    /** IQ is made at no more than this rate, and then brought up to the file's. */
    private static final int BASEBAND_RATE = 48_000;

    private static final int MAX_AUDIO_SAMPLES = 1 << 23;
    private static final int MAX_IQ_SAMPLES = 1 << 21;
    private static final int BLOCK = 1 << 11;
    private static final double NOISE_PEAK_SIGMAS = 4.5;

    /** Half the width of a signal, which has to fit in an IQ file beside its offset. */
    private static final int FM_REACH_HZ = FmTransmitter.MIN_RATE / 2;

    private static final int SSB_REACH_HZ = 1700;

    private final SignalOptions options;
    private final PcmFormat format;
    private final boolean iq;
    private final int rate;
    private final Upconverter upconverter;
    private final SplittableRandom seeds;
    private final List<EncodedCall> calls;
    private double gain;
    private double sigma;

    /** Refuses what cannot be written, before any file is touched. */
    Synthesiser(List<EncodedCall> calls, SignalOptions options, PcmFormat format) {
        this.calls = calls;
        this.options = options;
        this.format = format;
        iq = format.channels() == 2;
        rate = iq ? Math.min(format.rate(), BASEBAND_RATE) : format.rate();
        upconverter = new Upconverter(rate, format.rate(), options.offsetHz);
        seeds = new SplittableRandom(options.seed);
        calls.forEach(this::check);
    }

    void writeTo(SampleWriter writer) throws IOException {
        for (int i = 0; i < calls.size(); i++) {
            EncodedCall call = calls.get(i);
            Modulation modulation = options.modulation(call.band());
            setLevels(modulation);
            pause(writer, i == 0 ? options.padS : options.gapS);
            float[] audio = Modulator.modulate(call.bits(options.repeats), modulation, rate);
            float[] signal = iq ? options.transmit(call.band(), new Audio(rate, audio)) : audio;
            for (int at = 0; at < signal.length; at += BLOCK) {
                send(writer, Arrays.copyOfRange(signal, at, Math.min(signal.length, at + BLOCK)));
            }
        }
        pause(writer, options.padS);
        write(writer, upconverter.finish(new float[0]));
    }

    private void check(EncodedCall call) {
        double seconds = call.bits(options.repeats).length
                / options.modulation(call.band()).baud();
        int limitS = (iq ? MAX_IQ_SAMPLES : MAX_AUDIO_SAMPLES) / rate;
        if (seconds > limitS) {
            throw new InputException("a call with its repeats lasts " + Math.round(seconds)
                    + " s, but the limit at this rate is " + limitS + " s");
        }
        double neededHz = 2 * (Math.abs(options.offsetHz) + (call.band() == Band.VHF ? FM_REACH_HZ : SSB_REACH_HZ));
        if (iq && neededHz > format.rate()) {
            throw new InputException("this IQ signal needs a --rate of at least " + Math.round(neededHz));
        }
    }

    /** A complex signal has twice the power of a real one of the same amplitude, and so gets twice the noise. */
    private void setLevels(Modulation modulation) {
        double noise = options.ebN0Db == null
                ? 0
                : Noise.sigma(options.ebN0Db, 1, modulation.baud(), format.rate()) * (iq ? Math.sqrt(2) : 1);
        double peak = Math.min(options.level, 1 / (1 + NOISE_PEAK_SIGMAS * noise));
        gain = peak / modulation.amplitude();
        sigma = peak * noise;
    }

    private void pause(SampleWriter writer, double seconds) throws IOException {
        for (long left = Math.round(seconds * rate) * format.channels(); left > 0; left -= BLOCK) {
            send(writer, new float[(int) Math.min(left, BLOCK)]);
        }
    }

    private void send(SampleWriter writer, float[] block) throws IOException {
        write(writer, iq ? upconverter.accept(block) : block);
    }

    private void write(SampleWriter writer, float[] block) throws IOException {
        for (int n = 0; n < block.length; n++) {
            block[n] = (float) (block[n] * gain);
        }
        writer.write(sigma > 0 ? Noise.white(block, sigma, seeds.nextLong()) : block);
    }
}
