package dsc.cli.check;

import static dsc.protocol.text.Plain.count;

import dsc.cli.command.Exit;
import dsc.cli.input.Recordings;
import dsc.evidence.station.BrokenRule;
import dsc.evidence.station.StationAudit;
import dsc.evidence.station.StationVerdict;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The count of verdicts, of failures by rule, and of stations. */
final class CheckTotals {
    private static final int MOST_STATIONS_NAMED = 20;

    private final Map<Outcome, Integer> verdicts = new EnumMap<>(Outcome.class);
    private final Map<String, Integer> failures = new TreeMap<>();
    private boolean stationFailed;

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

    void print(PrintWriter out, Recordings.Tally tally, StationAudit stations) {
        stationFailed = !stations.failed().isEmpty();
        failures.forEach((rule, calls) -> out.println(count(calls, "call") + " failed the rule " + rule));
        print(out, stations);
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

    private static void print(PrintWriter out, StationAudit audit) {
        List<StationVerdict> failed = audit.failed();
        for (StationVerdict station : failed.subList(0, Math.min(MOST_STATIONS_NAMED, failed.size()))) {
            for (BrokenRule rule : station.broken()) {
                out.println("Station " + station.identity() + " (" + station.flagState() + ") failed the rule "
                        + rule.rule() + (rule.recurs() ? ": " + rule.recurring() : " in " + station.howOften(rule)));
            }
        }
        if (failed.size() > MOST_STATIONS_NAMED) {
            out.println(
                    "and " + (failed.size() - MOST_STATIONS_NAMED) + " more; with --out, stations.csv lists them all");
        }
        int unknown = audit.unknownSenders().calls().total();
        if (!audit.stations().isEmpty() || unknown > 0) {
            out.println("Stations: "
                    + (audit.stations().isEmpty() ? "none" : audit.counts().describe())
                    + (unknown == 0 ? "" : "; the sender of " + count(unknown, "call") + " is in doubt"));
        }
    }

    private Outcome verdict() {
        return stationFailed
                ? Outcome.FAIL
                : verdicts.keySet().stream()
                        .filter(outcome -> outcome != Outcome.NOT_ASSESSED)
                        .sorted()
                        .findFirst()
                        .orElse(Outcome.INCONCLUSIVE);
    }
}
