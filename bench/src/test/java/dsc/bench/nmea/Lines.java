package dsc.bench.nmea;

import java.util.Arrays;
import java.util.List;

/** Sentences for tests, written without their checksums. */
final class Lines {
    private Lines() {}

    static List<String> of(String... bodies) {
        return Arrays.stream(bodies)
                .map(body -> Sentence.parse("$" + body).orElseThrow().line())
                .toList();
    }

    static CallReport report(String... bodies) {
        List<CallReport> reports = CallReport.all(of(bodies));
        if (reports.size() != 1) {
            throw new AssertionError("expected one report, but got " + reports);
        }
        return reports.get(0);
    }
}
