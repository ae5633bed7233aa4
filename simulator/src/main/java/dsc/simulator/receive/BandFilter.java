package dsc.simulator.receive;

import dsc.protocol.Band;
import java.util.List;

/** A Butterworth band-pass filter of sixth order around the MF/HF tones, as three resonators. */
final class BandFilter {

    private final List<Resonator> resonators;

    BandFilter(double widthHz, int sampleRate) {
        double stagger = widthHz * Math.sqrt(3) / 4;
        // Each outer resonator is 6 dB down in the middle of the band, which its gain makes good.
        resonators = List.of(
                new Resonator(Band.CENTRE_HZ - stagger, widthHz / 2, 1.5, sampleRate),
                new Resonator(Band.CENTRE_HZ, widthHz, 1, sampleRate),
                new Resonator(Band.CENTRE_HZ + stagger, widthHz / 2, 1.5, sampleRate));
    }

    void filter(float[] samples) {
        for (Resonator resonator : resonators) {
            resonator.filter(samples);
        }
    }

    private static final class Resonator {
        private final double gain;
        private final double a1;
        private final double a2;
        private double w1;
        private double w2;

        Resonator(double centreHz, double widthHz, double peakGain, int sampleRate) {
            double alpha = Math.tan(Math.PI * widthHz / sampleRate);
            gain = peakGain * alpha / (1 + alpha);
            a1 = -2 * Math.cos(2 * Math.PI * centreHz / sampleRate) / (1 + alpha);
            a2 = (1 - alpha) / (1 + alpha);
        }

        void filter(float[] samples) {
            double last = w1;
            double before = w2;
            for (int i = 0; i < samples.length; i++) {
                // The offset keeps a bare carrier from dying away into slow subnormal numbers.
                double w = samples[i] + 1e-20 - a2 * before - a1 * last;
                samples[i] = (float) (gain * (w - before));
                before = last;
                last = w;
            }
            w1 = last;
            w2 = before;
        }
    }
}
