package dsc.protocol;

import java.util.OptionalInt;

/**
 * Ten bits as they were on the air, never repaired.
 *
 * @param word the bits, as in {@link TenBitCode}
 * @param confidence the probability that the transmitter sent just these bits, allowing for noise,
 *     squelch gaps and interference; 0 where there was no signal
 */
public record AirCharacter(int word, double confidence) {
    /** From this confidence up, a wrong character is the transmitter's doing. */
    public static final double CERTAIN = 1 - 1e-6;

    /** The symbol; empty when the word fails the ten-bit check. */
    public OptionalInt symbol() {
        return TenBitCode.symbol(word);
    }

    public boolean certain() {
        return confidence >= CERTAIN;
    }
}
