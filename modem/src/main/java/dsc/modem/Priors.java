package dsc.modem;

import java.util.Arrays;

/** What each slot should hold going by the rest of the call: the phasing sequence, and its other copies. */
final class Priors {
    private static final double OTHERWISE = 1e-3;

    private Priors() {}

    static double[][] of(Slots slots, Framing framing) {
        double[][] priors = new double[slots.count()][Words.SYMBOLS];
        for (int i = 0; i < priors.length; i++) {
            Arrays.fill(priors[i], 1);
            if (Phasing.symbol(i) >= 0) {
                priors[i][Phasing.symbol(i)] = Words.SYMBOLS / OTHERWISE;
            }
        }
        framing.copies().forEach(copies -> addCopies(priors, slots, copies));
        for (double[] prior : priors) {
            double sum = Maths.sum(prior);
            Arrays.setAll(prior, s -> prior[s] / sum + OTHERWISE / Words.SYMBOLS);
        }
        return priors;
    }

    private static void addCopies(double[][] priors, Slots slots, int[] copies) {
        for (int slot : copies) {
            for (int other : copies) {
                for (int s = 0; s < Words.SYMBOLS && other != slot && slot < priors.length; s++) {
                    priors[slot][s] *= slots.get(other).sent(s, OTHERWISE, OTHERWISE);
                }
            }
        }
    }
}
