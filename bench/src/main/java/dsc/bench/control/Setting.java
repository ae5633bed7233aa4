package dsc.bench.control;

/** Something that stays set in a radio. */
public enum Setting {
    AUTO_TEST,
    AUTO_POLL,
    AUTO_POSITION,
    AUTO_INDIVIDUAL,
    QUIET,
    CHANNEL_SWITCHING,
    ACS_SWITCHING,
    MEDICAL_NEUTRAL,
    TIMEOUT,
    MENU_TIMEOUT,
    MMSI,
    SERVICE_MMSI,
    POSITION,
    GNSS,
    LOOP
}
