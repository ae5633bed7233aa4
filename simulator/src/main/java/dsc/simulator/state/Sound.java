package dsc.simulator.state;

import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.URGENT;

import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Kind;

/** What the loudspeaker gives (M.493-16 A1 §12.1, A4 §2.3). */
public enum Sound {
    NONE(0),
    INDICATION(0),
    URGENCY(1),
    URGENCY_ACK(1),
    TWO_TONE(2),
    DISTRESS_ACK(2);

    private final int rank;

    Sound(int rank) {
        this.rank = rank;
    }

    public boolean isAlarm() {
        return rank > 0;
    }

    boolean outranks(Sound other) {
        return rank > other.rank;
    }

    /** The sound of the first call of its kind. */
    public static Sound of(Message call) {
        if (call.kind().answersDistress()) {
            return DISTRESS_ACK;
        }
        if (call.kind().carriesDistress() || call.category() == IN_DISTRESS) {
            return TWO_TONE;
        }
        if (call.category() == URGENT) {
            return call.kind() == Kind.ACK ? URGENCY_ACK : URGENCY;
        }
        return INDICATION;
    }
}
