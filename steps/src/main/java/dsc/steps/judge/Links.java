package dsc.steps.judge;

import dsc.protocol.AirCharacter;
import dsc.protocol.Sequence;

/** When a wrong character may be blamed on the radio. */
final class Links {
    private Links() {}

    static boolean clean(Sequence sequence) {
        return sequence.air().stream().allMatch(AirCharacter::certain);
    }
}
