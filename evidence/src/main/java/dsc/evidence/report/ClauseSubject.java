package dsc.evidence.report;

import dsc.evidence.DeclaredRadio;
import dsc.evidence.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * What a clause is about, by {@code clauses.csv}. A clause that has no line there takes that of the clause above it.
 * A line that names no document is for every edition of M.493 that has none of its own.
 *
 * @param classes those that the clause binds; empty for all
 * @param read the text itself was read, and not only what others say of it
 */
record ClauseSubject(String subject, List<String> classes, boolean read) {
    private static final ClauseSubject UNLISTED = new ClauseSubject("", List.of(), true);
    private static final Map<String, ClauseSubject> LINES = lines();

    public static ClauseSubject of(String clause) {
        // The editions number their tables and figures alike, but for the "A1-" in front.
        String inAnyEdition = clause.replaceFirst("^M\\.493\\S* ", "").replaceFirst("^(Table|Fig)\\W+(A1-)?", "$1 ");
        return nearest(clause)
                .or(() -> nearest(inAnyEdition).filter(line -> clause.startsWith("M.493")))
                .orElse(UNLISTED);
    }

    /** The clause with its subject, or with a warning if its text was not read. */
    static String cite(String clause) {
        ClauseSubject about = of(clause);
        return clause + (about.read ? (about.subject.isEmpty() ? "" : " (" + about.subject + ")") : " (text not read)");
    }

    /** A kind of a class, such as {@code D handheld}, is bound as the class is. */
    boolean binds(@Nullable DeclaredRadio radio) {
        return radio == null
                || classes.isEmpty()
                || classes.contains(radio.radioClass().replaceFirst(" .*", ""));
    }

    private static Optional<ClauseSubject> nearest(String clause) {
        for (int end = clause.length(); end > 0; end--) {
            boolean whole = end == clause.length() || !Character.isLetterOrDigit(clause.charAt(end));
            ClauseSubject line = whole ? LINES.get(clause.substring(0, end)) : null;
            if (line != null) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    private static Map<String, ClauseSubject> lines() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser table = CSVParser.parse(Resources.text(ClauseSubject.class, "clauses.csv"), format)) {
            return table.stream()
                    .collect(Collectors.toMap(
                            line -> line.get("clause"),
                            line -> new ClauseSubject(
                                    line.get("subject"),
                                    line.get("classes").isEmpty()
                                            ? List.of()
                                            : List.of(line.get("classes").split(" ")),
                                    line.get("read").equals("yes"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
