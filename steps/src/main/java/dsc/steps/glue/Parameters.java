package dsc.steps.glue;

import dsc.protocol.InputException;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Unit;
import io.cucumber.java.ParameterType;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of value in a step. Those that start with a space are endings, which may be left out. Each pattern is one
 * literal, since Cucumber's language service reads no constants.
 */
public final class Parameters {
    private static final int LONGEST_H = 72;

    /** In seconds. */
    @ParameterType("([0-9]{1,6}(?:\\.[0-9]+)?) (ms|s|min|h)")
    public Double duration(String amount, String unit) {
        Quantity duration = Quantity.of(Double.parseDouble(amount), Unit.parse(unit));
        if (duration.in(Unit.HOUR) > LONGEST_H) {
            throw new InputException("a step lasts " + LONGEST_H + " h at most, not " + duration);
        }
        return duration.in(Unit.SECOND);
    }

    @ParameterType("(?: (?:within|for|for the next) ([0-9]{1,6}(?:\\.[0-9]+)?) (ms|s|min|h))?")
    public @Nullable Double howLong(@Nullable String amount, @Nullable String unit) {
        return amount == null || unit == null ? null : duration(amount, unit);
    }

    @ParameterType("(?: within ([0-9]{1,6}(?:\\.[0-9]+)?) (ms|s|min|h))?")
    public @Nullable Double inTime(@Nullable String amount, @Nullable String unit) {
        return howLong(amount, unit);
    }

    @ParameterType("(?: with \"([^\"]*)\")?")
    public String withDamage(@Nullable String text) {
        return text == null ? "" : text;
    }

    @ParameterType("(?: through \"([^\"]*)\")?")
    public String throughChannel(@Nullable String text) {
        return text == null ? "" : text;
    }

    @ParameterType("(, if the radio offers it)?")
    public Boolean ifOffered(@Nullable String text) {
        return text != null && !text.isEmpty();
    }

    /** Cucumber's own whole numbers would overflow. */
    @ParameterType("[0-9]{1,9}")
    public Integer count(String digits) {
        return Integer.valueOf(digits);
    }

    /** Cucumber's own decimals would follow the feature's language. */
    @ParameterType("-?[0-9]{1,9}(?:\\.[0-9]+)?")
    public Double number(String digits) {
        return Double.valueOf(digits);
    }

    @ParameterType("(?: [A-Za-z/%]+)?")
    public String unit(@Nullable String text) {
        return text == null ? "" : text.strip();
    }
}
