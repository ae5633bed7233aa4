package dsc.protocol.notation;

import dsc.protocol.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One {@code name value} of a comma-separated list.
 *
 * @param value without the glosses, which are the words in round brackets
 * @param written with them; see {@link SymbolNames#requireTrueGlosses}
 */
public record Term<N>(N name, String value, String written) {
    private static final String COMMA_OUTSIDE_BRACKETS = ",(?![^(]*\\))";

    public Term(N name, String value) {
        this(name, value, value);
    }

    public static <N extends Enum<N>> List<Term<N>> parse(Class<N> names, String text) {
        return parse(name -> Spelling.parse(names, name), text);
    }

    public static <N> List<Term<N>> parse(Function<String, N> names, String text) {
        List<Term<N>> terms = new ArrayList<>();
        for (String item : written(text)) {
            String[] words = unglossed(item).split(" ", 2);
            N name = names.apply(words[0]);
            if (words.length < 2) {
                throw new InputException(Spelling.quoted(item) + " needs a value, in \"" + text + "\"");
            }
            terms.add(new Term<>(name, words[1], item));
        }
        return terms;
    }

    /** The items of a list, without their glosses. */
    public static List<String> items(String text) {
        return written(text).stream().map(Term::unglossed).toList();
    }

    public static String unglossed(String text) {
        return text.replaceAll("\\([^)]*\\)", "").strip().replaceAll("\\s+", " ");
    }

    /** The values that {@code or} joins. */
    public List<String> alternatives() {
        return List.of(value.split(" or "));
    }

    private static List<String> written(String text) {
        return Arrays.stream(text.split(COMMA_OUTSIDE_BRACKETS))
                .map(String::strip)
                .filter(item -> !unglossed(item).isEmpty())
                .toList();
    }
}
