package dsc.modem.internal.search;

import dsc.modem.internal.dsp.Maths;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where an SSB receiver has put MF/HF signals: pairs of peaks 170 Hz apart in the spectrum
 * of the last few seconds.
 */
final class ToneFinder {
    static final int FRAMES = 24; // between reports, each of which covers twice as many [tolerance]

    private static final double LOWEST_HZ = 400; // both tones within the 300 to 2800 Hz of an SSB receiver
    private static final double HIGHEST_HZ = 2700;
    private static final double STEP_HZ = 10; // [tolerance]
    private static final double HALF_SHIFT_HZ = (Band.HF.bHz() - Band.HF.yHz()) / 2.0;
    private static final double SKIRT_HZ = 240; // from the centre: past a tone (85) and its main lobe (100)
    private static final double NEAR_SKIRT_HZ = 190; // the same where a neighbour fills that
    private static final double LEAST_CONTRAST = 1.7; // power of each tone over the skirt [tolerance]
    private static final double DOZING_CONTRAST = 2.6; // the same from a third of the frames [speed]
    private static final double BESIDE_NEIGHBOUR = 3; // the same over each skirt by itself [interference]
    private static final double WEAKEST_BESIDE_STRONGEST = 1e-2; // power, unless it stands over each skirt [speed]
    private static final double CROWDED = 30; // power: at 240 Hz a matched filter is 18 dB down
    private static final int MOST_SIGNALS = 5; // channels 500 Hz apart in the speech band

    // The same distances on a grid that holds them all.
    private static final double GRID_HZ = 5;
    private static final int STEP = (int) (STEP_HZ / GRID_HZ);
    private static final int HALF_SHIFT = (int) (HALF_SHIFT_HZ / GRID_HZ);
    private static final int SKIRT = (int) (SKIRT_HZ / GRID_HZ);
    private static final int NEAR_SKIRT = (int) (NEAR_SKIRT_HZ / GRID_HZ);
    private static final int CENTRES = (int) ((HIGHEST_HZ - LOWEST_HZ) / STEP_HZ);

    /** The spectrum on that grid, the bin below each point, and how far it lies towards the next. */
    private final double[] levels = new double[CENTRES * STEP + 2 * SKIRT];

    private final int[] bins = new int[levels.length];
    private final double[] shares = new double[levels.length];
    private final RecentSpectra spectra;
    private final double[] spectrum;
    private double[] recent;
    private double[] earlier;

    ToneFinder(RecentSpectra spectra) {
        this.spectra = spectra;
        spectrum = new double[spectra.bins()];
        recent = new double[spectra.bins()];
        earlier = new double[spectra.bins()];
        for (int i = 0; i < levels.length; i++) {
            double place = Math.min((LOWEST_HZ - SKIRT_HZ + i * GRID_HZ) / spectra.binHz(), spectrum.length - 1.001);
            bins[i] = (int) place;
            shares[i] = place - bins[i];
        }
    }

    /** Each frame counts the same, so that a crash of static does not hide the seconds around it. */
    void add(double[] power) {
        double level = spectra.mean(power, LOWEST_HZ, HIGHEST_HZ);
        if (level > 0 && level < Double.POSITIVE_INFINITY) {
            double weight = 1 / level;
            double[] sums = recent;
            for (int bin = 0; bin < power.length; bin++) {
                sums[bin] += weight * power[bin];
            }
        }
    }

    /** The centres of the signals heard lately, strongest first. */
    List<Double> report(boolean dozing) {
        for (int bin = 0; bin < spectrum.length; bin++) {
            spectrum[bin] = earlier[bin] + recent[bin];
        }
        double[] emptied = earlier;
        earlier = recent;
        recent = emptied;
        Arrays.fill(recent, 0);
        double contrast = dozing ? DOZING_CONTRAST : LEAST_CONTRAST;
        double least = WEAKEST_BESIDE_STRONGEST * spectra.peak(spectrum, LOWEST_HZ, HIGHEST_HZ);
        for (int i = 0; i < levels.length; i++) {
            levels[i] = spectrum[bins[i]] + shares[i] * (spectrum[bins[i] + 1] - spectrum[bins[i]]);
        }
        double[] scores = new double[CENTRES];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = score(SKIRT + i * STEP, contrast, least);
        }
        return peaks(scores);
    }

    private double score(int centre, double contrast, double least) {
        double y = levels[centre - HALF_SHIFT];
        double b = levels[centre + HALF_SHIFT];
        double below = levels[centre - SKIRT];
        double above = levels[centre + SKIRT];
        double skirts = contrast * (below + above) / 2;
        boolean stands = (y > skirts && b > skirts && y * b > least * least)
                || ((y > BESIDE_NEIGHBOUR * below || y > BESIDE_NEIGHBOUR * levels[centre - NEAR_SKIRT])
                        && (b > BESIDE_NEIGHBOUR * above || b > BESIDE_NEIGHBOUR * levels[centre + NEAR_SKIRT])
                        && y < BESIDE_NEIGHBOUR * b
                        && b < BESIDE_NEIGHBOUR * y);
        return stands ? y * b : 0;
    }

    /** Whether, in the last report, something far louder stood outside a channel than in it. */
    boolean isCrowded(double centreHz) {
        double inside = spectra.peak(spectrum, centreHz - HALF_SHIFT_HZ, centreHz + HALF_SHIFT_HZ);
        return spectra.peakOutside(spectrum, centreHz - SKIRT_HZ, centreHz + SKIRT_HZ) > CROWDED * inside;
    }

    private static List<Double> peaks(double[] scores) {
        List<Double> centres = new ArrayList<>();
        int reach = (int) (SKIRT_HZ / STEP_HZ);
        for (int best = Maths.indexOfMax(scores);
                centres.size() < MOST_SIGNALS && scores[best] > 0;
                best = Maths.indexOfMax(scores)) {
            centres.add(LOWEST_HZ + best * STEP_HZ);
            Arrays.fill(scores, Math.max(0, best - reach), Math.min(scores.length, best + reach), 0);
        }
        return centres;
    }
}
