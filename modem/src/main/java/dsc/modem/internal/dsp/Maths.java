package dsc.modem.internal.dsp;

import java.util.stream.IntStream;

/** Small numerical helpers for the inner loops. */
public final class Maths {
    private static final double NEGLIGIBLE_EXPONENT = -60; // exp(-60) is 1e-26
    private static final double[] ATAN_SERIES =
            IntStream.range(0, 11).mapToDouble(n -> 1.0 / (2 * n + 1)).toArray();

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
        return Math.max(-limit, Math.min(limit, x));
    }

    /** An angle brought within ±π. */
    public static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    /** The angle of a complex number to within 1e-9, several times faster than {@link Math#atan2}. */
    public static double angle(double re, double im) {
        double size = abs(re, im);
        if (size == 0) {
            return 0;
        }
        // Halving the angle twice brings it into the range of a short series.
        double half = im / (Math.abs(re) + size);
        double quarter = half / (1 + Math.sqrt(1 + half * half));
        double squared = quarter * quarter;
        double series = 0;
        for (int n = ATAN_SERIES.length - 1; n >= 0; n--) {
            series = ATAN_SERIES[n] - squared * series;
        }
        double angle = 4 * quarter * series;
        return re >= 0 ? angle : Math.copySign(Math.PI, im) - angle;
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

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
