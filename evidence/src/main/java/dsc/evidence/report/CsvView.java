package dsc.evidence.report;

import dsc.evidence.Check;
import dsc.evidence.Result;
import dsc.evidence.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** {@code results.csv}: one row for each result. */
final class CsvView {
    private static final List<String> HEADER = List.of(
            "id",
            "verdict",
            "advisory",
            "title",
            "feature",
            "clauses",
            "reason",
            "expected",
            "observed",
            "audio",
            "measurements",
            "station",
            "duration_s");

    /** Where a spreadsheet would see a formula: at the start, or after the semicolon that some locales split on. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[ \"]*+[=+@-])");

    private CsvView() {}

    static byte[] render(ReportContent subject) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            csv.printRecord(HEADER);
            for (Result result : subject.results()) {
                csv.printRecord(cells(result)
                        .map(cell -> FORMULA.matcher(Text.line(cell)).replaceAll("$1'"))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Stream<String> cells(Result result) {
        Optional<Check> first = Narrative.objections(result).stream().findFirst();
        return Stream.of(
                result.id(),
                result.verdict().name(),
                Boolean.toString(result.advisory()),
                result.title(),
                result.feature(),
                String.join("; ", result.clauses()),
                result.reason(),
                first.map(Check::expected).orElse(""),
                first.map(Check::observed).orElse(""),
                first.map(Check::audio).map(place -> place.describe()).orElse(""),
                result.measurements().stream().map(Narrative::describe).collect(Collectors.joining("; ")),
                result.station(),
                Narrative.seconds(result.durationS()));
    }
}
