package dsc.modem;

import dsc.protocol.TenBitCode;
import java.util.stream.IntStream;

/** The ten-bit code as a table, for the inner loops. */
final class Words {
    static final int BITS = TenBitCode.BITS;
    static final int SYMBOLS = TenBitCode.SYMBOLS;

    private static final int[] WORDS =
            IntStream.range(0, SYMBOLS).map(TenBitCode::word).toArray();

    private Words() {}

    static int of(int symbol) {
        return WORDS[symbol];
    }

    /** Whether a word's bit, counted in the order sent, is Y. */
    static boolean bit(int word, int index) {
        return (word >> (BITS - 1 - index) & 1) == 1;
    }
}
