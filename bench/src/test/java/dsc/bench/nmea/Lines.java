package dsc.bench.nmea;

import dsc.bench.received.ReportedCall;
import dsc.protocol.Field;
import dsc.protocol.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Sentences for tests, written without their checksums. */
final class Lines {
    private Lines() {}

    static List<String> of(String... bodies) {
        return Arrays.stream(bodies)
                .map(body -> Sentence.parse("$" + body).orElseThrow().line())
                .toList();
    }

    static Optional<Position> refined(ReportedCall call) {
        return Position.of(call.field(Field.MESSAGE2)).flatMap(call.expanded().expansion()::refine);
    }

    static ReportedCall report(String... bodies) {
        List<ReportedCall> reports = ReportSentences.calls(of(bodies));
        if (reports.size() != 1) {
            throw new AssertionError("expected one report, but got " + reports);
        }
        return reports.get(0);
    }
}
