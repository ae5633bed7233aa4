package dsc.protocol.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Values as a user would write them, the same in every locale. */
public final class Plain {
    private Plain() {}

    /** 10 and 0.0001, not 10.0 and 1.0E-4. */
    public static String number(double value) {
        return Double.isFinite(value) ? number(BigDecimal.valueOf(value)) : String.valueOf(value);
    }

    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** A frequency in kHz, without the unit: 2187.5. */
    public static String kilohertz(long hertz) {
        return number(BigDecimal.valueOf(hertz, 3));
    }

    /** Several, with the unit: 2187.5 or 8414.5 kHz. */
    public static String kilohertz(Collection<Long> hertz, String between) {
        return hertz.stream().map(Plain::kilohertz).collect(Collectors.joining(between, "", " kHz"));
    }

    /** 1 call, 2 calls. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A constant as files and options write it: lower case, with hyphens. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
