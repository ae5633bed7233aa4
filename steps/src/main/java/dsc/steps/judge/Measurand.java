package dsc.steps.judge;

import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Unit;

/** What a scenario can have measured, with its unit. */
public enum Measurand {
    Y_TONE("Y tone", Unit.HERTZ),
    B_TONE("B tone", Unit.HERTZ),
    CENTRE("centre", Unit.HERTZ),
    SHIFT("shift", Unit.HERTZ),
    RATE_ERROR("rate error", Unit.PPM),
    Y_INDEX("Y index", Unit.NONE),
    B_INDEX("B index", Unit.NONE),
    PRE_EMPHASIS("pre-emphasis", Unit.DECIBEL_PER_OCTAVE),
    CARRIER_ERROR("carrier error", Unit.HERTZ),
    STEADY_TONE("steady tone", Unit.HERTZ),
    STEADY_INDEX("steady index", Unit.NONE),
    DOT_RATE_ERROR("dot rate error", Unit.PPM),
    DELAY_AFTER_THE_CALL("delay after the call", Unit.SECOND),
    DELAY_AFTER_THE_KEY("delay after the key", Unit.SECOND),
    WAIT_AFTER_THE_CHANNEL_CLEARS("wait after the channel clears", Unit.MILLISECOND),
    WAIT_SINCE_THE_LAST_ATTEMPT("wait since the last attempt", Unit.SECOND),
    TIME_SINCE_THE_FIRST_CALL("time since the first call", Unit.SECOND);

    private final String title;
    private final Unit unit;

    Measurand(String title, Unit unit) {
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit.symbol();
    }

    /** A limit, in the unit of this figure. */
    public double limit(double amount, String givenUnit) {
        return Quantity.of(amount, Unit.parse(givenUnit)).in(unit);
    }
}
