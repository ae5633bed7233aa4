package dsc.evidence.report;

import dsc.evidence.Check;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.Figure;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Json;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code report.html}. The page lists every result at once, but keeps each one's body as text and
 * its drawings as data until it is opened, so its size hardly slows it.
 */
final class HtmlView {
    record Page(
            String title,
            String item,
            String itemLine,
            String finished,
            Run run,
            Outcome outcome,
            List<String> notices,
            List<Tile> tiles,
            Table notTested,
            boolean summariesOpen,
            List<Table> summaries,
            List<Table> particulars,
            List<String> clauseOptions,
            List<Entry> entries,
            List<String> traces,
            List<Audio> embedded,
            String style,
            String script) {}

    record Tile(Verdict verdict, int count, int advisory) {}

    record Entry(Result result, String link, List<String> cited, Drawings drawings) {
        /** JSON that no text inside it can break out of. */
        String data() {
            return new String(Json.compact(drawings), StandardCharsets.UTF_8).replace("<", "\\u003c");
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

        boolean hasChecks() {
            return !result.checks().isEmpty();
        }

        boolean hasSteps() {
            return !result.steps().isEmpty();
        }

        boolean hasMeasurements() {
            return !result.measurements().isEmpty();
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

    private HtmlView() {}

    static byte[] render(ReportContent subject) {
        FrequencyTraces traces = new FrequencyTraces(subject);
        Outcome outcome = subject.outcome();
        List<Entry> entries = subject.gravestFirst().stream()
                .map(result -> new Entry(
                        result,
                        URLEncoder.encode(result.id(), StandardCharsets.UTF_8).replace("+", "%20"),
                        ClauseResults.citedBy(result),
                        Drawings.of(result, traces)))
                .toList();
        return HtmlTemplates.fill(
                "report",
                new Page(
                        subject.title(),
                        subject.item(),
                        itemLine(subject.run().radio()),
                        Particulars.time(subject.run().finished()),
                        subject.run(),
                        outcome,
                        subject.notices(),
                        Arrays.stream(Verdict.values())
                                .map(verdict -> new Tile(
                                        verdict,
                                        outcome.counts().count(verdict),
                                        outcome.advisory().count(verdict)))
                                .toList(),
                        Summaries.notTested(subject),
                        subject.isCheck(),
                        Summaries.of(subject),
                        Particulars.of(subject.run()),
                        entries.stream()
                                .flatMap(entry -> entry.cited().stream())
                                .distinct()
                                .sorted(Summaries.NATURAL)
                                .toList(),
                        entries,
                        traces.all(),
                        subject.failureAudio().keySet().stream()
                                .map(file -> new Audio(file, subject))
                                .toList(),
                        HtmlTemplates.resource("report.css"),
                        Stream.of("dom.js", "call.js", "plots.js", "timeline.js", "report.js")
                                .map(HtmlTemplates::resource)
                                .collect(Collectors.joining("\n"))));
    }

    private static String itemLine(@Nullable DeclaredRadio radio) {
        return radio == null
                ? ""
                : Stream.of(
                                "firmware " + radio.firmware(),
                                radio.band(),
                                "class " + radio.radioClass(),
                                radio.edition(),
                                "MMSI " + radio.mmsi())
                        .filter(part -> !part.isEmpty() && !part.endsWith(" "))
                        .collect(Collectors.joining(" · "));
    }
}
