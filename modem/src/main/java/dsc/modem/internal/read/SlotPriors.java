package dsc.modem.internal.read;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import java.util.Arrays;

/** What each slot should hold going by the rest of the call: the phasing sequence, and its other copies. */
final class SlotPriors {
    private static final double OTHERWISE = 1e-3; // chance that a slot is not what the rest says [sensitivity]

    private SlotPriors() {}

    static double[][] of(SoftSlots slots, CallFraming framing) {
        double[][] priors = new double[slots.count()][CodeWords.SYMBOLS];
        for (int i = 0; i < priors.length; i++) {
            Arrays.fill(priors[i], 1);
            if (Phasing.symbol(i) >= 0) {
                priors[i][Phasing.symbol(i)] = CodeWords.SYMBOLS / OTHERWISE;
            }
        }
        framing.copies().forEach(copies -> addCopies(priors, slots, copies));
        for (double[] prior : priors) {
            double sum = Maths.sum(prior);
            Arrays.setAll(prior, s -> prior[s] / sum + OTHERWISE / CodeWords.SYMBOLS);
        }
        return priors;
    }

    private static void addCopies(double[][] priors, SoftSlots slots, int[] copies) {
        for (int slot : copies) {
            for (int other : copies) {
                for (int s = 0; s < CodeWords.SYMBOLS && other != slot && slot < priors.length; s++) {
                    priors[slot][s] *= slots.get(other).sent(s, OTHERWISE, OTHERWISE);
                }
            }
        }
    }
}
