package dsc.simulator.receive;

import dsc.protocol.Band;

/** A Butterworth band-pass filter of sixth order around the MF/HF tones, as three resonators. */
final class BandFilter {
    private final Resonator lower;
    private final Resonator middle;
    private final Resonator upper;

    BandFilter(double widthHz, int sampleRate) {
        double stagger = widthHz * Math.sqrt(3) / 4;
        // Each outer resonator is 6 dB down in the middle of the band, which its gain makes good.
        lower = new Resonator(Band.CENTRE_HZ - stagger, widthHz / 2, 1.5, sampleRate);
        middle = new Resonator(Band.CENTRE_HZ, widthHz, 1, sampleRate);
        upper = new Resonator(Band.CENTRE_HZ + stagger, widthHz / 2, 1.5, sampleRate);
    }

    void filter(float[] samples) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = upper.next(middle.next(lower.next(samples[i])));
        }
    }

    private static final class Resonator {
        private final float gain;
        private final float a1;
        private final float a2;
        private float last;
        private float before;

        Resonator(double centreHz, double widthHz, double peakGain, int sampleRate) {
            double alpha = Math.tan(Math.PI * widthHz / sampleRate);
            gain = (float) (peakGain * alpha / (1 + alpha));
            a1 = (float) (-2 * Math.cos(2 * Math.PI * centreHz / sampleRate) / (1 + alpha));
            a2 = (float) ((1 - alpha) / (1 + alpha));
        }

        float next(float sample) {
            // The offset keeps a bare carrier from dying away into slow subnormal numbers.
            float now = sample + 1e-20f - a2 * before - a1 * last;
            float out = gain * (now - before);
            before = last;
            last = now;
            return out;
        }
    }
}
