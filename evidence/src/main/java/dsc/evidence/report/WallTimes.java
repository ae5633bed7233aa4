package dsc.evidence.report;

import dsc.evidence.Result;
import dsc.evidence.Run;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** When each result was earned, by the wall clock. Bench time would show a simulated run as lasting days. */
final class WallTimes {
    private final Map<String, Span> spans = new HashMap<>();

    /** In milliseconds since 1970. */
    record Span(long start, long stop) {}

    /** Where the record has no times of its own, as in a check of recordings, the run's time is shared out evenly. */
    WallTimes(ReportContent subject) {
        Run run = subject.run();
        long start = run.started().toEpochMilli();
        long length = run.finished() == null || !subject.played().isEmpty()
                ? 0
                : Math.max(0, run.finished().toEpochMilli() - start);
        List<Result> results = subject.resultsForTools();
        for (int i = 0; i < results.size(); i++) {
            spans.put(
                    results.get(i).id(),
                    new Span(start + length * i / results.size(), start + length * (i + 1) / results.size()));
        }
        subject.played()
                .forEach((id, attempt) -> spans.put(
                        id,
                        new Span(
                                attempt.started().toEpochMilli(),
                                attempt.ended().toEpochMilli())));
    }

    Span of(Result result) {
        return Objects.requireNonNull(spans.get(result.id()));
    }

    /** The time in which any of the results was being earned. Scenarios on the simulator are played side by side. */
    double seconds(List<Result> results) {
        long total = 0;
        long reached = 0;
        for (Span span : results.stream()
                .map(this::of)
                .sorted(Comparator.comparingLong(Span::start))
                .toList()) {
            total += Math.max(0, span.stop - Math.max(span.start, reached));
            reached = Math.max(reached, span.stop);
        }
        return total / 1000.0;
    }
}
