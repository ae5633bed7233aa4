package dsc.steps.runner.suite;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the value of a clause tag, which can hold no space, into a citation. */
public final class ClauseCitation {
    private static final Pattern SECTION = Pattern.compile("\\d+(\\.\\d+)*[a-z]?(-[\\d.]+)?");
    private static final Pattern WORD_AND_NUMBER =
            Pattern.compile("^(Table|Figure|Fig\\.|Annex|Appendix|note|recommends|row)-", Pattern.CASE_INSENSITIVE);

    private ClauseCitation() {}

    /** {@code M.493-16/A1/10.2} gives "M.493-16 A1 §10.2", {@code legacy/Table-4/note-7} "legacy Table 4 note 7". */
    public static String cite(String value) {
        return Arrays.stream(value.split("/", -1)).map(ClauseCitation::part).collect(Collectors.joining(" "));
    }

    private static String part(String part) {
        return SECTION.matcher(part).matches()
                ? "§" + part
                : WORD_AND_NUMBER.matcher(part).replaceFirst("$1 ");
    }
}
