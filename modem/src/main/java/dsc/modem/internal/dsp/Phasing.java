package dsc.modem.internal.dsp;

import dsc.protocol.Frame;
import dsc.protocol.TenBitCode;

/** The phasing sequence (M.493-16 A1 §3.2) as slots and bits. */
public final class Phasing {
    /** Slots up to the last RX phasing character; two of them carry the format specifier. */
    public static final int SLOTS = 2 * Frame.RX_PHASING_COUNT;

    public static final int BITS = SLOTS * TenBitCode.BITS;
    public static final int KNOWN_BITS = (Frame.DX_PHASING_COUNT + Frame.RX_PHASING_COUNT) * TenBitCode.BITS;

    private static final int[] SIGNS = new int[BITS];

    static {
        for (int k = 0; k < BITS; k++) {
            int symbol = symbol(k / TenBitCode.BITS);
            SIGNS[k] = symbol < 0 ? 0 : CodeWords.bit(TenBitCode.word(symbol), k % TenBitCode.BITS) ? 1 : -1;
        }
    }

    private Phasing() {}

    /** The phasing character of a slot, or -1 if the slot has none. */
    public static int symbol(int slot) {
        if (slot % 2 == 0) {
            return slot < 2 * Frame.DX_PHASING_COUNT ? Frame.DX_PHASING : -1;
        }
        return slot < SLOTS ? Frame.FIRST_RX_PHASING - slot / 2 : -1;
    }

    /** +1 for Y, -1 for B, 0 for a bit that is not part of the sequence. */
    public static int sign(int bit) {
        return bit < BITS ? SIGNS[bit] : 0;
    }
}
