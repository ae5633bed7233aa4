package dsc.modem.internal.search;

import dsc.modem.internal.dsp.Fourier;
import dsc.modem.internal.dsp.SampleHistory;
import java.util.Arrays;

/** Short spectra of the audio, twenty a second. Each is worked out when first asked for, and serves both bands. */
public final class RecentSpectra {
    private static final double FRAME_S = 0.05; // between two spectra [speed, tolerance]
    private static final double WIDEST_BIN_HZ = 50; // under a third of the MF/HF shift
    private static final int KEPT = 8; // frames: more than the bands are apart

    private final SampleHistory tape;
    private final int step;
    private final double[] workspace;
    private final double[][] powers;
    private final long[] frames = new long[KEPT];

    public RecentSpectra(SampleHistory tape) {
        this.tape = tape;
        step = (int) (FRAME_S * tape.rate());
        workspace = new double[2 * Integer.highestOneBit((int) (tape.rate() / WIDEST_BIN_HZ))];
        powers = new double[KEPT][workspace.length / 2];
    }

    /** The first frame that lies wholly after a position. */
    long frameAfter(long position) {
        return (position + workspace.length) / step + 1;
    }

    long end(long frame) {
        return frame * step;
    }

    int bins() {
        return workspace.length / 2;
    }

    double binHz() {
        return tape.rate() / workspace.length;
    }

    /** The power in each bin; valid until later frames are asked for. */
    double[] power(long frame) {
        int slot = (int) (frame % KEPT);
        if (frames[slot] != frame) {
            frames[slot] = frame;
            Arrays.fill(powers[slot], 0);
            Fourier.addPower(
                    tape.samples(), (int) (end(frame) - tape.first()) - workspace.length, workspace, powers[slot]);
        }
        return powers[slot];
    }

    double mean(double[] power, double fromHz, double toHz) {
        int from = bin(fromHz);
        int to = bin(toHz);
        double sum = 0;
        for (int bin = from; bin <= to; bin++) {
            sum += power[bin];
        }
        return sum / (to - from + 1);
    }

    double peak(double[] power, double fromHz, double toHz) {
        double peak = 0;
        for (int bin = bin(fromHz), to = bin(toHz); bin <= to; bin++) {
            peak = power[bin] > peak ? power[bin] : peak;
        }
        return peak;
    }

    double peakOutside(double[] power, double fromHz, double toHz) {
        return Math.max(peak(power, 0, fromHz), peak(power, toHz, tape.rate()));
    }

    int bin(double hz) {
        return Math.max(0, Math.min(bins() - 1, (int) (hz / binHz() + 0.5)));
    }
}
