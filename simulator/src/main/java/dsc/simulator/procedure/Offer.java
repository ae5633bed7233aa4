package dsc.simulator.procedure;

/** A function that the radio offers only at times. */
public enum Offer {
    DISTRESS,
    CALL,
    RELAY_FOR,
    RELAY,
    ACKNOWLEDGE,
    PROPOSE,
    REFUSE,
    RESEND,
    PAUSE,
    CANCEL,
    END,
    HOLD
}
