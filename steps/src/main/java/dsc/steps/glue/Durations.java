package dsc.steps.glue;

import io.cucumber.java.ParameterType;
import java.time.Duration;

/** Stretches of bench time in a step. */
public final class Durations {
    @ParameterType("([0-9]{1,6}(?:\\.[0-9]+)?) (ms|s|min|h)")
    public Duration duration(String amount, String unit) {
        double milliseconds = switch (unit) {
            case "ms" -> 1;
            case "s" -> 1000;
            case "min" -> 60_000;
            default -> 3_600_000;
        };
        return Duration.ofMillis(Math.round(Double.parseDouble(amount) * milliseconds));
    }

    /** Cucumber's own decimals follow the feature's language. */
    @ParameterType("-?[0-9]{1,9}(?:\\.[0-9]+)?")
    public Double number(String digits) {
        return Double.valueOf(digits);
    }

    @ParameterType("(?: [A-Za-z/]+)?")
    public String unit(String text) {
        return text == null ? "" : text.strip();
    }

    static double seconds(Duration duration) {
        return duration.toMillis() / 1000.0;
    }
}
