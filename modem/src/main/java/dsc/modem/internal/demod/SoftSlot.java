package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import java.util.Arrays;

/**
 * What one character slot may hold: each of the 128 symbols, any ten bits, or no signal. Likelihoods
 * are relative to that of a slot outside any call.
 */
public final class SoftSlot {
    /** A slot beyond the end of the recording, which favours nothing. */
    public static final SoftSlot UNKNOWN = flat(1, 1);

    /** A slot known to hold nothing of the call. */
    public static final SoftSlot EMPTY = flat(0, 1);

    private static final double OUTSIDE_IS_QUIET = 0.8; // chance [recordings]
    // Framing allows for many damaged characters, so that a faulty call is still followed to its end.
    private static final double DAMAGED = 0.12; // chance a slot [FaultyTransmitterTest]
    private static final double MISSING = 0.1; // chance a slot [recordings]
    private static final double SYMBOL_ODDS = 0.02; // likelihood ratio [FaultyTransmitterTest]

    private final double[] symbols;
    private final double anyWord;
    private final double absent;
    private final double mean;
    private final int best;
    private final double scale;
    private final double intact;
    private final double otherwise;

    /** Takes likelihoods on any common scale, and keeps the array. */
    SoftSlot(double[] symbols, double anyWord, double absent) {
        double valid = Maths.sum(symbols) / symbols.length;
        this.scale = 1 / (OUTSIDE_IS_QUIET * absent + (1 - OUTSIDE_IS_QUIET) * (anyWord + valid) / 2);
        this.symbols = symbols;
        this.anyWord = anyWord * scale;
        this.absent = absent * scale;
        this.mean = valid * scale;
        this.best = Maths.indexOfMax(symbols);
        this.intact = (1 - DAMAGED - MISSING) * scale;
        this.otherwise = DAMAGED * this.anyWord + MISSING * this.absent;
    }

    private static SoftSlot flat(double signal, double absent) {
        double[] symbols = new double[CodeWords.SYMBOLS];
        Arrays.fill(symbols, signal);
        return new SoftSlot(symbols, signal, absent);
    }

    /** The likelihood that a symbol was meant, whether or not it arrived. */
    public double meant(int symbol) {
        return intact * symbols[symbol] + otherwise;
    }

    /** As {@link #meant}, for a symbol not known. */
    public double meantAny() {
        return (1 - DAMAGED - MISSING) * mean + otherwise;
    }

    /** The likelihood of a symbol when it is rare for a copy to be replaced or to be missing. */
    public double sent(int symbol, double replaced, double missing) {
        return scale * symbols[symbol] + replaced * anyWord + missing * absent;
    }

    public int best() {
        return best;
    }

    public boolean holdsSignal() {
        return mean + anyWord > 2 * absent;
    }

    /** Whether a valid character explains the slot better than ten arbitrary bits do. */
    boolean holdsSymbol() {
        return mean > SYMBOL_ODDS * anyWord;
    }
}
