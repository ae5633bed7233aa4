package dsc.cli.run;

import dsc.evidence.Text;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.evidence.report.Reports;
import dsc.steps.runner.FinishedScenario;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.io.PrintWriter;
import java.util.List;

/** Plays what a run still lacks, writing each result as it ends, and then publishes the run. */
final class RunExecution {
    /** One breakdown may be a glitch. Going on after this many would only fill the record with ERRORs. */
    private static final int MOST_BREAKDOWNS_IN_A_ROW = 3;

    private final RunRequest job;
    private final RunWriter writer;
    private final PrintWriter out;
    private final PrintWriter err;
    private int breakdowns;

    RunExecution(RunRequest job, RunWriter writer, PrintWriter out, PrintWriter err) {
        this.job = job;
        this.writer = writer;
        this.out = out;
        this.err = err;
    }

    void play(Runner runner, Interruption interruption) {
        if (writer.results().isEmpty()) {
            job.storeIn(writer);
        }
        List<Scenario> left = job.lacking(writer.results());
        Progress progress = new Progress(err, job, left);
        interruption.stops(runner);
        runner.run(left, played -> {
            FinishedScenario.Evidence evidence = played.evidence(writer.audio()::store);
            writer.append(evidence.result(), evidence.attachments());
            progress.ended(played);
            if (!job.scope().simulated() && givesUp(played)) {
                err.println("Stopping, as the bench broke in " + breakdowns + " scenarios in a row");
                runner.stop();
            }
        });
    }

    /** Returns the exit code. */
    int publish() {
        RunFolder folder = writer.finish();
        ConsoleSummary summary = new ConsoleSummary(out, folder);
        summary.printResults();
        Reports.publish(folder).forEach(warning -> err.println("dsc: warning: " + Text.line(warning)));
        summary.printVerdict();
        return folder.outcome().exitCode();
    }

    private boolean givesUp(FinishedScenario played) {
        breakdowns = played.benchBroke() ? breakdowns + 1 : 0;
        return breakdowns >= MOST_BREAKDOWNS_IN_A_ROW;
    }
}
