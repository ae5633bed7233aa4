package dsc.bench.control;

/** Something that stays set in a radio. */
public enum Setting {
    AUTO_TEST("automatic acknowledgement of test calls"),
    AUTO_POLL("automatic acknowledgement of polling calls"),
    AUTO_POSITION("automatic acknowledgement of position requests"),
    CHANNEL_SWITCHING("automatic channel switching"),
    ACS_SWITCHING("ACS frequency switching"),
    MEDICAL_NEUTRAL("medical transport and neutral craft calls"),
    TIMEOUT("the time after which a procedure ends by itself, in minutes"),
    MENU_TIMEOUT("the time after which a menu closes, in minutes"),
    MMSI("the radio's own MMSI, using only what the user's manual offers"),
    SERVICE_MMSI("the radio's own MMSI, using the maker's service procedure"),
    POSITION("the position, by hand"),
    GNSS("the fix that a GNSS simulator gives the radio's own receiver"),
    LOOP("the identity that the device calls in closed loop");

    private final String title;

    Setting(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
