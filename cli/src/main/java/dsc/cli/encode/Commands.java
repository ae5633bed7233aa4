package dsc.cli.encode;

import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import dsc.protocol.notation.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Command symbols as a user names them. */
final class Commands {
    private Commands() {}

    /** Any symbol by its number; an assigned one also by its meaning, or words that only its meaning has. */
    static int symbol(Field field, String text) {
        if (text.matches("[0-9]+")) {
            return Symbols.parse(text).get(0);
        }
        Map<Integer, String> known = Words.commands(field, Edition.M493_16);
        List<Integer> found = matching(known, meaning -> Spelling.same(meaning, text));
        if (found.isEmpty()) {
            found = matching(known, meaning -> words(meaning).startsWith(words(text)));
        }
        if (found.isEmpty()) {
            found = matching(known, meaning -> words(meaning).contains(words(text)));
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (field == Field.FORMAT && Spelling.same(text, "area")) {
            return Symbols.FORMAT_AREA;
        }
        throw new InputException(Spelling.quoted(text) + " does not name one " + field.title() + "; expected "
                + known.entrySet().stream()
                        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                        .collect(Collectors.joining(", ")));
    }

    private static List<Integer> matching(Map<Integer, String> known, Predicate<String> test) {
        return known.keySet().stream()
                .filter(symbol -> test.test(known.getOrDefault(symbol, "")))
                .toList();
    }

    private static String words(String text) {
        return " " + text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip() + " ";
    }
}
