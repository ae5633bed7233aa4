package dsc.evidence.report;

import dsc.evidence.Check;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.station.BrokenRule;
import dsc.evidence.station.CallReference;
import dsc.evidence.station.StationVerdict;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** {@code results.csv}: one row for each result; and for a check, {@code stations.csv}. */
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
    private static final List<String> STATION_HEADER = List.of(
            "station",
            "verdict",
            "calls",
            "flag_state",
            "undecided",
            "rule",
            "clause",
            "calls_that_broke_it",
            "first",
            "last",
            "file",
            "at_s",
            "result");

    /** Where a spreadsheet would see a formula: at the start, or after the semicolon that some locales split on. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[ \"]*+[=+@-])");

    private CsvView() {}

    static void write(ReportContent subject, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord(HEADER);
        for (Result result : subject.results()) {
            print(csv, cells(subject.whole(result)));
        }
    }

    /** One row for each rule that a station broke, and one for each station that broke none. */
    static void writeStations(ReportContent subject, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord(STATION_HEADER);
        CheckContent check = subject.check();
        for (StationVerdict station :
                check == null ? List.<StationVerdict>of() : check.audit().stations()) {
            List<String> lead = List.of(
                    station.identity(),
                    station.verdict().name(),
                    Integer.toString(station.calls().total()),
                    station.flagState(),
                    String.join("; ", station.undecided()));
            if (station.broken().isEmpty()) {
                print(
                        csv,
                        Stream.concat(
                                lead.stream(), Collections.nCopies(STATION_HEADER.size() - lead.size(), "").stream()));
            }
            for (BrokenRule rule : station.broken()) {
                CallReference first = rule.examples().get(0);
                print(
                        csv,
                        Stream.concat(
                                lead.stream(),
                                Stream.of(
                                        rule.rule(),
                                        rule.clause(),
                                        Integer.toString(rule.calls()),
                                        Objects.toString(first.time(), ""),
                                        Objects.toString(rule.last().time(), ""),
                                        first.file(),
                                        Narrative.seconds(first.atS()),
                                        first.id())));
            }
        }
    }

    private static void print(CSVPrinter csv, Stream<String> cells) throws IOException {
        csv.printRecord(cells.map(cell -> FORMULA.matcher(Text.line(cell)).replaceAll("$1'"))
                .toList());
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
