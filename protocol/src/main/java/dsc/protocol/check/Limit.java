package dsc.protocol.check;

import dsc.protocol.Measurement;
import dsc.protocol.check.Finding.Outcome;
import dsc.protocol.text.Plain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The limits on a measured figure, and the decision rule: a guard band as wide as the expanded
 * uncertainty (ILAC-G8:09/2019 §4.2.3), with both conditional outcomes counted as INCONCLUSIVE.
 *
 * @param low the least value allowed, or negative infinity
 * @param high the greatest value allowed, or positive infinity
 * @param unit the unit of the limits and of the figure; empty for a ratio
 */
public record Limit(double low, double high, String unit) {
    public static Limit around(double nominal, double tolerance, String unit) {
        return new Limit(nominal - tolerance, nominal + tolerance, unit);
    }

    /** PASS if the whole interval of uncertainty is within the limits, FAIL if it is all outside. */
    public Outcome judge(Measurement figure) {
        double least = figure.value() - figure.uncertainty();
        double most = figure.value() + figure.uncertainty();
        if (least >= low && most <= high) {
            return Outcome.PASS;
        }
        return most < low || least > high ? Outcome.FAIL : Outcome.INCONCLUSIVE;
    }

    /** A figure in this unit, to the two digits that its uncertainty has: {@code 1300.02 ± 0.15 Hz}. */
    public String describe(Measurement figure) {
        if (!Double.isFinite(figure.value()) || !Double.isFinite(figure.uncertainty())) {
            return "not measurable";
        }
        BigDecimal uncertainty = BigDecimal.valueOf(figure.uncertainty()).round(new MathContext(2, RoundingMode.UP));
        int places = Math.max(0, Math.min(3, uncertainty.scale()));
        return withUnit(BigDecimal.valueOf(figure.value())
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString() + " ± "
                + uncertainty.setScale(places, RoundingMode.UP).toPlainString());
    }

    @Override
    public String toString() {
        if (Double.isInfinite(low)) {
            return withUnit(Double.isInfinite(high) ? "any" : "at most " + plain(high));
        }
        return withUnit(Double.isInfinite(high) ? "at least " + plain(low) : plain(low) + " to " + plain(high));
    }

    private String withUnit(String figure) {
        return (figure + " " + unit).strip();
    }

    private static String plain(double value) {
        return Plain.number(BigDecimal.valueOf(value).round(MathContext.DECIMAL32));
    }
}
