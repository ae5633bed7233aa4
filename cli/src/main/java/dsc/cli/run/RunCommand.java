package dsc.cli.run;

import dsc.bench.io.BenchException;
import dsc.bench.wiring.BenchFile;
import dsc.cli.command.Exit;
import dsc.evidence.RecordWriteException;
import dsc.evidence.Text;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.evidence.report.Reports;
import dsc.protocol.InputException;
import dsc.steps.runner.suite.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
            "  dsc run --radio radio.toml --bench bench.toml --plan approval",
            "  dsc run --resume reports/night --redo DSC-POS-009 --reason \"mistyped the longitude\""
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

    @Mixin
    private RedoOptions redo;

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
        Map<String, String> reasons = redo.reasons(job, earlier);
        List<Scenario> left = job.lacking(earlier == null ? List.of() : earlier.results(), reasons.keySet());
        if (dryRun) {
            Optional.ofNullable(job.bench())
                    .flatMap(BenchFile::refusal)
                    .ifPresent(cause -> err.println("dsc: warning: the run itself will be refused: " + cause));
            return new DryRun(job, left, out).print();
        }
        Timetable timetable = Timetable.forRun(job, left);
        try (Interruption interruption = new Interruption(err)) {
            return interruption.exitWith(run(job, timetable, reasons, interruption));
        } catch (BenchException | RecordWriteException e) {
            out.println("ERROR: " + Text.line(String.valueOf(e.getMessage())));
            return Exit.UNDECIDED;
        }
    }

    private int run(RunRequest job, Timetable timetable, Map<String, String> reasons, Interruption interruption) {
        PrintWriter err = spec.commandLine().getErr();
        // The bench comes first: one that cannot be opened leaves no folder in the way of the next try.
        try (OpenBench bench = new OpenBench(job, err);
                RunWriter writer = resume == null ? job.create(target) : RunWriter.resume(resume, job.start())) {
            RunExecution execution =
                    new RunExecution(job, bench, writer, spec.commandLine().getOut(), err);
            execution.play(timetable, reasons, interruption);
            return execution.publish();
        }
    }
}
