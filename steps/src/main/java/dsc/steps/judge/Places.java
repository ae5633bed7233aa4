package dsc.steps.judge;

import dsc.protocol.Position;
import java.util.ArrayList;

/** When two positions agree. */
final class Places {
    /** A hundredth of a minute: radios keep fewer decimals than the expansion has room for. */
    private static final double FINE_DEGREES = 0.01 / 60;

    private Places() {}

    static Position truncated(Position position) {
        return Position.of(new ArrayList<>(position.symbols())).orElseThrow();
    }

    /** To the whole minute. Whether a radio truncates or rounds is open, unless the fraction follows. */
    static boolean toTheMinute(Position observed, Position expected, boolean mayRound) {
        Position whole = truncated(observed);
        return whole.samePlace(truncated(expected)) || (mayRound && whole.samePlace(expected.rounded()));
    }

    static boolean exactly(Position observed, Position expected) {
        return Math.abs(observed.latitudeDegrees() - expected.latitudeDegrees()) <= FINE_DEGREES
                && Math.abs(Math.IEEEremainder(observed.longitudeDegrees() - expected.longitudeDegrees(), 360))
                        <= FINE_DEGREES;
    }
}
