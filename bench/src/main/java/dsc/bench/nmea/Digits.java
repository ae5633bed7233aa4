package dsc.bench.nmea;

import dsc.protocol.FrequencyElement;
import dsc.protocol.Mmsi;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Symbols as sentences write them: the last two digits of each. */
final class Digits {
    private static final int FIRST_COMMAND = 100;

    private Digits() {}

    /** A command symbol, also where all three of its digits are written. */
    static OptionalInt command(String field) {
        return field.matches("1?[0-9]{2}")
                ? OptionalInt.of(FIRST_COMMAND + Integer.parseInt(field) % FIRST_COMMAND)
                : OptionalInt.empty();
    }

    static OptionalInt number(String field) {
        return field.matches("[0-9]{1,9}") ? OptionalInt.of(Integer.parseInt(field)) : OptionalInt.empty();
    }

    /** The symbols of a run of digit pairs; none if the field is anything else. */
    static List<@Nullable Integer> symbols(String field) {
        List<@Nullable Integer> symbols = new ArrayList<>();
        if (field.length() % 2 == 0 && field.matches("[0-9]*")) {
            for (int i = 0; i < field.length(); i += 2) {
                symbols.add(Integer.parseInt(field, i, i + 2, 10));
            }
        }
        return symbols;
    }

    /** Nine digits, with or without a tenth. */
    static Optional<Mmsi> identity(String field) {
        return field.matches("[0-9]{9,10}") ? Optional.of(new Mmsi(field.substring(0, 9))) : Optional.empty();
    }

    static Optional<FrequencyElement> element(String field) {
        return FrequencyElement.of(symbols(field));
    }

    static String of(List<? extends @Nullable Integer> symbols) {
        return symbols.stream()
                .map(symbol -> Symbols.text(symbol == null ? null : symbol % FIRST_COMMAND))
                .collect(Collectors.joining());
    }
}
