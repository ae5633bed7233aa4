package dsc.cli.run;

import dsc.bench.control.Exhibit;
import dsc.bench.control.RunConsole;
import dsc.evidence.OperatorNote;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.evidence.report.Reports;
import dsc.steps.runner.FinishedScenario;
import dsc.steps.runner.Runner;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Plays what a run still lacks, writing each result as it ends, and then publishes the run. */
final class RunExecution {
    /** One breakdown may be a glitch. Going on after this many would only fill the record with ERRORs. */
    private static final int MOST_BREAKDOWNS_IN_A_ROW = 3;

    private final RunRequest job;
    private final OpenBench bench;
    private final RunWriter writer;
    private final PrintWriter out;
    private final PrintWriter err;
    private final RunConsole console;

    /** Why a scenario is being played again, by its id. */
    private final Map<String, String> reasons = new ConcurrentHashMap<>();

    private final Set<String> ended = ConcurrentHashMap.newKeySet();
    private int breakdowns;
    private boolean again;

    RunExecution(RunRequest job, OpenBench bench, RunWriter writer, PrintWriter out, PrintWriter err) {
        this.job = job;
        this.bench = bench;
        this.writer = writer;
        this.out = out;
        this.err = err;
        console = bench.console();
    }

    /** @param redo the reason for each scenario of the timetable that has a result already, by its id */
    void play(Timetable timetable, Map<String, String> redo, Interruption interruption) {
        if (writer.results().isEmpty()) {
            job.storeIn(writer);
        }
        reasons.putAll(redo);
        Progress progress = new Progress(err, job, timetable, console);
        // A real radio's result is on the disk before the next scenario begins.
        if (job.scope().simulated() && Runner.chained(timetable.order())) {
            try (ResultQueue queue = new ResultQueue()) {
                play(timetable, interruption, progress, queue);
            }
        } else {
            play(timetable, interruption, progress, Runnable::run);
        }
    }

    private void play(Timetable timetable, Interruption interruption, Progress progress, Executor storing) {
        do {
            again = false;
            Runner runner = bench.runner();
            interruption.stops(runner);
            progress.announceNext();
            runner.run(
                    timetable.order().stream()
                            .filter(scenario -> !ended.contains(scenario.id()))
                            .toList(),
                    played -> take(played, runner, progress, storing));
        } while (again);
    }

    /** Returns the exit code. */
    int publish() {
        RunFolder folder = writer.finish();
        ConsoleSummary summary = new ConsoleSummary(out, folder);
        summary.printResults();
        Reports.publish(folder).forEach(warning -> err.println("dsc: warning: " + Text.line(warning)));
        console.finished(folder.outcome().describe());
        summary.printVerdict();
        printRedosLeft(folder);
        return folder.outcome().exitCode();
    }

    /** These have a result, so --resume alone would pass them over. */
    private void printRedosLeft(RunFolder folder) {
        List<String> left = reasons.keySet().stream()
                .filter(id -> !ended.contains(id))
                .sorted()
                .toList();
        if (!left.isEmpty()) {
            out.println(Text.line("The run stopped before " + Text.count(left.size(), "scenario")
                    + " could be played again. For that, give --resume " + folder.dir() + " --redo \""
                    + String.join(" or ", left) + "\" and a --reason"));
        }
    }

    private void take(FinishedScenario played, Runner runner, Progress progress, Executor storing) {
        String id = played.scenario().id();
        storing.execute(() -> store(played));
        Optional<String> redo = console.takeRedo();
        progress.ended(played, redo.isPresent());
        if (!job.scope().simulated() && givesUp(played)) {
            err.println("Stopping, as the bench broke in " + breakdowns + " scenarios in a row");
            runner.stop();
        } else if (redo.isPresent()) {
            // A runner plays each scenario once, so a new one goes on from here.
            reasons.put(id, redo.get());
            again = true;
            runner.stop();
        } else {
            ended.add(id);
            if (played.verdict() != Verdict.NOT_APPLICABLE) {
                progress.announceNext();
            }
        }
    }

    private void store(FinishedScenario played) {
        FinishedScenario.Evidence evidence = played.evidence(writer.audio()::store);
        if (played.verdict() == Verdict.NOT_APPLICABLE) {
            writer.append(evidence.result(), evidence.attachments());
            return;
        }
        Map<String, byte[]> files = new HashMap<>(evidence.attachments());
        List<OperatorNote> notes = new ArrayList<>();
        for (Exhibit exhibit : console.takeExhibits()) {
            byte[] image = exhibit.image();
            String name = image == null ? null : OperatorNote.photoName(notes.size() + 1, image);
            if (image != null) {
                files.put(name, image);
            }
            notes.add(new OperatorNote(exhibit.text(), name));
        }
        String id = played.scenario().id();
        writer.append(evidence.result(), files, bench.startOf(id), reasons.getOrDefault(id, ""), notes);
    }

    private boolean givesUp(FinishedScenario played) {
        breakdowns = played.benchBroke() ? breakdowns + 1 : 0;
        return breakdowns >= MOST_BREAKDOWNS_IN_A_ROW;
    }
}
