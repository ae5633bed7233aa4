package dsc.modem;

/** Small numerical helpers for the inner loops. */
final class Maths {
    private static final double NEGLIGIBLE_EXPONENT = -60;

    private Maths() {}

    static double norm(double re, double im) {
        return re * re + im * im;
    }

    static double abs(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }

    static double square(double x) {
        return x * x;
    }

    static double clamp(double x, double limit) {
        return Math.max(-limit, Math.min(limit, x));
    }

    /** An angle brought within ±π. */
    static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    /** The exponential, without the work where the result is as good as zero. */
    static double exp(double x) {
        return x < NEGLIGIBLE_EXPONENT ? 0 : Math.exp(x);
    }

    /** I0(x)·exp(-x) within 1 %: what averaging over an unknown phase costs a likelihood. */
    static double scaledBessel(double x) {
        double squared = x * x;
        double cosh = x > 3 ? 0.5 : (1 + Math.exp(-2 * x)) / 2;
        return cosh * (1 + 0.24273 * squared) / ((1 + 0.43023 * squared) * Math.sqrt(Math.sqrt(1 + squared / 4)));
    }

    static int indexOfMax(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
