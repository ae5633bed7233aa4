package dsc.steps.judge;

/** What a scenario can have measured, with its unit. */
public enum Measurand {
    Y_TONE("Y tone", "Hz"),
    B_TONE("B tone", "Hz"),
    CENTRE("centre", "Hz"),
    SHIFT("shift", "Hz"),
    RATE_ERROR("rate error", "ppm"),
    Y_INDEX("Y index", ""),
    B_INDEX("B index", ""),
    PRE_EMPHASIS("pre-emphasis", "dB/octave"),
    CARRIER_ERROR("carrier error", "Hz"),
    STEADY_TONE("steady tone", "Hz"),
    STEADY_INDEX("steady index", ""),
    DOT_RATE_ERROR("dot rate error", "ppm"),
    DELAY_AFTER_THE_CALL("delay after the call", "s"),
    DELAY_AFTER_THE_KEY("delay after the key", "s"),
    WAIT_AFTER_THE_CHANNEL_CLEARS("wait after the channel clears", "ms"),
    WAIT_SINCE_THE_LAST_ATTEMPT("wait since the last attempt", "s"),
    TIME_SINCE_THE_FIRST_CALL("time since the first call", "s");

    private final String title;
    private final String unit;

    Measurand(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }
}
