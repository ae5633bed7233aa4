package dsc.modem.internal.dsp;

import dsc.protocol.TenBitCode;
import java.util.List;
import java.util.stream.IntStream;

/** The ten-bit code as a table, for the inner loops. */
public final class CodeWords {
    public static final int BITS = TenBitCode.BITS;
    public static final int SYMBOLS = TenBitCode.SYMBOLS;

    public static final List<Integer> FORMATS = List.of(102, 112, 114, 116, 120, 123);

    private static final int[] WORDS =
            IntStream.range(0, SYMBOLS).map(TenBitCode::word).toArray();

    private CodeWords() {}

    public static int of(int symbol) {
        return WORDS[symbol];
    }

    /** Whether a word's bit, counted in the order sent, is Y. */
    public static boolean bit(int word, int index) {
        return (word >> (BITS - 1 - index) & 1) == 1;
    }
}
