package dsc.cli.check;

import static dsc.protocol.text.Plain.count;

import dsc.cli.command.Exit;
import dsc.cli.input.Recordings;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The count of verdicts, and of failures by rule. */
final class CheckTotals {
    private final Map<Outcome, Integer> verdicts = new EnumMap<>(Outcome.class);
    private final Map<String, Integer> failures = new TreeMap<>();

    void add(CallVerdict verdict) {
        verdicts.merge(verdict.outcome(), 1, Integer::sum);
        for (Finding finding : verdict.with(Outcome.FAIL)) {
            failures.merge(finding.rule() + " (" + finding.clause() + ")", 1, Integer::sum);
        }
    }

    int exitCode() {
        return switch (verdict()) {
            case FAIL -> Exit.FAILED;
            case PASS -> Exit.PASSED;
            default -> Exit.UNDECIDED;
        };
    }

    void print(PrintWriter out, Recordings.Tally tally) {
        failures.forEach((rule, calls) -> out.println(count(calls, "call") + " failed the rule " + rule));
        String counts = verdicts.isEmpty()
                ? "nothing was judged"
                : verdicts.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", "));
        boolean unread = tally.unreadable() > 0;
        out.println((unread && verdict() != Outcome.FAIL ? "ERROR" : verdict()) + ": " + count(tally.calls(), "call")
                + " in "
                + count(tally.files() - tally.unreadable(), "file") + " (" + counts + ")"
                + (unread ? "; " + count(tally.unreadable(), "input") + " could not be read" : ""));
    }

    private Outcome verdict() {
        return verdicts.keySet().stream()
                .filter(outcome -> outcome != Outcome.NOT_ASSESSED)
                .sorted()
                .findFirst()
                .orElse(Outcome.INCONCLUSIVE);
    }
}
