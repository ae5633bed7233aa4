package dsc.modem.internal.search;

import dsc.modem.internal.dsp.Fourier;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where an SSB receiver has put an MF/HF signal: pairs of peaks 170 Hz apart in the spectrum
 * of the last few seconds.
 */
final class ToneFinder {
    /** Frames between reports; each report covers twice as many. */
    static final int FRAMES = 24; // [tolerance]

    private static final double LOWEST_HZ = 400; // both tones within the 300 to 2800 Hz of an SSB receiver
    private static final double HIGHEST_HZ = 2700;
    private static final double STEP_HZ = 10; // [tolerance]
    private static final double HALF_SHIFT_HZ = (Band.HF.bHz() - Band.HF.yHz()) / 2.0;
    private static final double SKIRT_HZ = 240; // from the centre: past a tone (85) and its main lobe (100)
    private static final double WIDEST_BIN_HZ = 50; // under a third of the shift
    private static final double LEAST_CONTRAST = 1.7; // power of each tone over the skirt [tolerance]
    private static final double WEAKEST_BESIDE_STRONGEST = 1e-2; // power [speed]
    private static final int MOST_SIGNALS = 3; // [speed]

    private final double binHz;
    private final double[] frame;
    private double[] recent;
    private double[] earlier;

    ToneFinder(double rate) {
        int size = Integer.highestOneBit((int) (rate / WIDEST_BIN_HZ)) * 2;

        binHz = rate / size;
        frame = new double[size];
        recent = new double[Math.min(size / 2, (int) ((HIGHEST_HZ + SKIRT_HZ) / binHz) + 2)];
        earlier = new double[recent.length];
    }

    /** Adds the spectrum of the samples just before a position. */
    void add(SampleHistory tape, long until) {
        Fourier.addPower(tape.samples(), (int) (until - tape.first()) - frame.length, frame, recent);
    }

    /** The centres of the signals heard lately, strongest first. */
    List<Double> report() {
        double[] spectrum = earlier;
        Arrays.setAll(spectrum, bin -> spectrum[bin] + recent[bin]);
        double[] scores = new double[(int) ((HIGHEST_HZ - LOWEST_HZ) / STEP_HZ)];
        for (int i = 0; i < scores.length; i++) {
            double centre = LOWEST_HZ + i * STEP_HZ;
            double y = at(spectrum, centre - HALF_SHIFT_HZ);
            double b = at(spectrum, centre + HALF_SHIFT_HZ);
            double skirt = (at(spectrum, centre - SKIRT_HZ) + at(spectrum, centre + SKIRT_HZ)) / 2;
            scores[i] = Math.min(y, b) > LEAST_CONTRAST * skirt ? Math.sqrt(y * b) : 0;
        }
        earlier = recent;
        recent = spectrum;
        Arrays.fill(recent, 0);
        return peaks(scores);
    }

    private static List<Double> peaks(double[] scores) {
        List<Double> centres = new ArrayList<>();
        int best = Maths.indexOfMax(scores);
        double least = scores[best] * WEAKEST_BESIDE_STRONGEST;
        int reach = (int) (SKIRT_HZ / STEP_HZ);
        while (centres.size() < MOST_SIGNALS && scores[best] > least) {
            centres.add(LOWEST_HZ + best * STEP_HZ);
            Arrays.fill(scores, Math.max(0, best - reach), Math.min(scores.length, best + reach), 0);
            best = Maths.indexOfMax(scores);
        }
        return centres;
    }

    private double at(double[] spectrum, double hz) {
        double place = Math.min(hz / binHz, spectrum.length - 1.001);
        int bin = (int) place;
        return spectrum[bin] + (place - bin) * (spectrum[bin + 1] - spectrum[bin]);
    }
}
