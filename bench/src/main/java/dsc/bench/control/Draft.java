package dsc.bench.control;

/** What an operator can prepare. */
public enum Draft {
    ALERT("a distress alert"),
    CALL("a new call"),
    RELAY("a relay of the distress in the active procedure"),
    RELAY_FOR("a distress relay on behalf of someone else"),
    AMEND("a correction of the call that is prepared");

    private final String title;

    Draft(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
