package dsc.protocol;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A maritime mobile service identity (M.493-16 A1 §5.2).
 *
 * @param digits nine digits; text, since leading zeros tell groups and coast stations from ships
 */
public record Mmsi(String digits) {
    /** Stands for the identity of a ship in distress that is not known (A1 §8.4). */
    public static final List<Integer> UNKNOWN = Symbols.none(5);

    static final int SIZE = 5;

    public Mmsi {
        if (!digits.matches("[0-9]{9}")) {
            throw new InputException("an MMSI has nine digits, but got \"" + digits + "\"");
        }
    }

    public static Mmsi parse(String text) {
        return new Mmsi(text.strip());
    }

    /** Reads five symbols, leaving out the tenth digit; empty unless they are all digits. */
    public static Optional<Mmsi> of(List<@Nullable Integer> symbols) {
        return Symbols.digits(symbols, SIZE).map(ten -> new Mmsi(ten.substring(0, 9)));
    }

    /** The nine digits and a 0. */
    public List<Integer> symbols() {
        return Symbols.pack("%s0", digits);
    }

    public boolean isCoast() {
        return digits.startsWith("00");
    }

    public boolean isGroup() {
        return digits.startsWith("0") && !isCoast();
    }

    @Override
    public String toString() {
        return digits;
    }
}
