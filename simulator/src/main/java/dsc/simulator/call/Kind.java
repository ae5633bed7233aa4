package dsc.simulator.call;

/** What a call is to the operator. */
public enum Kind {
    ALERT,
    DISTRESS_ACK,
    CANCEL,
    RELAY,
    RELAY_ACK,
    CALL,
    ACK;

    public boolean carriesDistress() {
        return this != CALL && this != ACK;
    }

    /** Whether it closes a distress that an alert or a relay opened. */
    public boolean answersDistress() {
        return this == DISTRESS_ACK || this == CANCEL || this == RELAY_ACK;
    }
}
