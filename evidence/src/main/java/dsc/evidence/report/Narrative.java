package dsc.evidence.report;

import dsc.evidence.CallRecord;
import dsc.evidence.Check;
import dsc.evidence.Direction;
import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A result as plain text, for the tools that show nothing else. */
final class Narrative {
    private record Event(double atS, String text) {}

    private Narrative() {}

    /** The checks that kept a result from passing. */
    static List<Check> objections(Result result) {
        return result.checks().stream()
                .filter(check -> check.verdict().compareTo(Verdict.INCONCLUSIVE) <= 0)
                .sorted(Comparator.comparing(Check::verdict))
                .toList();
    }

    static String explanation(Result result) {
        List<String> lines = new ArrayList<>();
        TraceView.pointers(result, "").forEach(fact -> lines.add(fact.line()));
        for (Check check : objections(result)) {
            lines.add(check.verdict().name());
            check.describe("").forEach(fact -> lines.add(fact.line()));
        }
        lines.add("Clauses: " + String.join("; ", result.clauses()));
        return join(lines);
    }

    static String describe(Figure figure) {
        return figure.name() + ": " + figure.describeValue() + " (limits: " + figure.describeLimits() + ") "
                + figure.verdict();
    }

    /** The calls, serial lines and operator actions in order of time, then the measurements. */
    static String timeline(Result result) {
        List<Event> events = new ArrayList<>();
        result.calls().forEach(call -> events.add(new Event(call.startS(), describe(call))));
        result.serial()
                .forEach(line ->
                        events.add(new Event(line.atS(), "serial " + way(line.direction()) + ": " + line.text())));
        result.operator()
                .forEach(action -> events.add(new Event(
                        action.atS(),
                        "operator: " + action.instruction()
                                + (action.answer().isEmpty() ? "" : " -> " + action.answer())
                                + (action.retries() == 0 ? "" : " (retries: " + action.retries() + ")"))));
        events.sort(Comparator.comparingDouble(Event::atS));
        List<String> lines = new ArrayList<>();
        events.forEach(event -> lines.add(seconds(event.atS()) + " s  " + event.text()));
        result.measurements().forEach(figure -> lines.add(describe(figure)));
        return join(lines);
    }

    /** Seconds to three places; a formatter would be slow for so many. */
    static String seconds(double seconds) {
        long millis = Math.max(0, Math.round(seconds * 1000));
        return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1);
    }

    static String symbols(CallRecord call) {
        return call.symbols().stream()
                        .map(symbol -> symbol == null ? "?" : symbol.toString())
                        .collect(Collectors.joining(" "))
                + "; ECC " + (call.ecc() == null ? "?" : call.ecc()) + (call.eccOk() ? "" : ", which does not check");
    }

    private static String describe(CallRecord call) {
        return "call " + way(call.direction()) + (call.frequency().isEmpty() ? "" : " on " + call.frequency()) + ": "
                + call.description() + " [" + symbols(call) + "]";
    }

    private static String way(Direction direction) {
        return direction == Direction.TO_RADIO ? "to the radio" : "from the radio";
    }

    private static String join(List<String> lines) {
        return lines.stream().map(line -> Text.line(line) + "\n").collect(Collectors.joining());
    }
}
