package dsc.modem.internal.dsp;

import java.util.function.IntToDoubleFunction;

/** Small numerical helpers for the inner loops. */
public final class Maths {
    private static final double NEGLIGIBLE_EXPONENT = -60; // exp(-60) is 1e-26
    private static final double NO_FRACTION = 0x1.8p52; // a double near this is a whole number

    private Maths() {}

    public static double norm(double re, double im) {
        return re * re + im * im;
    }

    public static double abs(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }

    public static double square(double x) {
        return x * x;
    }

    public static double clamp(double x, double limit) {
        return x < -limit ? -limit : x > limit ? limit : x;
    }

    /** An angle brought within ±π. */
    public static double wrap(double angle) {
        return angle - 2 * Math.PI * nearest(angle * (0.5 / Math.PI));
    }

    /** {@link Math#rint} for values under 2^51, which Java's quick compiler makes a call of. */
    static double nearest(double x) {
        return x + NO_FRACTION - NO_FRACTION;
    }

    /** {@link Math#ceil} as an int, likewise. */
    public static int ceiling(double x) {
        int whole = (int) x;
        return whole < x ? whole + 1 : whole;
    }

    /** The exponential, without the work where the result is as good as zero. */
    public static double exp(double x) {
        return x < NEGLIGIBLE_EXPONENT ? 0 : Math.exp(x);
    }

    /** I0(x)·exp(-x) within 1 %: what averaging over an unknown phase costs a likelihood. */
    public static double scaledBessel(double x) {
        double squared = x * x;
        double cosh = x > 3 ? 0.5 : (1 + Math.exp(-2 * x)) / 2;
        return cosh * (1 + 0.24273 * squared) / ((1 + 0.43023 * squared) * Math.sqrt(Math.sqrt(1 + squared / 4)));
    }

    /** Where, within half a step of the middle one, the parabola through three values has its peak. */
    public static double vertex(double before, double middle, double after) {
        double bend = 2 * middle - before - after;
        return bend > 0 ? clamp((after - before) / (2 * bend), 0.5) : 0;
    }

    /** The value that a share of the values lie under. */
    public static double quantile(double[] values, double share) {
        return ranked(values, (int) (share * values.length));
    }

    /** The value that a sort would put at an index, found by Hoare's selection at a fraction of the cost. */
    public static double ranked(double[] values, int index) {
        double[] order = new double[values.length];
        int high = -1;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                order[++high] = value;
            }
        }
        if (index > high) {
            return Double.NaN;
        }
        int low = 0;
        while (low < high) {
            int split = partition(order, low, high);
            if (index <= split) {
                high = split;
            } else {
                low = split + 1;
            }
        }
        return order[index];
    }

    /** Moves the lesser values of a range to its front, and gives the index of the last of them. */
    private static int partition(double[] values, int low, int high) {
        double pivot = values[(low + high) >>> 1];
        for (int i = low, j = high; ; i++, j--) {
            while (values[i] < pivot) {
                i++;
            }
            while (values[j] > pivot) {
                j--;
            }
            if (i >= j) {
                return j;
            }
            double held = values[i];
            values[i] = values[j];
            values[j] = held;
        }
    }

    public static int indexOfMax(double[] values) {
        int best = 0;
        double most = values[0];
        for (int i = 1; i < values.length; i++) {
            if (values[i] > most) {
                most = values[i];
                best = i;
            }
        }
        return best;
    }

    public static float[] floats(int count, IntToDoubleFunction value) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return values;
    }

    /** Scales the values, in place, to a sum of 1. */
    public static double[] normalised(double[] values) {
        double scale = 1 / sum(values);
        for (int i = 0; i < values.length; i++) {
            values[i] *= scale;
        }
        return values;
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
