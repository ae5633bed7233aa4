package dsc.cli.run;

import dsc.bench.io.BenchException;
import dsc.cli.command.Exit;
import dsc.evidence.RecordWriteException;
import dsc.evidence.Text;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.evidence.report.Reports;
import dsc.protocol.InputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc run}. */
@Command(
        name = "run",
        sortOptions = false,
        description = {
            "Run the conformance suite on a radio, and write the evidence and the reports.",
            "Exits with 0 if the radio passed, 1 on a FAIL, 2 on wrong input, and 3 if the run decides neither."
        },
        footer = {
            "",
            "Examples:",
            "  dsc run",
            "  dsc run --radio mfhf-class-a --fault wrong-ecc --tags DSC-ALERT",
            "  dsc run --radio radio.toml --bench bench.toml --tags \"not @long\""
        })
@SuppressWarnings("NullAway.Init")
public final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RunOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty folder for the run. Default: a new one under reports/.")
    private @Nullable Path target;

    @Option(
            names = "--resume",
            paramLabel = "DIR",
            description = "Finish the run in this folder, keeping the results it has.")
    private @Nullable Path resume;

    @Option(
            names = "--dry-run",
            description = "Show the plan, its time and its operator actions. Opens no hardware and writes nothing.")
    private boolean dryRun;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (resume != null
                && target != null
                && !resume.toAbsolutePath()
                        .normalize()
                        .equals(target.toAbsolutePath().normalize())) {
            throw new InputException("--resume adds to the folder that it names, so --out cannot name another");
        }
        if (!dryRun) {
            Reports.warmUp();
        }
        RunFolder earlier = resume == null ? null : RunFolder.open(resume);
        RunRequest job = RunRequest.of(options, earlier, warning -> err.println("dsc: warning: " + Text.line(warning)));
        if (earlier != null) {
            job.requireSameAs(earlier);
        }
        if (dryRun) {
            return new DryRun(job).print(job.lacking(earlier == null ? List.of() : earlier.results()), out);
        }
        if (!job.scope().simulated() && !job.scope().changedFeatures().isEmpty()) {
            new DryRun(job).requirePlayable(job.plan().scenarios());
        }
        try (Interruption interruption = new Interruption(err)) {
            return interruption.exitWith(run(job, interruption, out, err));
        } catch (BenchException | RecordWriteException e) {
            out.println("ERROR: " + Text.line(String.valueOf(e.getMessage())));
            return Exit.UNDECIDED;
        }
    }

    private int run(RunRequest job, Interruption interruption, PrintWriter out, PrintWriter err) {
        // The bench comes first: one that cannot be opened leaves no folder in the way of the next try.
        try (OpenBench bench = new OpenBench(job, err);
                RunWriter writer = resume == null ? job.create(target) : RunWriter.resume(resume, job.start())) {
            RunExecution execution = new RunExecution(job, writer, out, err);
            execution.play(bench.runner(), interruption);
            return execution.publish();
        }
    }
}
