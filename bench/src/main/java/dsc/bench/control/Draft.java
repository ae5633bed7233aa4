package dsc.bench.control;

/** What an operator can prepare. */
public enum Draft {
    ALERT,
    CALL,
    /** Of the distress in the active procedure. */
    RELAY,
    /** On behalf of someone else. */
    RELAY_FOR,
    /** Keeps the draft that is open. */
    AMEND
}
