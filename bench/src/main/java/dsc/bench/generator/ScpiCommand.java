package dsc.bench.generator;

import java.util.Locale;

/** What the bench asks of a generator. Its key in the makers' table, and in a bench file, is its name in lower case. */
enum ScpiCommand {
    SETUP,
    FREQUENCY,
    READ_FREQUENCY,
    LEVEL,
    READ_LEVEL,
    ON,
    OFF,
    READ_OUTPUT,
    READ_ERROR,
    /** Phase modulation from the external input. */
    VHF,
    /** An upper sideband from the external input. */
    HF,
    /** The unwanted signal on VHF. */
    TONE,
    /** The unwanted signal on MF/HF. */
    CARRIER;

    static final String VALUE = "{}";

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean takesValue() {
        return this == FREQUENCY || this == LEVEL;
    }

    boolean isQuery() {
        return this == READ_FREQUENCY || this == READ_LEVEL || this == READ_OUTPUT || this == READ_ERROR;
    }
}
