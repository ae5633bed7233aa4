package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasor;
import dsc.modem.internal.dsp.Tuning;

/**
 * Weighs ten bits against the 128 words, bit by bit and, when the transmitter keeps its phase, against
 * each word's whole waveform. The second is worth about 5 dB.
 */
final class SlotOdds {
    private static final int HALF = CodeWords.BITS / 2;
    private static final int HALVES = 1 << HALF;
    /** The chance that phase is lost within a character although the call keeps it elsewhere. */
    private static final double PHASE_LOST = 0.01; // [recordings]

    private final BitOdds odds;
    private final boolean coherent;
    private final Phasor yTurn;
    private final Phasor bTurn;
    private final Half first = new Half();
    private final Half second = new Half();

    SlotOdds(BitOdds odds, boolean coherent) {
        this.odds = odds;
        this.coherent = coherent;
        Tuning tuning = odds.tones().tuning();
        yTurn = new Phasor(-tuning.turn(true), 0);
        bTurn = new Phasor(-tuning.turn(false), 0);
    }

    SoftSlot slot(int index) {
        int from = index * CodeWords.BITS;
        first.multiply(from);
        second.multiply(from + HALF);
        double[] symbols = new double[CodeWords.SYMBOLS];
        for (int s = 0; s < symbols.length; s++) {
            symbols[s] = first.product[CodeWords.of(s) >> HALF] * second.product[CodeWords.of(s) & (HALVES - 1)];
        }
        if (coherent) {
            addWaveforms(symbols, from);
        }
        return new SoftSlot(symbols, odds.anyWord(index), odds.absent(index));
    }

    private void addWaveforms(double[] symbols, int from) {
        double energy = 0;
        double lost = 1;
        for (int k = from; k < from + CodeWords.BITS; k++) {
            if (odds.isLost(k)) {
                lost *= odds.lost(k);
            } else {
                energy += odds.tones().energy(k);
            }
        }
        first.correlate(from);
        second.correlate(from + HALF);
        double noise = odds.levels().noise();
        for (int s = 0; s < symbols.length; s++) {
            int i = CodeWords.of(s) >> HALF;
            int j = CodeWords.of(s) & (HALVES - 1);
            double re = first.re[i] + first.cos[i] * second.re[j] - first.sin[i] * second.im[j];
            double im = first.im[i] + first.cos[i] * second.im[j] + first.sin[i] * second.re[j];
            double match = 2 * Maths.abs(re, im) / noise;
            double fit = Maths.exp(match - (energy + first.power[i] + second.power[j]) / noise);
            symbols[s] = PHASE_LOST * symbols[s] + (fit == 0 ? 0 : lost * fit * Maths.scaledBessel(match));
        }
    }

    /** Tables over the 32 values of five bits, each grown from those of one bit fewer. */
    private final class Half {
        private final double[] product = new double[HALVES];
        private final double[] re = new double[HALVES];
        private final double[] im = new double[HALVES];
        private final double[] cos = new double[HALVES];
        private final double[] sin = new double[HALVES];
        private final double[] power = new double[HALVES];

        void multiply(int from) {
            product[0] = 1;
            for (int k = 0; k < HALF; k++) {
                for (int i = (1 << k) - 1; i >= 0; i--) {
                    product[2 * i + 1] = product[i] * odds.of(from + k, true);
                    product[2 * i] = product[i] * odds.of(from + k, false);
                }
            }
        }

        void correlate(int from) {
            re[0] = 0;
            im[0] = 0;
            cos[0] = 1;
            sin[0] = 0;
            power[0] = 0;
            for (int k = 0; k < HALF; k++) {
                for (int i = (1 << k) - 1; i >= 0; i--) {
                    grow(i, from + k, true);
                    grow(i, from + k, false);
                }
            }
        }

        private void grow(int parent, int bit, boolean y) {
            int child = 2 * parent + (y ? 1 : 0);
            double level = odds.isLost(bit) ? 0 : odds.levels().of(y);
            double x = level * odds.tones().re(bit, y);
            double z = level * odds.tones().im(bit, y);
            double c = cos[parent];
            double s = sin[parent];
            re[child] = re[parent] + c * x - s * z;
            im[child] = im[parent] + c * z + s * x;
            power[child] = power[parent] + level * level;
            Phasor turn = y ? yTurn : bTurn;
            cos[child] = turn.re(c, s);
            sin[child] = turn.im(c, s);
        }
    }
}
