package dsc.modem.internal.measure;

import dsc.modem.internal.demod.BitGuess;

/**
 * A one-state Kalman filter that follows a wandering phase. What it cannot foretell of each bit is independent and
 * equally spread, so ordinary least squares applies to that.
 */
final class WanderFilter {
    /** How much of the wander comes within a run of one tone, not at a change. */
    private static final double WANDER_IN_RUNS = 0.05; // [MeasurementTest]

    private static final double FAR_FROM_ONE = 1e100; // a product is turned into its logarithm long before it overflows

    /** How far the state moves towards each bit. */
    private final double[] gains;

    /** The inverse of the deviation of each bit from the state; 0 if it is left out or starts the phase anew. */
    private final double[] scales;

    private final int points;
    private final double logSpread;

    /** @param wander the variance that the phase gains in a bit, relative to an error of weight 1 */
    WanderFilter(BitGuess guess, PhaseFit.Errors errors, double wander) {
        gains = new double[guess.count()];
        scales = new double[guess.count()];
        double doubt = Double.POSITIVE_INFINITY;
        double logs = 0;
        double product = 1;
        int used = 0;
        for (int k = 0; k < gains.length; k++) {
            boolean change = k > 0 && guess.y(k) != guess.y(k - 1);
            doubt = errors.fresh()[k] ? Double.POSITIVE_INFINITY : doubt + (change ? wander : WANDER_IN_RUNS * wander);
            double weight = errors.weight()[k];
            if (weight > 0 && doubt == Double.POSITIVE_INFINITY) {
                gains[k] = 1;
                doubt = 1 / weight;
            } else if (weight > 0) {
                double spread = doubt + 1 / weight;
                gains[k] = doubt / spread;
                scales[k] = 1 / Math.sqrt(spread);
                doubt *= 1 - gains[k];
                product *= spread;
                used++;
            }
            if (product > FAR_FROM_ONE || product < 1 / FAR_FROM_ONE) {
                logs += Math.log(product);
                product = 1;
            }
        }
        points = used;
        logSpread = logs + Math.log(product);
    }

    /** How many bits say something. */
    int points() {
        return points;
    }

    /** The sum of the logarithms of their variances. */
    double logSpread() {
        return logSpread;
    }

    /** The sum of products of each filtered column with each one before it, and with itself. */
    double[][] products(double[][] columns) {
        // Columns go in pairs, which halves the reading of memory and keeps the processor's adders busy.
        int even = columns.length + columns.length % 2;
        double[][] filtered = new double[even][gains.length];
        double[][] products = new double[even][even];
        for (int i = 0; i < even; i += 2) {
            filter(columns[i], columns[Math.min(i + 1, columns.length - 1)], filtered[i], filtered[i + 1]);
            for (int j = 0; j <= i; j += 2) {
                multiply(filtered, i, j, products);
            }
        }
        return products;
    }

    private void filter(double[] one, double[] other, double[] oneFiltered, double[] otherFiltered) {
        double oneState = 0;
        double otherState = 0;
        for (int k = 0; k < gains.length; k++) {
            double oneNews = one[k] - oneState;
            double otherNews = other[k] - otherState;
            oneState += gains[k] * oneNews;
            otherState += gains[k] * otherNews;
            oneFiltered[k] = scales[k] * oneNews;
            otherFiltered[k] = scales[k] * otherNews;
        }
    }

    private static void multiply(double[][] columns, int i, int j, double[][] products) {
        double[] a = columns[i];
        double[] b = columns[i + 1];
        double[] c = columns[j];
        double[] d = columns[j + 1];
        double ac = 0;
        double ad = 0;
        double bc = 0;
        double bd = 0;
        for (int k = 0; k < a.length; k++) {
            ac += a[k] * c[k];
            ad += a[k] * d[k];
            bc += b[k] * c[k];
            bd += b[k] * d[k];
        }
        products[i][j] = ac;
        products[i][j + 1] = ad;
        products[i + 1][j] = bc;
        products[i + 1][j + 1] = bd;
    }
}
