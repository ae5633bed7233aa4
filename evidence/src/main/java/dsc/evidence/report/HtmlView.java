package dsc.evidence.report;

import dsc.evidence.Check;
import dsc.evidence.Fact;
import dsc.evidence.Figure;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Json;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code report.html}. The page lists every result at once, but keeps each one's body as text and
 * its drawings as data until it is opened, so its size hardly slows it.
 */
final class HtmlView {

    record Tile(Verdict verdict, int count, int advisory) {}

    record Entry(Result result, Drawings drawings) {
        String link() {
            return URLEncoder.encode(result.id(), StandardCharsets.UTF_8).replace("+", "%20");
        }

        /** The clauses with their subjects. */
        List<String> about() {
            return cited().stream().map(ClauseSubject::cite).toList();
        }

        List<String> cited() {
            return ClauseResults.citedBy(result);
        }

        /** JSON that no text inside it can break out of. */
        String data() {
            return new String(Json.compact(drawings), StandardCharsets.UTF_8).replace("<", "\\u003c");
        }

        List<Fact> pointers() {
            return TraceView.pointers(result, "");
        }

        String why() {
            return result.verdict() == Verdict.PASS ? "" : result.reason();
        }

        List<Finding> findings() {
            return result.checks().stream().map(Finding::new).toList();
        }

        List<Gauge> gauges() {
            return result.measurements().stream().map(Gauge::new).toList();
        }
    }

    record Finding(Check check) {
        String word() {
            return switch (check.verdict()) {
                case NOT_RUN -> "not assessed";
                case NOT_APPLICABLE -> "note";
                default -> check.verdict().name();
            };
        }
    }

    record Gauge(Figure figure) {
        /** The value, its uncertainty and the two limits. */
        String numbers() {
            return Stream.of(figure.value(), figure.uncertainty(), figure.low(), figure.high())
                    .map(number -> number == null ? "none" : new String(Json.compact(number), StandardCharsets.UTF_8))
                    .collect(Collectors.joining(" "));
        }
    }

    record Audio(String file, ReportContent subject) {
        String base64() {
            return Base64.getEncoder().encodeToString(subject.failureAudio().get(file));
        }
    }

    final ReportContent subject;
    final FrequencyTraces traces;
    final List<Entry> entries;
    final String style = HtmlTemplates.resource("report.css");

    private HtmlView(ReportContent subject) {
        this.subject = subject;
        traces = new FrequencyTraces(subject);
        entries = subject.gravestFirst().stream()
                .map(result -> new Entry(result, Drawings.of(result, traces)))
                .toList();
    }

    static void write(ReportContent subject, Writer out) {
        HtmlTemplates.fill("report", new HtmlView(subject), out);
    }

    String finished() {
        return Particulars.time(subject.run().finished());
    }

    List<Tile> tiles() {
        Outcome outcome = subject.outcome();
        return Arrays.stream(Verdict.values())
                .map(verdict -> new Tile(
                        verdict,
                        outcome.counts().count(verdict),
                        outcome.advisory().count(verdict)))
                .toList();
    }

    Table notTested() {
        return Summaries.notTested(subject);
    }

    List<Table> summaries() {
        CheckContent check = subject.check();
        return check == null ? ClauseTables.of(subject) : new StationTables(check).forPage();
    }

    List<Table> particulars() {
        return Particulars.of(subject);
    }

    Table attemptTable() {
        return AttemptTables.attempts(subject);
    }

    List<AttemptTables.Note> notes() {
        return AttemptTables.notes(subject);
    }

    /** The first failures, for the head of the page. */
    List<Entry> failures() {
        return failed().limit(FrontPage.MOST_ROWS).toList();
    }

    long moreFailures() {
        return failed().skip(FrontPage.MOST_ROWS).count();
    }

    private Stream<Entry> failed() {
        return entries.stream().filter(entry -> entry.result.verdict() == Verdict.FAIL);
    }

    List<ClauseResults> clauseOptions() {
        return ClauseResults.of(subject.shown());
    }

    List<Audio> embedded() {
        return subject.failureAudio().keySet().stream()
                .map(file -> new Audio(file, subject))
                .toList();
    }

    String script() {
        return Stream.of("dom.js", "call.js", "plots.js", "timeline.js", "report.js")
                .map(HtmlTemplates::resource)
                .collect(Collectors.joining("\n"));
    }
}
