package dsc.evidence;

import java.util.Comparator;
import java.util.regex.Pattern;

/** What a result rests on. M.493 lays down its Annex 1, and offers Annexes 3 and 4 as good practice. */
public enum Basis {
    ANNEX_1("Annex 1"),
    ANNEXES_3_AND_4("Annexes 3 and 4"),
    OTHER("Other texts");

    private static final Pattern GOOD_PRACTICE = Pattern.compile("M\\.493\\S* A[34]( .*)?");

    private final String title;

    Basis(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The tables and figures are part of Annex 1. */
    public static Basis of(String clause) {
        if (GOOD_PRACTICE.matcher(clause).matches()) {
            return ANNEXES_3_AND_4;
        }
        return clause.startsWith("M.493") ? ANNEX_1 : OTHER;
    }

    /** One clause of Annex 1 is enough to count a result there. */
    public static Basis of(Result result) {
        return result.clauses().stream()
                .map(Basis::of)
                .min(Comparator.naturalOrder())
                .orElse(OTHER);
    }
}
