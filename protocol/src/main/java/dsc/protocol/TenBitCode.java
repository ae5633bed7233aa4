package dsc.protocol;

import java.util.OptionalInt;

/**
 * The ten-bit error-detecting code (M.493-16 A1 §1.1.1). A word holds the first bit on the air in
 * bit 9, so it prints in binary as in Table A1-1.
 */
public final class TenBitCode {
    public static final int BITS = 10;
    public static final int SYMBOLS = 128;

    private TenBitCode() {}

    /** The word that carries a symbol from 0 to 127. */
    public static int word(int symbol) {
        if (symbol < 0 || symbol >= SYMBOLS) {
            throw new InputException("a symbol is from 0 to 127, but got " + symbol);
        }
        return reversed(symbol) << 3 | (7 - Integer.bitCount(symbol));
    }

    /** The symbol of a word; empty when its check bits do not count its B elements. */
    public static OptionalInt symbol(int word) {
        int symbol = reversed(word >> 3);
        return word(symbol) == word ? OptionalInt.of(symbol) : OptionalInt.empty();
    }

    private static int reversed(int sevenBits) {
        return Integer.reverse(sevenBits) >>> 25;
    }
}
