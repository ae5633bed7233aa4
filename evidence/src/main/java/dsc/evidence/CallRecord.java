package dsc.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call as it was on the air.
 *
 * @param startS the first dot
 * @param frequency the channel or frequency in words; empty where the bench cannot tell
 * @param symbols the best reading, with null for a character that could not be read
 * @param description the call in plain words
 * @param ecc the error-check character as received
 * @param phasingS the start of the first slot, on the same clock as {@code startS}
 * @param slots every character slot in the order sent, DX and RX by turns, from the first phasing
 *     character to the end of any expansion
 * @param audio where {@code startS} falls in the stored audio; null when none is kept
 */
public record CallRecord(
        Direction direction,
        double startS,
        double endS,
        String frequency,
        List<@Nullable Integer> symbols,
        String description,
        @Nullable Integer ecc,
        boolean eccOk,
        double baud,
        double yHz,
        double bHz,
        double phasingS,
        List<SlotRecord> slots,
        @Nullable AudioPlace audio)
        implements ResultPart {
    public CallRecord {
        symbols = Collections.unmodifiableList(new ArrayList<>(symbols));
        slots = List.copyOf(slots);
    }
}
