package dsc.protocol;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time at which a position was valid (M.493-16 A1 §8.1.3).
 *
 * @param hour 0 to 23
 * @param minute 0 to 59
 */
public record UtcTime(int hour, int minute) {
    /** Stands for a time that is not known. */
    public static final List<Integer> UNKNOWN = List.of(88, 88);

    static final int SIZE = 2;

    private static final Pattern TEXT =
            Pattern.compile("([0-9]{1,2})[:. ]?([0-9]{2})(?::00)? ?(?:UTC|Z)?", Pattern.CASE_INSENSITIVE);

    public UtcTime {
        if (!inRange(hour, minute)) {
            throw new InputException("a time is from 00:00 to 23:59, but got " + hour + ":" + Symbols.text(minute));
        }
    }

    /** Reads {@code 14:30}, {@code 1430} or {@code 14:30 UTC}. */
    public static UtcTime parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("\"" + text + "\" is not a time such as 14:30");
        }
        return new UtcTime(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Reads two symbols; empty for the unknown time and for digits that are out of range. */
    public static Optional<UtcTime> of(List<@Nullable Integer> symbols) {
        return Symbols.digits(symbols, SIZE).flatMap(digits -> {
            int hour = Symbols.number(digits, 0, 2);
            int minute = Symbols.number(digits, 2, 4);
            return inRange(hour, minute) ? Optional.of(new UtcTime(hour, minute)) : Optional.empty();
        });
    }

    public List<Integer> symbols() {
        return List.of(hour, minute);
    }

    @Override
    public String toString() {
        return Symbols.text(hour) + ":" + Symbols.text(minute) + " UTC";
    }

    private static boolean inRange(int hour, int minute) {
        return hour >= 0 && hour < 24 && minute >= 0 && minute < 60;
    }
}
