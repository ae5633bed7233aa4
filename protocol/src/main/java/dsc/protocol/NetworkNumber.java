package dsc.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The telephone number of an automatic service call (M.493-16 A1 §8.3.3).
 *
 * @param digits 1 to 16 digits, leading zeros included
 */
public record NetworkNumber(String digits) {
    static final int ODD = 105;
    static final int EVEN = 106;

    private static final String FORM = "[0-9]{1,16}";

    public NetworkNumber {
        if (!digits.matches(FORM)) {
            throw new InputException("a network number has 1 to 16 digits, but got \"" + digits + "\"");
        }
    }

    /** Reads digits, which spaces or hyphens may group. */
    public static NetworkNumber parse(String text) {
        return new NetworkNumber(text.replaceAll("[\\h-]", ""));
    }

    /** Reads 105 or 106 and the digit pairs; empty if they are anything else, or an odd count is not led by 0. */
    public static Optional<NetworkNumber> of(List<@Nullable Integer> symbols) {
        Integer marker = symbols.isEmpty() ? null : symbols.get(0);
        if (marker == null || (marker != ODD && marker != EVEN)) {
            return Optional.empty();
        }
        String padding = marker == ODD ? "0" : "";
        return Symbols.digits(symbols.subList(1, symbols.size()))
                .filter(digits -> digits.matches(padding + FORM))
                .map(digits -> new NetworkNumber(digits.substring(padding.length())));
    }

    public List<Integer> symbols() {
        boolean odd = digits.length() % 2 == 1;
        List<Integer> symbols = new ArrayList<>(List.of(odd ? ODD : EVEN));
        symbols.addAll(Symbols.pack(odd ? "0%s" : "%s", digits));
        return List.copyOf(symbols);
    }

    @Override
    public String toString() {
        return digits;
    }
}
