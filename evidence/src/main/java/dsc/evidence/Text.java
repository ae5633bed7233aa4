package dsc.evidence;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Text and numbers from a record, made fit to show. */
public final class Text {
    private Text() {}

    /** Spells out every character that a terminal, an XML parser or a reader's eye would not take as text. */
    public static String visible(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) <= '~') {
            at++;
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (isHidden(c)) {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", c));
            } else {
                shown.appendCodePoint(c == '\t' ? ' ' : c);
            }
        });
        return shown.toString();
    }

    /** Visible text on one line. */
    public static String line(String text) {
        return visible(text).replace('\n', ' ');
    }

    /** A report shows what it was not told, and does not leave a blank. */
    public static String supplied(String value) {
        return value.isBlank() ? "not supplied" : value;
    }

    /** Such as {@code 1 call} and {@code 2 calls}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A number to seven significant digits, with no exponent. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(7))
                        .stripTrailingZeros()
                        .toPlainString()
                : "unknown";
    }

    /** A value and its uncertainty, rounded up to two digits, with the value rounded to match. */
    static String measured(double value, double uncertainty) {
        if (!Double.isFinite(value) || uncertainty == 0) {
            return number(value);
        }
        if (!Double.isFinite(uncertainty)) {
            return number(value) + " ± unknown";
        }
        BigDecimal rounded =
                new BigDecimal(uncertainty).round(new MathContext(7)).round(new MathContext(2, RoundingMode.UP));
        int scale = Math.min(9, rounded.scale());
        return new BigDecimal(value).setScale(scale, RoundingMode.HALF_EVEN).toPlainString() + " ± "
                + rounded.setScale(scale, RoundingMode.UP).toPlainString();
    }

    private static boolean isHidden(int c) {
        boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return (Character.isISOControl(c) && c != '\n' && c != '\t')
                || Character.getType(c) == Character.SURROGATE
                || reordersText
                || c == 0x2028
                || c == 0x2029
                || c == 0xfffe
                || c == 0xffff;
    }
}
