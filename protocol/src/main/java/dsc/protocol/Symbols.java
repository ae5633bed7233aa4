package dsc.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The command symbols that shape a call (M.493-16 Table A1-3), and lists of symbols as text. */
public final class Symbols {
    public static final int FORMAT_AREA = 102;
    public static final int FORMAT_DISTRESS = 112;
    public static final int FORMAT_GROUP = 114;
    public static final int FORMAT_ALL_SHIPS = 116;
    public static final int FORMAT_INDIVIDUAL = 120;
    public static final int FORMAT_NATIONAL = 121;
    public static final int FORMAT_AUTOMATIC = 123;

    public static final int CATEGORY_ROUTINE = 100;
    public static final int CATEGORY_ACS = 106;
    public static final int CATEGORY_SAFETY = 108;
    public static final int CATEGORY_URGENCY = 110;
    public static final int CATEGORY_DISTRESS = 112;

    public static final int NATURE_UNDESIGNATED = 107;
    public static final int NATURE_MAN_OVERBOARD = 110;
    public static final int NATURE_EPIRB = 112;

    public static final int TC1_F3E_TELEPHONY = 100;
    public static final int TC1_POLL = 103;
    public static final int TC1_UNABLE = 104;
    public static final int TC1_END_OF_CALL = 105;
    public static final int TC1_J3E_TELEPHONY = 109;
    public static final int TC1_DISTRESS_ACK = 110;
    public static final int TC1_RELAY = 112;
    public static final int TC1_TEST = 118;
    public static final int TC1_POSITION = 121;

    public static final int EOS_REQUEST = 117;
    public static final int EOS_ACK = 122;
    public static final int EOS_OTHER = 127;

    /** Opens a position that stands in place of frequencies (Table A1-7). */
    public static final int POSITION_FOLLOWS = 55;

    public static final int NO_INFORMATION = 126;

    /** The symbols below this one are pairs of digits. */
    public static final int FIRST_COMMAND = 100;

    /** The most symbols that {@link #parse} takes; the longest call has 33. */
    public static final int MAX_COUNT = 256;

    private static final int MAX_TEXT = 16 * MAX_COUNT;

    private Symbols() {}

    public static boolean isEos(@Nullable Integer symbol) {
        return symbol != null && (symbol == EOS_REQUEST || symbol == EOS_ACK || symbol == EOS_OTHER);
    }

    /** A run of 126, as fills a field that carries nothing. */
    public static List<Integer> none(int count) {
        return Collections.nCopies(count, NO_INFORMATION);
    }

    /**
     * Reads decimal symbols set apart by spaces, commas or semicolons, with or without brackets around.
     *
     * @throws InputException if there are none, too many, or one is not from 0 to 127
     */
    public static List<Integer> parse(String text) {
        if (text.length() > MAX_TEXT) {
            throw new InputException("a list of symbols has at most " + MAX_TEXT + " characters");
        }
        List<Integer> symbols = new ArrayList<>();
        for (String word : text.strip().replaceAll("^\\[|]$", "").split("[\\h\\v,;]+", -1)) {
            if (word.isEmpty()) {
                continue;
            }
            if (!word.matches("[0-9]{1,3}") || Integer.parseInt(word) >= TenBitCode.SYMBOLS) {
                throw new InputException(
                        "symbol " + (symbols.size() + 1) + " is \"" + word + "\", not a number from 0 to 127");
            }
            symbols.add(Integer.parseInt(word));
        }
        if (symbols.isEmpty() || symbols.size() > MAX_COUNT) {
            throw new InputException("expected 1 to " + MAX_COUNT + " symbols, but got " + symbols.size());
        }
        return List.copyOf(symbols);
    }

    /** Writes symbols with at least two digits each, and {@code ??} for one that could not be read. */
    public static String text(List<@Nullable Integer> symbols) {
        return symbols.stream().map(Symbols::text).collect(Collectors.joining(" "));
    }

    /** Writes one symbol as {@link #text(List)} does. */
    public static String text(@Nullable Integer symbol) {
        if (symbol == null) {
            return "??";
        }
        return symbol >= 0 && symbol < 10 ? "0" + symbol : symbol.toString();
    }

    /** The decimal digits that symbols carry (Table A1-2); empty if one is unread or a command. */
    public static Optional<String> digits(List<@Nullable Integer> symbols) {
        StringBuilder digits = new StringBuilder();
        for (Integer symbol : symbols) {
            if (symbol == null || symbol < 0 || symbol >= FIRST_COMMAND) {
                return Optional.empty();
            }
            digits.append(text(symbol));
        }
        return Optional.of(digits.toString());
    }

    static Optional<String> digits(List<@Nullable Integer> symbols, int count) {
        return symbols.size() == count ? digits(symbols) : Optional.empty();
    }

    /** Packs an even count of digits, laid out by a format string, in pairs. */
    static List<Integer> pack(String layout, Object... values) {
        String digits = String.format(Locale.ROOT, layout, values);
        List<Integer> symbols = new ArrayList<>();
        for (int i = 0; i < digits.length(); i += 2) {
            symbols.add(number(digits, i, i + 2));
        }
        return List.copyOf(symbols);
    }

    static int number(String digits, int from, int to) {
        return Integer.parseInt(digits, from, to, 10);
    }
}
