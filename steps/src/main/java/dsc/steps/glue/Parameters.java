package dsc.steps.glue;

import io.cucumber.java.ParameterType;
import org.jspecify.annotations.Nullable;

/** The kinds of value in a step. Those that start with a space are endings, which may be left out. */
public final class Parameters {
    private static final String DURATION = "([0-9]{1,6}(?:\\.[0-9]+)?) (ms|s|min|h)";

    /** In seconds. */
    @ParameterType(DURATION)
    public Double duration(String amount, String unit) {
        double seconds =
                switch (unit) {
                    case "ms" -> 0.001;
                    case "s" -> 1;
                    case "min" -> 60;
                    default -> 3600;
                };
        return Double.parseDouble(amount) * seconds;
    }

    @ParameterType("(?: (?:within|for|for the next) " + DURATION + ")?")
    public @Nullable Double howLong(@Nullable String amount, @Nullable String unit) {
        return amount == null || unit == null ? null : duration(amount, unit);
    }

    @ParameterType("(?: with \"([^\"]*)\")?")
    public String withDamage(@Nullable String text) {
        return text == null ? "" : text;
    }

    @ParameterType("(?: through \"([^\"]*)\")?")
    public String throughChannel(@Nullable String text) {
        return text == null ? "" : text;
    }

    /** Cucumber's own decimals would follow the feature's language. */
    @ParameterType("-?[0-9]{1,9}(?:\\.[0-9]+)?")
    public Double number(String digits) {
        return Double.valueOf(digits);
    }

    @ParameterType("(?: [A-Za-z/]+)?")
    public String unit(@Nullable String text) {
        return text == null ? "" : text.strip();
    }
}
