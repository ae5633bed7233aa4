package dsc.modem.internal.lock;

import dsc.modem.internal.dsp.Fourier;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import java.util.Arrays;

/**
 * Looks over the whole speech band for the tones of an MF/HF phasing sequence. A tone that is more than
 * the bit rate out still leaks into its filter, and its phase then shows it at a wrong place.
 */
public final class ToneSearch {
    private static final double LOWEST_HZ = 250; // the speech band, and a little
    private static final double HIGHEST_HZ = 3400;
    private static final int PADDING = 4; // bins of at most a quarter of the bit rate
    private static final double KEYED = 3; // times the power at the same frequency during the other tone
    private static final double NEAR_GAIN = 1.5; // power: what 0.35 of the bit rate costs a matched filter
    private static final double FAR_GAIN = 5; // power: a first sidelobe is 21 times down, and a neighbour may be louder

    private ToneSearch() {}

    /** The tuning with each tone that is clearly elsewhere moved there. */
    public static Tuning of(SampleHistory tape, Tuning seen, long known) {
        int length = (int) seen.bitLength();
        double[] workspace = new double[2 * Integer.highestOneBit(PADDING * length)];
        double binHz = seen.rate() / workspace.length;
        double[][] power = new double[2][(int) Math.min(workspace.length / 2.0, HIGHEST_HZ / binHz)];
        for (int k = 0; k < Phasing.BITS; k++) {
            long from = Math.round(seen.edge(k));
            if (Phasing.sign(k) != 0 && from >= tape.first() && from + length <= known) {
                Arrays.fill(workspace, 0);
                for (int n = 0; n < length; n++) {
                    workspace[n] = tape.samples()[(int) (from - tape.first()) + n];
                }
                Fourier.of(workspace.length).realForward(workspace);
                double[] own = power[Phasing.sign(k) > 0 ? 0 : 1];
                for (int bin = 1; bin < own.length; bin++) {
                    own[bin] += Maths.norm(workspace[2 * bin], workspace[2 * bin + 1]);
                }
            }
        }
        double yHz = tone(power[0], power[1], binHz, seen.yHz(), seen.baud());
        double bHz = tone(power[1], power[0], binHz, seen.bHz(), seen.baud());
        // A neighbour that starts at the same instant has both of its tones on one side.
        boolean straddles =
                (yHz - seen.centreHz()) * (bHz - seen.centreHz()) < 0 || yHz == seen.yHz() || bHz == seen.bHz();
        return straddles && Math.abs(yHz - bHz) > seen.baud() / 2 ? seen.withTones(yHz, bHz) : seen;
    }

    private static double tone(double[] own, double[] other, double binHz, double seenHz, double baud) {
        int seen = (int) Math.max(0, Math.min(own.length - 1, Math.round(seenHz / binHz)));
        int best = seen;
        for (int bin = (int) (LOWEST_HZ / binHz); bin < own.length - 1; bin++) {
            double gain = Math.abs(bin - seen) * binHz < baud ? NEAR_GAIN : FAR_GAIN;
            best = own[bin] > own[best] && own[bin] > gain * own[seen] && own[bin] > KEYED * other[bin] ? bin : best;
        }
        return best == seen ? seenHz : (best + Maths.vertex(own[best - 1], own[best], own[best + 1])) * binHz;
    }
}
