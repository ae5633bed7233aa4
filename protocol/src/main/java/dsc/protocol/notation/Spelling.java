package dsc.protocol.notation;

import dsc.protocol.InputException;
import dsc.protocol.text.Plain;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names as people type them. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern JOINING_MARKS = Pattern.compile("[\\h_./-]");

    private Spelling() {}

    /** The constant that a user names. */
    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(constant -> same(constant.name(), text))
                .findFirst()
                .orElseThrow(() -> noneOf(text, all.stream().map(Plain::word).toList()));
    }

    /** The word, if it is one of these. */
    public static String oneOf(String word, List<String> words) {
        if (!words.contains(word)) {
            throw noneOf(word, words);
        }
        return word;
    }

    static InputException noneOf(String word, List<String> words) {
        return new InputException(quoted(word) + " is none of " + String.join(", ", words));
    }

    /** Whether two names differ only in letter case and width, spaces and joining marks. */
    public static boolean same(String a, String b) {
        return plain(a).equals(plain(b));
    }

    /** What to say after naming a word that is not known: the likely one, or else all of them. */
    public static String hint(String word, Collection<String> known) {
        return nearest(word, known)
                .map(name -> "did you mean \"" + name + "\"?")
                .orElseGet(() -> "expected one of " + String.join(", ", known));
    }

    /** A user's text, made short and harmless enough for a message. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cc}", "?") + "\"";
    }

    /** The known word that was most likely meant, if one is near enough. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = plain(word);
        if (typed.length() < 2 || typed.length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        return known.stream()
                .filter(name -> distance(typed, plain(name)) <= Math.max(1, typed.length() / 3)
                        || (typed.length() > 3 && plain(name).startsWith(typed))
                        || (plain(name).length() > 3 && typed.startsWith(plain(name))))
                .min(Comparator.comparingInt(name -> distance(typed, plain(name))));
    }

    static String plain(String name) {
        return JOINING_MARKS
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** Edits between two words, a swap of neighbours being one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
