package dsc.steps.judge;

import dsc.protocol.Position;
import java.util.ArrayList;

/** When two positions agree. */
public final class PositionMatch {
    /** A hundredth of a minute: radios keep fewer decimals than the expansion has room for. */
    private static final double FINE_DEGREES = 0.01 / 60;

    private static final double NEARLY_A_MINUTE_DEGREES = 0.99995 / 60;
    private static final double FULL_CIRCLE = 360;

    private PositionMatch() {}

    private static Position truncated(Position position) {
        return Position.of(new ArrayList<>(position.symbols())).orElseThrow();
    }

    /** To the whole minute. Whether a radio truncates or rounds is open, unless the fraction follows. */
    public static boolean toTheMinute(Position observed, Position expected, boolean mayRound) {
        Position whole = truncated(observed);
        return whole.samePlace(truncated(expected))
                || (mayRound && whole.samePlace(expected.rounded()))
                || (inMinute(whole.latitudeDegrees(), expected.latitudeDegrees())
                        && inMinute(whole.longitudeDegrees(), expected.longitudeDegrees()));
    }

    /** A radio that keeps fewer decimals may carry 59.9999 over into the next minute. */
    private static boolean inMinute(double whole, double expected) {
        double beyond = Math.copySign(1, expected) * Math.IEEEremainder(expected - whole, FULL_CIRCLE);
        return beyond >= -FINE_DEGREES && beyond < NEARLY_A_MINUTE_DEGREES;
    }

    public static boolean exactly(Position observed, Position expected) {
        return Math.abs(observed.latitudeDegrees() - expected.latitudeDegrees()) <= FINE_DEGREES
                && Math.abs(Math.IEEEremainder(observed.longitudeDegrees() - expected.longitudeDegrees(), FULL_CIRCLE))
                        <= FINE_DEGREES;
    }
}
