package dsc.evidence.report;

import dsc.evidence.Verdict;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that the HTML and the PDF both show, so that they cannot differ. */
record Table(String title, List<Column> columns, List<Row> rows) {
    /** A column; widths are relative. A table whose headings are empty lists labels and values. */
    record Column(String heading, int width) {}

    /** A row, whose verdict if it has one fills a last column. */
    record Row(List<String> cells, @Nullable Verdict verdict) {
        static Row of(@Nullable Verdict verdict, Object... cells) {
            return new Row(Arrays.stream(cells).map(String::valueOf).toList(), verdict);
        }
    }

    static final Column VERDICT = new Column("Verdict", 18);

    boolean hasHeadings() {
        return !columns.get(0).heading().isEmpty();
    }

    boolean hasRows() {
        return !rows.isEmpty();
    }
}
