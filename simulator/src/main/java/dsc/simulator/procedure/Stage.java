package dsc.simulator.procedure;

/** How far a procedure has come. */
public enum Stage {
    VOICE,
    RECEIVED,
    SENT,
    WAITING,
    PAUSED,
    ACKNOWLEDGED,
    VOICE_CANCEL,
    CANCELLING,
    CANCELLED
}
