package dsc.simulator.procedure;

/** A warning or mark on the display. */
public enum Notice {
    CONFIRM,
    NO_MMSI,
    POSITION,
    TIMEOUT,
    TUNING,
    FULL,
    SWITCHING_OFF,
    ACS_SWITCHING,
    MODE_ASSUMED
}
