package dsc.protocol;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plain words for the data of each M.821 specifier. */
final class ExpansionWords {
    private static final int REQUEST = 110;
    private static final List<String> TITLES = List.of(
            "finer position", "position source", "speed", "course", "station name", "finer area", "persons on board");
    private static final List<String> SOURCES = List.of(
            "invalid",
            "differential GPS",
            "GPS",
            "differential LORAN-C",
            "LORAN-C",
            "GLONASS",
            "radar fix",
            "Decca",
            "other");
    private static final List<String> DATUMS = List.of("WGS-84", "WGS-72", "other");
    /** Indexed by symbol; 10 is unused. */
    private static final String ALPHABET = "0123456789?ABCDEFGHIJKLMNOPQRSTUVWXYZ.,-/ ";

    private ExpansionWords() {}

    static String of(Expansion.Part part) {
        Integer specifier = part.specifier();
        List<@Nullable Integer> data = part.data();
        int kind = specifier == null ? -1 : specifier - Expansion.FINER_POSITION;
        if (kind < 0 || kind >= TITLES.size()) {
            return ("unknown specifier " + Symbols.text(specifier) + " " + Symbols.text(data)).strip();
        }
        String title = TITLES.get(kind) + " ";
        if (data.equals(List.of(REQUEST))) {
            return title + "requested";
        }
        if (data.equals(Symbols.none(1))) {
            return title + "not available";
        }
        return title + read(kind + Expansion.FINER_POSITION, data).orElseGet(() -> Words.meaningless(data));
    }

    private static Optional<String> read(int specifier, List<@Nullable Integer> data) {
        return switch (specifier) {
            case 100 ->
                Symbols.digits(data, 4)
                        .map(d -> "0." + d.substring(0, 4) + "' of latitude, 0." + d.substring(4) + "' of longitude");
            case 101 -> Symbols.digits(data, 3).map(ExpansionWords::source);
            case 102 -> tenths(data, " kn");
            case 103 -> tenths(data, "°");
            case 104 -> Symbols.digits(data).map(ExpansionWords::name);
            case 105 -> area(data);
            default -> Symbols.digits(data, 2).map(digits -> Integer.toString(Integer.parseInt(digits)));
        };
    }

    private static String source(String digits) {
        int dilution = Symbols.number(digits, 2, 4);
        return pick(SOURCES, Symbols.number(digits, 0, 2)) + ", dilution of precision "
                + BigDecimal.valueOf(dilution, 1) + (dilution == 99 ? " or more" : "") + ", datum "
                + pick(DATUMS, Symbols.number(digits, 4, 6));
    }

    private static String name(String digits) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < digits.length(); i += 2) {
            int symbol = Symbols.number(digits, i, i + 2);
            name.append(symbol < ALPHABET.length() ? ALPHABET.charAt(symbol) : '?');
        }
        return name.toString();
    }

    private static Optional<String> area(List<@Nullable Integer> data) {
        if (data.size() != 12) {
            return Optional.empty();
        }
        return Symbols.digits(data.subList(0, 8))
                .map(digits -> digits.replaceAll(
                                "(..)(..)(..)(..)(..)(..)(..)(..)",
                                "corner $1.$2' and $3.$4', height $5.$6', width $7.$8'")
                        + ", speed " + tenths(data.subList(8, 10), " kn").orElse("unknown")
                        + ", course " + tenths(data.subList(10, 12), "°").orElse("unknown"));
    }

    private static Optional<String> tenths(List<@Nullable Integer> data, String unit) {
        return Symbols.digits(data, 2).map(digits -> BigDecimal.valueOf(Integer.parseInt(digits), 1) + unit);
    }

    private static String pick(List<String> names, int code) {
        return code < names.size() ? names.get(code) : "code " + code;
    }
}
