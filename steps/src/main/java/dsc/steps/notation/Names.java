package dsc.steps.notation;

import dsc.protocol.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Enum constants as scenarios write them: lower case, with hyphens. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        E[] all = type.getEnumConstants();
        return Arrays.stream(all)
                .filter(constant -> of(constant).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + text + "\" is none of "
                        + Arrays.stream(all).map(Names::of).collect(Collectors.joining(", "))));
    }

    public static int integer(String text) {
        if (!text.matches("[0-9]{1,6}")) {
            throw new InputException("\"" + text + "\" is not a whole number");
        }
        return Integer.parseInt(text);
    }

    /** The value, if it lies within the limits. */
    public static int within(int value, int least, int most, String what) {
        return (int) within((double) value, least, most, what);
    }

    public static double within(double value, int least, int most, String what) {
        if (value < least || value > most) {
            throw new InputException(what + " must be from " + least + " to " + most + ", but is "
                    + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
        }
        return value;
    }

    /** The word, if it is one of these. */
    public static String oneOf(String word, List<String> words) {
        if (!words.contains(word)) {
            throw new InputException("\"" + word + "\" is none of " + String.join(", ", words));
        }
        return word;
    }

    /** Reads a number, and passes over the unit after it. */
    public static double number(String text) {
        String digits = text.strip().split(" ", 2)[0];
        if (!digits.matches("[-+]?[0-9]{1,9}(\\.[0-9]+)?")) {
            throw new InputException("\"" + text + "\" is not a number");
        }
        return Double.parseDouble(digits);
    }
}
