package dsc.cli.run;

import dsc.bench.control.RunConsole;
import dsc.evidence.Counts;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.steps.runner.FinishedScenario;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells how far a run has come: a line per scenario on a bench, and a line per feature on the simulator. */
final class Progress {
    private final PrintWriter err;
    private final boolean eachScenario;
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Map<String, List<Verdict>> verdicts = new HashMap<>();
    private final Timetable timetable;
    private final RunConsole console;
    private final List<Scenario> applicable;
    private final int total;
    private int ended;

    Progress(PrintWriter err, RunRequest job, Timetable timetable, RunConsole console) {
        List<Scenario> left = timetable.order();
        this.timetable = timetable;
        this.console = console;
        this.err = err;
        this.eachScenario = !job.scope().simulated();
        applicable = left.stream()
                .filter(scenario ->
                        Applicability.exclusion(scenario, job.radio()).isEmpty())
                .toList();
        applicable.forEach(scenario -> sizes.merge(scenario.file().name(), 1, Integer::sum));
        total = applicable.size();
        int kept = job.plan().scenarios().size() - left.size();
        err.println(Text.line("Running " + Text.count(total, "scenario") + " on " + job.describe()
                + (kept > 0 ? "; " + Text.count(kept, "result") + " kept from before" : "")));
    }

    /** Tells the console of a bench, which plays its scenarios in order. */
    synchronized void announceNext() {
        if (ended < total) {
            console.progress(timetable.progress(applicable.get(ended), ended, total));
        }
    }

    /** @param again it is to be played again at once, and so has not ended for good */
    synchronized void ended(FinishedScenario played, boolean again) {
        if (played.verdict() == Verdict.NOT_APPLICABLE) {
            return;
        }
        Scenario scenario = played.scenario();
        String all = Integer.toString(total);
        String count = Integer.toString(ended + 1);
        ended += again ? 0 : 1;
        console.result(scenario.id(), played.verdict().name(), played.reason());
        String place = "[" + " ".repeat(all.length() - count.length()) + count + "/" + all + "] ";
        List<Verdict> ofFeature = verdicts.computeIfAbsent(scenario.file().name(), name -> new ArrayList<>());
        ofFeature.add(played.verdict());
        if (eachScenario) {
            err.println(Text.line(place + played.verdict() + " " + scenario.id() + "  " + scenario.title()));
            if (played.verdict() != Verdict.PASS) {
                err.println(" ".repeat(place.length()) + Text.line(played.reason()));
            }
        } else if (ofFeature.size() == sizes.getOrDefault(scenario.file().name(), 0)) {
            err.println(place + Text.line(scenario.feature()) + ": "
                    + Counts.of(ofFeature).describe());
        }
    }
}
