package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Tuning;
import java.util.Arrays;
import java.util.List;

/**
 * Fits both tones and the bit clock to the phase of every bit. With continuous phase, a late edge shows
 * as a step between the tones' phases, so this reaches the Cramér-Rao bound. The phase may also wander
 * and may break off; a one-state Kalman filter turns that into ordinary least squares.
 */
public final class PhaseFit {
    public static final int Y_TURN = 0;
    static final int B_TURN = 1;
    public static final int DELAY = 2;
    public static final int STRETCH = 3;

    /** A filter in the link bends each bit's phase by an amount that depends on its neighbours, and a
     * transmitter may slip at each change of tone. Neither must be taken for an error in the tones.
     */
    private static final int NEIGHBOUR_TERMS = 5;

    private static final double RIDGE = 1e-7; // keeps a term that no bit shows from making the matrix singular
    private static final double[] WANDERS = {1e-4, 1e-3, 1e-2, 0.1, 1, 10, 1000}; // by decades, over a bit's variance
    private static final double WANDER_EVIDENCE = 3; // nats [measurement]

    private static final double BEND_LEFT = 1; // of the greatest neighbour term [misfit]
    private static final double MOST_CAUTION = 2; // also where samples were lost [misfit]
    private static final int STEP_DOUBT = 4; // bits each way [misfit]

    /** What each term adds to the phase of each bit, and last the errors themselves. */
    private final double[][] columns;

    private final double[] solution;
    private final double[][] inverse;
    private final double variance;
    private final double logLikelihood;

    /**
     * Each bit's phase less the phase that the tuning predicts.
     *
     * @param weight the inverse of the variance of each error, up to a common factor; 0 leaves it out
     * @param fresh whether the phase starts anew at the bit
     * @param clockSteps the bits at which the clock does too
     */
    @SuppressWarnings("ArrayRecordComponent") // A workspace that its maker fills.
    public record Errors(double[] phase, double[] weight, boolean[] fresh, List<Integer> clockSteps) {
        public Errors(int count) {
            this(new double[count], new double[count], new boolean[count], List.of());
        }

        /** The same with samples lost just before some bits. The place is not exact, so those near are left out. */
        Errors withSteps(List<Integer> bits) {
            Errors stepped = new Errors(phase, weight.clone(), fresh.clone(), bits);
            for (int bit : bits) {
                stepped.fresh[bit] = true;
                Arrays.fill(stepped.weight, bit - STEP_DOUBT, bit + STEP_DOUBT, 0);
            }
            return stepped;
        }
    }

    /** Fits with a phase that wanders by the given variance a bit, relative to an error of weight 1. */
    public PhaseFit(Tuning tuning, BitGuess guess, Errors errors, double wander, boolean neighbours) {
        this(columns(tuning, guess, errors, neighbours), guess, errors, wander);
    }

    private PhaseFit(double[][] columns, BitGuess guess, Errors errors, double wander) {
        this.columns = columns;
        int terms = columns.length - 1;
        WanderFilter filter = new WanderFilter(guess, errors, wander);
        double[][] normal = filter.products(columns);
        int points = filter.points();
        inverse = invert(normal, terms);
        solution = new double[terms];
        double residual = normal[terms][terms];
        for (int i = 0; i < terms; i++) {
            for (int j = 0; j < terms; j++) {
                solution[i] += inverse[i][j] * normal[terms][j];
            }
            residual -= solution[i] * normal[terms][i];
        }
        variance = points > 2 * terms ? Math.max(residual, 1e-12 * points) / (points - terms) : 1e6;
        logLikelihood = -(points * Math.log(variance) + filter.logSpread()) / 2;
    }

    /** The fit with a steady phase, unless the phase clearly wanders. */
    public static PhaseFit likeliest(Tuning tuning, BitGuess guess, Errors errors) {
        PhaseFit steady = new PhaseFit(tuning, guess, errors, 0, true);
        PhaseFit best = steady;
        for (double wander : WANDERS) {
            PhaseFit fit = new PhaseFit(steady.columns, guess, errors, wander);
            if (fit.logLikelihood < best.logLikelihood - WANDER_EVIDENCE) {
                break;
            }
            best = fit.logLikelihood > best.logLikelihood ? fit : best;
        }
        return best.logLikelihood > steady.logLikelihood + WANDER_EVIDENCE ? best : steady;
    }

    /** Each bit's phase less what the fit explains; not a number for a bit that is left out. */
    double[] residue(Errors errors) {
        double[] residue = errors.phase.clone();
        for (int term = 0; term < solution.length; term++) {
            double[] column = columns[term];
            double value = solution[term];
            for (int k = 0; k < residue.length; k++) {
                residue[k] -= value * column[k];
            }
        }
        for (int k = 0; k < residue.length; k++) {
            residue[k] = errors.weight[k] > 0 ? residue[k] : Double.NaN;
        }
        return residue;
    }

    /**
     * How many times greater than the scatter shows the errors may be. What the neighbour terms leave of a
     * filter's bends follows the bits, and does not average out as noise does.
     */
    double caution() {
        double bend = 0;
        for (int term = STRETCH + 1; term < STRETCH + NEIGHBOUR_TERMS; term++) {
            bend = Math.max(bend, Math.abs(solution[term]) - 3 * deviation(term));
        }
        double filtered = Math.min(MOST_CAUTION, Math.sqrt(1 + Maths.square(BEND_LEFT * bend) / variance));
        return solution.length > STRETCH + 1 + NEIGHBOUR_TERMS ? MOST_CAUTION : filtered;
    }

    public double value(int term) {
        return solution[term];
    }

    public double deviation(int term) {
        return Math.sqrt(variance * Math.abs(inverse[term][term]));
    }

    public double covariance(int term, int other) {
        return variance * inverse[term][other];
    }

    public Tuning applied(Tuning tuning) {
        return tuning.retuned(Maths.clamp(solution[Y_TURN], Math.PI), Maths.clamp(solution[B_TURN], Math.PI))
                .retimed(Maths.clamp(solution[DELAY], 0.5), Maths.clamp(solution[STRETCH], 0.005));
    }

    private static double[][] columns(Tuning tuning, BitGuess guess, Errors errors, boolean neighbours) {
        int count = guess.count();
        int firstStep = STRETCH + 1 + (neighbours ? NEIGHBOUR_TERMS : 0);
        double[][] columns = new double[firstStep + errors.clockSteps.size() + 1][count];
        double shift = tuning.shift();
        int ys = 0;
        int changes = 0;
        for (int k = 0; k < count; k++) {
            int y = guess.y(k) ? 1 : 0;
            columns[Y_TURN][k] = ys + 0.5 * y;
            columns[B_TURN][k] = k - ys + 0.5 * (1 - y);
            columns[DELAY][k] = -shift * y;
            columns[STRETCH][k] = shift * (ys - y * k);
            if (neighbours) {
                int after = k > 0 && guess.y(k - 1) != guess.y(k) ? 1 : 0;
                changes += after;
                columns[STRETCH + 2 - y][k] = after;
                columns[STRETCH + 4 - y][k] = k + 1 < count && guess.y(k + 1) != guess.y(k) ? 1 : 0;
                columns[STRETCH + NEIGHBOUR_TERMS][k] = changes;
            }
            ys += y;
        }
        for (int i = 0; i < errors.clockSteps.size(); i++) {
            int step = errors.clockSteps.get(i);
            System.arraycopy(columns[DELAY], step, columns[firstStep + i], step, count - step);
        }
        columns[columns.length - 1] = errors.phase;
        return columns;
    }

    private static double[][] invert(double[][] normal, int terms) {
        double[][] matrix = new double[terms][terms];
        for (int i = 0; i < terms; i++) {
            for (int j = 0; j < terms; j++) {
                matrix[i][j] = normal[Math.max(i, j)][Math.min(i, j)];
            }
            matrix[i][i] += RIDGE + 1e-13 * matrix[i][i];
        }
        for (int i = 0; i < terms; i++) {
            eliminate(matrix, i);
        }
        return matrix;
    }

    /** One step of Gauss-Jordan inversion in place. A positive definite matrix needs no choice of pivot. */
    private static void eliminate(double[][] matrix, int term) {
        double[] pivot = matrix[term];
        double scale = 1 / pivot[term];
        pivot[term] = 1;
        for (int j = 0; j < pivot.length; j++) {
            pivot[j] *= scale;
        }
        for (int i = 0; i < matrix.length; i++) {
            if (i != term) {
                double[] line = matrix[i];
                double factor = line[term];
                line[term] = 0;
                for (int j = 0; j < line.length; j++) {
                    line[j] -= factor * pivot[j];
                }
            }
        }
    }
}
