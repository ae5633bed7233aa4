package dsc.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An M.821 expansion, split at its specifiers. Like {@link Call}, it reads anything and judges nothing.
 *
 * @param parts each specifier with its data, in the order sent
 */
public record Expansion(List<Part> parts) {
    /** The specifier of the fractions of a position's minutes, the only one that M.493-16 uses. */
    public static final int FINER_POSITION = 100;

    private static final int LAST_SPECIFIER = 106;

    /**
     * One specifier and the symbols up to the next.
     *
     * @param specifier the first symbol; null if it could not be read
     * @param data the symbols after it
     */
    public record Part(@Nullable Integer specifier, List<@Nullable Integer> data) {
        /** Whether the part opens with one of the specifiers of M.821. */
        public boolean specified() {
            return isSpecifier(specifier);
        }

        @Override
        public String toString() {
            return ExpansionWords.of(this);
        }
    }

    public Expansion {
        parts = List.copyOf(parts);
    }

    /** Splits specifiers and data. Fillers before the first specifier, and the end of sequence, are left out. */
    public static Expansion read(List<@Nullable Integer> symbols) {
        int end = symbols.size();
        if (end > 0 && Symbols.isEos(symbols.get(end - 1))) {
            end--;
        }
        int start = 0;
        while (start < end && isFiller(symbols.get(start))) {
            start++;
        }
        List<Part> parts = new ArrayList<>();
        for (int i = start + 1; i <= end; i++) {
            if (i == end || isSpecifier(symbols.get(i))) {
                List<@Nullable Integer> data = new ArrayList<>(symbols.subList(start + 1, i));
                parts.add(new Part(symbols.get(start), Collections.unmodifiableList(data)));
                start = i;
            }
        }
        return new Expansion(parts);
    }

    /** The symbols of the expansion that refines a position, closed by its call's end of sequence. */
    public static List<Integer> symbols(Position position, int eos) {
        List<Integer> symbols = new ArrayList<>(List.of(FINER_POSITION));
        symbols.addAll(position.fractionSymbols());
        symbols.add(eos);
        return List.copyOf(symbols);
    }

    /** A call's position with this expansion's fractions; empty if it has none that are valid. */
    public Optional<Position> refine(Position position) {
        return parts.stream()
                .filter(part -> Integer.valueOf(FINER_POSITION).equals(part.specifier()))
                .findFirst()
                .flatMap(part -> position.withFraction(part.data()));
    }

    /** Plain words. */
    @Override
    public String toString() {
        return parts.isEmpty() ? "empty" : parts.stream().map(Part::toString).collect(Collectors.joining("; "));
    }

    private static boolean isSpecifier(@Nullable Integer symbol) {
        return symbol != null && symbol >= FINER_POSITION && symbol <= LAST_SPECIFIER;
    }

    private static boolean isFiller(@Nullable Integer symbol) {
        return Symbols.isEos(symbol) || Integer.valueOf(Symbols.NO_INFORMATION).equals(symbol);
    }
}
