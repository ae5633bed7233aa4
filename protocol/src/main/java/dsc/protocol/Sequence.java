package dsc.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A received call or expansion: the best reading, and apart from it what was on the air.
 *
 * @param symbols the information characters up to one end of sequence (for a call, from the format
 *     specifier twice); null for one that could not be read
 * @param ecc the error-check character received; null if it could not be read
 * @param eccOk every character was read, the ECC checks, and the reading is beyond reasonable doubt
 * @param complete the sequence was followed to its end of sequence and ECC
 * @param sure every character of {@code symbols} and {@code ecc} was read beyond reasonable doubt,
 *     whether or not the ECC checks
 * @param air every character slot in the order sent, DX first: from the first phasing character of
 *     a call, or the specifier of an expansion. It is short where the recording ends early
 * @param cutOff the recording, not the transmitter, ended before the last slot
 */
public record Sequence(
        List<@Nullable Integer> symbols,
        @Nullable Integer ecc,
        boolean eccOk,
        boolean complete,
        boolean sure,
        List<AirCharacter> air,
        boolean cutOff) {
    /** Whether the link was so clean that every character on the air is the transmitter's doing. */
    public boolean clean() {
        return air.stream().allMatch(AirCharacter::certain);
    }
}
