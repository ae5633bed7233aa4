package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.dsp.Arctangent;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.UnitCircle;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a recorder lost or repeated samples. The phase of both tones steps there, and so does the bit
 * clock, which a fit over the whole call would take for an error in the rate.
 */
final class LostSamples {
    private static final int[] WINDOWS = {12, 48}; // bits on each side: for many steps, and for small ones
    private static final double STANDS_OUT = 30; // times the usual square of a step [misfit]
    private static final double USUAL = 0.4; // the quantile that is taken for it
    private static final double LEAST_STEP = 0.02; // radians: an eighth of a sample at 48 kHz
    private static final double ONE_TONE = 0.25; // of the other tone's step
    private static final int MOST = 8;

    private LostSamples() {}

    /**
     * The first bit after each step.
     *
     * @param residue each bit's phase less that of a fit; not a number for a bit that is left out
     */
    static List<Integer> in(double[] residue, BitGuess guess) {
        double[][] sums = new double[4][residue.length + 1];
        for (int k = 0; k < residue.length; k++) {
            for (double[] sum : sums) {
                sum[k + 1] = sum[k];
            }
            if (!Double.isNaN(residue[k])) {
                sums[guess.y(k) ? 0 : 2][k + 1] += UnitCircle.cos(residue[k]);
                sums[guess.y(k) ? 1 : 3][k + 1] += UnitCircle.sin(residue[k]);
            }
        }
        List<Integer> steps = new ArrayList<>();
        for (int window : WINDOWS) {
            if (residue.length > 4 * window) {
                search(sums, window, steps);
            }
        }
        return steps;
    }

    private static void search(double[][] sums, int window, List<Integer> steps) {
        double[] squares = new double[sums[0].length - 2 * window];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Maths.norm(step(sums, 0, i + window, window), step(sums, 2, i + window, window));
        }
        double least = Math.max(STANDS_OUT * Maths.quantile(squares, USUAL), LEAST_STEP * LEAST_STEP);
        steps.forEach(known -> clear(squares, known - window, window));
        for (int i = Maths.indexOfMax(squares);
                squares[i] > least && steps.size() < MOST;
                i = Maths.indexOfMax(squares)) {
            double y = Math.abs(step(sums, 0, i + window, window));
            double b = Math.abs(step(sums, 2, i + window, window));
            // A transmitter that moves an edge keeps its phase, so only one tone steps. That is its rate.
            if (Math.min(y, b) > ONE_TONE * Math.max(y, b)) {
                steps.add(i + window);
            }
            clear(squares, i, window);
        }
    }

    private static void clear(double[] squares, int at, int reach) {
        for (int i = Math.max(0, at - reach); i <= Math.min(squares.length - 1, at + reach); i++) {
            squares[i] = 0;
        }
    }

    /** The angle from a tone's bits before one to those from it on. */
    private static double step(double[][] sums, int tone, int bit, int window) {
        double beforeRe = sums[tone][bit] - sums[tone][bit - window];
        double beforeIm = sums[tone + 1][bit] - sums[tone + 1][bit - window];
        double afterRe = sums[tone][bit + window] - sums[tone][bit];
        double afterIm = sums[tone + 1][bit + window] - sums[tone + 1][bit];
        return Arctangent.of(afterIm * beforeRe - afterRe * beforeIm, afterRe * beforeRe + afterIm * beforeIm + 0.0);
    }
}
