package dsc.cli.audio;

/** Two calls as symbols. */
public final class KnownCalls {
    public static final String ALERT = "112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127";
    public static final String TEST_CALL =
            "120 120 00 44 00 10 10 108 44 01 23 45 60 118 126 126 126 126 126 126 126 117";

    private KnownCalls() {}
}
