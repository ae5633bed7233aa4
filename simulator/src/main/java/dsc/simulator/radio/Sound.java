package dsc.simulator.radio;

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
}
