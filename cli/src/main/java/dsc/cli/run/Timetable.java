package dsc.cli.run;

import dsc.bench.control.RunProgress;
import dsc.bench.operator.Lack;
import dsc.bench.operator.OperatorRehearsal;
import dsc.bench.wiring.ControlsDriver;
import dsc.steps.runner.suite.AttendedOrder;
import dsc.steps.runner.suite.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The order in which a run plays its scenarios, what each would take, and when somebody must be there. */
final class Timetable {
    /** A shorter gap between two actions is not worth leaving the bench for. */
    private static final double SHORTEST_ABSENCE_S = 1800;

    private final List<Scenario> order;
    private final List<Rehearsal.Estimate> estimates;
    private final Set<Lack> assumed;
    private final Map<String, Double> startsS = new HashMap<>();
    private final List<Presence> presences = new ArrayList<>();
    private double endS;

    /** A stretch at the bench, in seconds from the start of the run. */
    record Presence(double fromS, double toS, int actions) {}

    private Timetable(List<Scenario> order, List<Rehearsal.Estimate> estimates, Set<Lack> assumed) {
        this.order = order;
        this.estimates = estimates;
        this.assumed = assumed;
        estimates.forEach(this::add);
    }

    /** Rehearses only where the run needs it: for an order, for the time left, or to try a laboratory's own steps. */
    static Timetable forRun(RunRequest job, List<Scenario> scenarios) {
        boolean own = !job.scope().changedFeatures().isEmpty();
        return !job.scope().simulated()
                        && (own || job.controls().attended() || job.controls() == ControlsDriver.Kind.NONE)
                ? rehearsed(job, scenarios)
                : asWritten(scenarios);
    }

    static Timetable asWritten(List<Scenario> scenarios) {
        return new Timetable(scenarios, List.of(), Set.of());
    }

    static Timetable rehearsed(RunRequest job, List<Scenario> scenarios) {
        boolean full = job.plan().isFull();
        Rehearsal rehearsal = new Rehearsal(job);
        List<Rehearsal.Estimate> estimates =
                rehearsal.play(job.controls().attended() && !full ? AttendedOrder.of(scenarios) : scenarios);
        if (job.controls() == ControlsDriver.Kind.NONE
                && scenarios.stream().noneMatch(scenario -> scenario.tags().noReset())) {
            estimates = UnattendedOrder.of(estimates);
        }
        return new Timetable(
                estimates.stream().map(Rehearsal.Estimate::scenario).toList(), estimates, rehearsal.assumed());
    }

    List<Scenario> order() {
        return order;
    }

    /** In the order of play; none if nothing was rehearsed. */
    List<Rehearsal.Estimate> estimates() {
        return estimates;
    }

    Set<Lack> assumed() {
        return assumed;
    }

    List<Presence> presences() {
        return List.copyOf(presences);
    }

    double seconds() {
        return endS;
    }

    RunProgress progress(Scenario next, int done, int total) {
        Double nowS = startsS.get(next.id());
        if (nowS == null) {
            return new RunProgress(next.id(), next.title(), done, total, -1, 0);
        }
        double neededS = presences.stream()
                .filter(presence -> presence.toS > nowS)
                .mapToDouble(Presence::fromS)
                .findFirst()
                .orElse(endS);
        return new RunProgress(next.id(), next.title(), done, total, endS - nowS, Math.max(0, neededS - nowS));
    }

    private void add(Rehearsal.Estimate estimate) {
        startsS.put(estimate.scenario().id(), endS);
        double handsS = 0;
        for (OperatorRehearsal.Action action : estimate.actions()) {
            double fromS = endS + action.atS() + handsS;
            handsS += action.seconds();
            int last = presences.size() - 1;
            if (last >= 0 && fromS - presences.get(last).toS < SHORTEST_ABSENCE_S) {
                Presence going = presences.get(last);
                presences.set(last, new Presence(going.fromS, fromS + action.seconds(), going.actions + 1));
            } else {
                presences.add(new Presence(fromS, fromS + action.seconds(), 1));
            }
        }
        endS += estimate.seconds();
    }
}
