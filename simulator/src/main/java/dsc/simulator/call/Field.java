package dsc.simulator.call;

/** The fields that a call can have, in the order sent. */
public enum Field {
    FORMAT,
    ADDRESS,
    CATEGORY,
    SELF,
    TC1,
    TC2,
    DISTRESS_ID,
    NATURE,
    POSITION,
    /** Frequencies, or what stands in their place: a position, a duration or fillers. */
    MESSAGE_2,
    TIME,
    MODE,
    NUMBER,
    EOS,
    /** The fractions of the position's minutes, which follow the call as its expansion. */
    FRACTION
}
