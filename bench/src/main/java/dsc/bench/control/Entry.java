package dsc.bench.control;

/** A value that an operator can put into a draft. Commands are given by symbol number. */
public enum Entry {
    FORMAT("kind of call"),
    ADDRESS("identity to call"),
    AREA("area (quadrant, latitude, longitude, height, width)"),
    RANGE("range around own position, in nautical miles"),
    CATEGORY("category"),
    TC1("first telecommand"),
    TC2("second telecommand"),
    WORKING("working channel or frequency"),
    NUMBER("telephone number"),
    STEP("step of the automatic service"),
    DISTRESS_ID("identity in distress"),
    NATURE("nature of distress"),
    POSITION("position"),
    TIME("time of the position (UTC)"),
    MODE("subsequent communications"),
    METHOD("attempt"),
    ON("DSC frequency in kHz");

    private final String title;

    Entry(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
