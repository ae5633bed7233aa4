package dsc.modem.internal.dsp;

import java.util.Arrays;

/** The power spectrum of the middle of some audio, up to about half a second of it. */
public final class PowerSpectrum {
    private static final int LARGEST = 4096; // samples
    private static final int PEAK_BINS = 3; // each way: a Hann window's main lobe, 2, and one more

    private final double[] power;
    private final double binHz;

    public PowerSpectrum(float[] samples, int rate) {
        int size = Integer.highestOneBit(Math.min(Math.min(samples.length / 2, rate / 2), LARGEST));
        power = new double[size / 2];
        Fourier.addPower(samples, (samples.length - size) / 2, new double[size], power);
        binHz = (double) rate / size;
    }

    public int size() {
        return 2 * power.length;
    }

    public double binHz() {
        return binHz;
    }

    public double peakHz(double lowestHz, double highestHz) {
        return centreHz(lowestHz, highestHz, PEAK_BINS * binHz);
    }

    /** The centre of gravity of the power within some distance of the highest peak. */
    public double centreHz(double lowestHz, double highestHz, double reachHz) {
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
    public double purity(double hz, double lowestHz, double highestHz) {
        return sum(hz - PEAK_BINS * binHz, hz + PEAK_BINS * binHz) / sum(lowestHz, highestHz);
    }

    private double sum(double fromHz, double toHz) {
        return Arrays.stream(power, bin(fromHz), bin(toHz) + 1).sum();
    }

    private int bin(double hz) {
        return (int) Math.max(0, Math.min(power.length - 1, Math.round(hz / binHz)));
    }
}
