package dsc.bench.sdr;

import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.modem.iq.Downconverter;
import dsc.protocol.Band;
import org.jspecify.annotations.Nullable;

/** Makes one burst's IQ from its ticks of audio: phase modulation on VHF, and upper sideband on MF/HF. */
final class BurstModulator {
    /** The peak of an ordinary call as the harness makes it. */
    private static final double NOMINAL_PEAK = 0.5;

    private static final double INDEX = 2;

    private final boolean vhf;
    private final int rate;
    private final Downconverter filter;
    private final double amplitude;
    private final double offsetHz;
    private final double otherAmplitude;
    private final double otherHz;
    private long made;

    /** A signal's amplitude, and how far it lies from the assigned frequency. */
    record Carrier(double amplitude, double offsetHz) {
        static final Carrier NONE = new Carrier(0, 0);
    }

    BurstModulator(Band band, Carrier wanted, Carrier unwanted) {
        vhf = band == Band.VHF;
        rate = DriverMessage.channelRate(band);
        // Noise above the speech band would widen an FM signal beyond the radio's filter.
        filter = vhf ? new Downconverter(rate, rate, 3000, 5000) : new Downconverter(rate, rate, 1300, Band.CENTRE_HZ);
        filter.tune(vhf ? 0 : Band.CENTRE_HZ);
        amplitude = wanted.amplitude();
        offsetHz = wanted.offsetHz();
        otherAmplitude = unwanted.amplitude();
        otherHz = unwanted.offsetHz();
    }

    /** The IQ that a tick completes. Without audio there is only the unwanted signal. */
    float[] accept(short @Nullable [] audio) {
        float[] input = new float[2 * rate / RadioLink.TICKS_PER_SECOND];
        if (audio != null) {
            float[] samples = Pcm.samples(audio);
            for (int n = 0; n < samples.length; n++) {
                input[2 * n] = (float) (samples[n] / NOMINAL_PEAK);
                // The carrier's switch goes through the filter beside the audio, and so keeps in step with it.
                input[2 * n + 1] = vhf ? 1 : 0;
            }
        }
        return modulate(filter.accept(input));
    }

    /** The IQ that is left. */
    float[] finish() {
        return modulate(filter.finish(new float[0]));
    }

    private float[] modulate(float[] iq) {
        for (int n = 0; n < iq.length; n += 2) {
            double turn = 2 * Math.PI * (double) made++ / rate;
            double size = amplitude * (vhf ? iq[n + 1] : 2 * Math.hypot(iq[n], iq[n + 1]));
            double phase = turn * offsetHz + (vhf ? INDEX * iq[n] : Math.atan2(iq[n + 1], iq[n]));
            double i = size * Math.cos(phase);
            double q = size * Math.sin(phase);
            if (otherAmplitude > 0) {
                double index = vhf ? RfLevel.Unwanted.VHF_DEVIATION_HZ / RfLevel.Unwanted.VHF_TONE_HZ : 0;
                double other = turn * otherHz + index * Math.sin(turn * RfLevel.Unwanted.VHF_TONE_HZ);
                i += otherAmplitude * Math.cos(other);
                q += otherAmplitude * Math.sin(other);
            }
            iq[n] = (float) i;
            iq[n + 1] = (float) q;
        }
        return iq;
    }
}
