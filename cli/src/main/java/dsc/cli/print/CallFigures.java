package dsc.cli.print;

import dsc.modem.iq.Emission;
import dsc.protocol.Measurement;
import dsc.protocol.Signal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The measured figures of a call, under the names that JSON and CSV share. */
final class CallFigures {
    /** @param places the decimals that are worth printing */
    record Figure(String key, @Nullable Measurement measurement, int places) {
        /** Empty if it was not measured. */
        String value() {
            return measurement == null ? "" : decimal(measurement.value(), places);
        }

        /** Rounded up, so that it still covers the truth. */
        String uncertainty() {
            return measurement == null ? "" : decimal(measurement.uncertainty(), places, RoundingMode.UP);
        }
    }

    private CallFigures() {}

    static List<Figure> of(@Nullable Signal signal) {
        return List.of(
                new Figure("y_hz", signal == null ? null : signal.yHz(), 3),
                new Figure("b_hz", signal == null ? null : signal.bHz(), 3),
                new Figure("baud", signal == null ? null : signal.baud(), 5));
    }

    static List<Figure> ofIq(@Nullable Emission emission) {
        return List.of(
                new Figure("y_index", emission == null ? null : emission.yIndex(), 4),
                new Figure("b_index", emission == null ? null : emission.bIndex(), 4),
                new Figure("pre_emphasis_db", emission == null ? null : emission.preEmphasisDbPerOctave(), 3),
                new Figure("carrier_error_hz", emission == null ? null : emission.carrierErrorHz(), 3));
    }

    /** Empty for a figure that is no number. */
    static String decimal(double value, int places) {
        return decimal(value, places, RoundingMode.HALF_EVEN);
    }

    private static String decimal(double value, int places, RoundingMode rounding) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).setScale(places, rounding).toPlainString()
                : "";
    }
}
