package dsc.steps.notation;

import dsc.protocol.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One {@code name value} of a comma-separated list. Words in round brackets are for the reader only. */
public record Term<N extends Enum<N>>(N name, String value) {
    public static <N extends Enum<N>> List<Term<N>> parse(Class<N> names, String text) {
        List<Term<N>> terms = new ArrayList<>();
        for (String item : items(text)) {
            String[] words = item.split(" ", 2);
            N name = Names.parse(names, words[0]);
            if (words.length < 2) {
                throw new InputException("\"" + item + "\" needs a value, in \"" + text + "\"");
            }
            terms.add(new Term<>(name, words[1]));
        }
        return terms;
    }

    static List<String> items(String text) {
        return Arrays.stream(text.replaceAll("\\([^)]*\\)", "").split(","))
                .map(item -> item.strip().replaceAll("\\s+", " "))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The values that {@code or} joins. */
    public List<String> alternatives() {
        return List.of(value.split(" or "));
    }
}
