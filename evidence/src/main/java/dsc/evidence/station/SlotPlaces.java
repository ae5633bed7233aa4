package dsc.evidence.station;

import dsc.evidence.CallRecord;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The character slots of one call, each by its place: a number that means the same in calls of any length. The tail is
 * counted from the end, and the expansion from its own start.
 */
record SlotPlaces(CallRecord call) {
    static final int PLACES = 176;

    private static final int PHASING_DX = 6;
    private static final int LAST_PHASING = 15;
    private static final int COPY_DISTANCE = 5;

    /** From the first end of sequence to the second ECC. */
    private static final int TAIL = 8;

    private static final int FIRST_OF_TAIL = 112;
    private static final int FIRST_OF_EXPANSION = FIRST_OF_TAIL + TAIL;

    /** How many slots the call has without its expansion, whether or not they were heard. */
    int length() {
        return 2 * (PHASING_DX + call.symbols().size() + 3);
    }

    /** With the expansion, as far as it was heard. */
    int extent() {
        return Math.max(length(), call.slots().size());
    }

    /** Empty for an expansion's two fillers, which are not judged, and beyond the longest call. */
    OptionalInt place(int slot) {
        int after = slot - length();
        int place = after >= -TAIL ? FIRST_OF_EXPANSION + after : slot;
        boolean judged = after != 1 && after != 3 && place < (after >= -TAIL ? PLACES : FIRST_OF_TAIL);
        return judged ? OptionalInt.of(place) : OptionalInt.empty();
    }

    boolean right(int slot) {
        return slot < call.slots().size() && !call.slots().get(slot).wrong();
    }

    /**
     * Whether it is wrong between right ones. At either end, a receiver's squelch or the end of a file takes the same
     * slots from call after call.
     */
    boolean wrongWithin(int slot) {
        return !right(slot)
                && IntStream.range(0, slot).filter(this::right).count() >= 2
                && IntStream.range(slot + 1, slot < length() ? length() : extent())
                        .anyMatch(this::right);
    }

    /** The rule that judges a place. */
    static String rule(int place) {
        int tail = place - FIRST_OF_TAIL;
        if (place >= FIRST_OF_EXPANSION) {
            return "expansion.copies";
        } else if (tail < 0) {
            return place < 2 * PHASING_DX || (place <= LAST_PHASING && place % 2 == 1) ? "phasing" : "copies";
        }
        // The tail is EOS, two RX copies, the ECC, and then EOS until the ECC's own copy.
        return tail == 2 || tail == 2 + COPY_DISTANCE ? "ecc" : tail == 1 || tail == 3 ? "copies" : "eos";
    }

    static String describe(int place) {
        String copy = place % 2 == 0 ? "DX" : "RX";
        if (place >= FIRST_OF_EXPANSION) {
            return copy + " slot " + (place - FIRST_OF_EXPANSION) + " of the expansion";
        }
        return place < FIRST_OF_TAIL
                ? copy + " slot " + place
                : "the " + copy + " slot " + (FIRST_OF_EXPANSION - place) + " from the end";
    }
}
