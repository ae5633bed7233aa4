package dsc.bench.control;

/** A function of the radio, however many presses its maker needs for it. */
public enum Key {
    RESET,
    POWER_OFF,
    POWER_ON,
    DISTRESS,
    SEND,
    SILENCE,
    CANCEL,
    CONFIRM,
    BACK,
    RESEND,
    PAUSE,
    ACKNOWLEDGE,
    PROPOSE,
    PROPOSE_MODE,
    REFUSE,
    END,
    HOLD,
    SELECT,
    MENU,
    VOICE,
    TUNE,
    TEST_SIGNAL;

    /** Whether it can make the radio send a call. */
    boolean transmits() {
        return switch (this) {
            case POWER_OFF, DISTRESS, SEND, CANCEL, RESEND, ACKNOWLEDGE, PROPOSE, PROPOSE_MODE, REFUSE -> true;
            default -> false;
        };
    }
}
