package dsc.cli.run;

import dsc.bench.link.LinkTraits;
import dsc.bench.wiring.BenchFile;
import dsc.cli.command.Exit;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.protocol.text.Plain;
import dsc.steps.runner.suite.Scenario;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what a run would take. */
final class DryRun {
    private final RunRequest job;
    private final Timetable timetable;
    private final PrintWriter out;

    DryRun(RunRequest job, List<Scenario> scenarios, PrintWriter out) {
        this.job = job;
        this.timetable = Timetable.rehearsed(job, scenarios);
        this.out = out;
    }

    /** Returns the exit code. */
    int print() {
        List<Rehearsal.Estimate> all = timetable.estimates();
        List<Rehearsal.Estimate> played =
                all.stream().filter(one -> one.skipped().isEmpty()).toList();
        out.println(Text.line("Plan for " + job.describe()));
        int width =
                all.stream().mapToInt(one -> one.scenario().id().length()).max().orElse(0);
        for (Rehearsal.Estimate one : all) {
            String id = one.scenario().id();
            String cost = one.skipped().isEmpty()
                    ? String.format(
                            Locale.ROOT,
                            "%12s %s  %s",
                            time(one.seconds()),
                            actionsColumn(actions(one)),
                            one.scenario().title())
                    : one.verdict() + ": " + one.skipped();
            out.println(Text.line(id + " ".repeat(width - id.length() + 2) + cost));
        }
        printLacks();
        printPresences();
        out.println();
        out.println("Scenarios that would run: " + played.size() + "; "
                + having(Verdict.NOT_RUN).count() + " would be NOT_RUN and "
                + having(Verdict.NOT_APPLICABLE).count() + " NOT_APPLICABLE");
        printTime(played);
        printActions();
        return played.isEmpty() ? Exit.UNDECIDED : Exit.PASSED;
    }

    private void printLacks() {
        Map<String, Long> reasons = having(Verdict.NOT_RUN)
                .collect(Collectors.groupingBy(Rehearsal.Estimate::skipped, TreeMap::new, Collectors.counting()));
        if (!reasons.isEmpty()) {
            out.println();
            out.println("Lacking, with the number of scenarios that it leaves out:");
            reasons.forEach(
                    (reason, count) -> out.println(String.format(Locale.ROOT, "%5d  %s", count, Text.line(reason))));
        }
        if (!timetable.assumed().isEmpty()) {
            out.println();
            out.println("Taken to be at hand. If it is not, add its name to lacks under [controls] in the bench file:");
            timetable.assumed().stream()
                    .sorted()
                    .forEach(lack -> out.println("  " + Plain.word(lack) + ": " + lack.words()));
        }
    }

    private void printPresences() {
        if (!timetable.presences().isEmpty()) {
            out.println();
            out.println("Somebody must be present, counted from the start:");
            timetable
                    .presences()
                    .forEach(presence -> out.println(String.format(
                            Locale.ROOT,
                            "  after %-12s for %-12s  %s",
                            time(presence.fromS()),
                            time(presence.toS() - presence.fromS()),
                            actionsColumn(presence.actions()).stripTrailing())));
            out.println("Time attended: "
                    + time(timetable.presences().stream()
                            .mapToDouble(presence -> presence.toS() - presence.fromS())
                            .sum()));
        }
    }

    private void printTime(List<Rehearsal.Estimate> played) {
        double waits = played.stream()
                .filter(one -> one.scenario().tags().has("long"))
                .mapToDouble(Rehearsal.Estimate::seconds)
                .sum();
        BenchFile bench = job.bench();
        boolean realTime = bench != null && bench.plannedTraits().can(LinkTraits.Ability.REAL_TIME);
        out.println("Time in real time: " + time(timetable.seconds())
                + (waits == 0 ? "" : ", of which " + time(waits) + " in those tagged @long")
                + (realTime ? "" : ". This run is in simulated time, and takes far less"));
    }

    /** A scenario that ends as NOT_RUN has had its actions too, up to there. */
    private void printActions() {
        int actions = timetable.estimates().stream().mapToInt(this::actions).sum();
        double seconds = timetable.estimates().stream()
                .mapToDouble(one -> one.seconds() - one.benchS())
                .sum();
        out.println("Operator actions: "
                + (job.controls().attended()
                        ? actions + (actions == 1 ? ", which takes " : ", which take ") + time(seconds)
                        : "0"
                                + (actions > 0
                                        ? " (" + Plain.count(actions, "use") + " of the controls, made without one)"
                                        : "")));
    }

    private int actions(Rehearsal.Estimate estimate) {
        return job.controls().attended() ? estimate.actions().size() : estimate.requests();
    }

    private Stream<Rehearsal.Estimate> having(Verdict verdict) {
        return timetable.estimates().stream().filter(one -> one.verdict() == verdict);
    }

    private static String actionsColumn(int actions) {
        return String.format(Locale.ROOT, "%3d %-7s", actions, actions == 1 ? "action" : "actions");
    }

    private static String time(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }
}
