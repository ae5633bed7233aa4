package dsc.modem;

import org.jtransforms.fft.FloatFFT_1D;

/** The power spectrum of the middle of some audio, up to about half a second of it. */
final class Spectrum {
    private static final int LARGEST = 4096;
    private static final int PEAK_BINS = 3;

    private final double[] power;
    private final double binHz;

    Spectrum(float[] samples, int rate) {
        int size = Integer.highestOneBit(Math.min(Math.min(samples.length / 2, rate / 2), LARGEST));
        float[] frame = new float[size];
        int from = (samples.length - size) / 2;
        for (int n = 0; n < size; n++) {
            frame[n] = samples[from + n] * (float) Maths.square(Math.sin(Math.PI * (n + 0.5) / size));
        }
        new FloatFFT_1D(size).realForward(frame);
        power = new double[size / 2];
        for (int bin = 1; bin < power.length; bin++) {
            power[bin] = Maths.norm(frame[2 * bin], frame[2 * bin + 1]);
        }
        binHz = (double) rate / size;
    }

    int size() {
        return 2 * power.length;
    }

    double binHz() {
        return binHz;
    }

    double peakHz(double lowestHz, double highestHz) {
        return centreHz(lowestHz, highestHz, PEAK_BINS * binHz);
    }

    /** The centre of gravity of the power within some distance of the highest peak. */
    double centreHz(double lowestHz, double highestHz, double reachHz) {
        int peak = bin(lowestHz);
        for (int bin = peak; bin <= bin(highestHz); bin++) {
            peak = power[bin] > power[peak] ? bin : peak;
        }
        double moment = 0;
        for (int bin = bin(peak * binHz - reachHz); bin <= bin(peak * binHz + reachHz); bin++) {
            moment += bin * binHz * power[bin];
        }
        return moment / sum(peak * binHz - reachHz, peak * binHz + reachHz);
    }

    /** The share of the power in a range that one tone has. */
    double purity(double hz, double lowestHz, double highestHz) {
        return sum(hz - PEAK_BINS * binHz, hz + PEAK_BINS * binHz) / sum(lowestHz, highestHz);
    }

    private double sum(double fromHz, double toHz) {
        double sum = 0;
        for (int bin = bin(fromHz); bin <= bin(toHz); bin++) {
            sum += power[bin];
        }
        return sum;
    }

    private int bin(double hz) {
        return (int) Math.max(0, Math.min(power.length - 1, Math.round(hz / binHz)));
    }
}
