package dsc.protocol.notation;

import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Command symbols as people name them: {@code 105}, {@code sinking} or {@code 105 (sinking)}. */
public final class SymbolNames {
    private static final Pattern GLOSSED = Pattern.compile("(?<![-0-9])([0-9]{1,3}) *\\(([^)]*)\\)");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z0-9]+");

    /** From the closest match of a meaning and a name to the loosest. */
    private static final List<BiPredicate<String, String>> MATCHES = List.of(
            Spelling::same,
            (meaning, name) -> words(meaning).startsWith(words(name)),
            (meaning, name) -> words(meaning).contains(words(name)));

    private SymbolNames() {}

    /** Any symbol by its number; an assigned one also by its meaning, or by words that only its meaning has. */
    public static int parse(Field field, Band band, String text) {
        requireTrueGlosses(field, text);
        String name = Term.unglossed(text);
        if (name.matches("[0-9]+")) {
            return number(name);
        }
        if (Spelling.same(name, "telephony") && (field == Field.TC1 || field == Field.SUBSEQUENT)) {
            return telephony(band);
        }
        List<Integer> found =
                field == Field.FORMAT && Spelling.same(name, "area") ? List.of(Symbols.FORMAT_AREA) : find(field, name);
        if (found.size() != 1) {
            throw new InputException(Spelling.quoted(text) + " does not name one " + field.title() + "; expected "
                    + listed(
                            field,
                            List.copyOf(Words.commands(field, Edition.DEFAULT).keySet())));
        }
        return found.get(0);
    }

    public static int number(String text) {
        return Numbers.within(Numbers.whole(text), 0, Symbols.EOS_OTHER, "a symbol");
    }

    /** Speech, in the way that is usual in a band. */
    public static int telephony(Band band) {
        return band == Band.VHF ? Symbols.TC1_F3E_TELEPHONY : Symbols.TC1_J3E_TELEPHONY;
    }

    /** Refuses {@code 101 (sinking)}: a gloss that names another symbol of the field. Any other is a remark. */
    public static void requireTrueGlosses(Field field, String text) {
        GLOSSED.matcher(text).results().forEach(glossed -> {
            int symbol = Integer.parseInt(glossed.group(1));
            String gloss = glossed.group(2);
            boolean fits = editions()
                    .flatMap(edition -> Words.meaning(field, symbol, edition).stream())
                    .anyMatch(meaning -> MATCHES.stream().anyMatch(match -> match.test(meaning, gloss)));
            List<Integer> named = fits ? List.of() : find(field, gloss);
            if (!named.isEmpty()) {
                throw new InputException(Spelling.quoted(glossed.group()) + " contradicts itself: the " + field.title()
                        + " is " + listed(field, List.of(symbol)) + ", or else " + listed(field, named));
            }
        });
    }

    private static List<Integer> find(Field field, String name) {
        return editions()
                .map(edition -> Words.commands(field, edition))
                .flatMap(known -> MATCHES.stream()
                        .map(match -> known.entrySet().stream()
                                .filter(entry -> match.test(entry.getValue(), name))
                                .map(Map.Entry::getKey)
                                .toList()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The newest decides what a word means, and the others add the words that it has dropped. */
    private static Stream<Edition> editions() {
        return Stream.concat(Stream.of(Edition.DEFAULT), Stream.of(Edition.values()))
                .distinct();
    }

    private static String listed(Field field, List<Integer> symbols) {
        return symbols.stream()
                .map(symbol -> Words.symbol(field, symbol, Edition.DEFAULT))
                .collect(Collectors.joining(", "));
    }

    private static String words(String text) {
        return " "
                + BETWEEN_WORDS
                        .matcher(text.toLowerCase(Locale.ROOT))
                        .replaceAll(" ")
                        .strip() + " ";
    }
}
