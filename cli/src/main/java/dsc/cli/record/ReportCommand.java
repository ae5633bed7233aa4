package dsc.cli.record;

import dsc.cli.command.Exit;
import dsc.evidence.Text;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.report.CutOffCheck;
import dsc.evidence.report.Reports;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc report}. */
@Command(
        name = "report",
        description = {
            "Render a run's reports again from its record.",
            "A record that was changed is refused. The exit code is 0 once the reports are written, whatever the run's verdict."
        },
        footer = {"", "Example:", "  dsc report reports/nightly --allure"})
@SuppressWarnings("NullAway.Init")
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run folder.")
    private Path run;

    @Option(names = "--allure", description = "Also make Allure's own report, as one file that works offline.")
    private boolean allure;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Render into an unsigned copy of the run, and leave RUN as it is.")
    private @Nullable Path copy;

    @Override
    public Integer call() {
        RunFolder folder =
                copy == null ? RunFolder.open(run) : RunFolder.open(run).copyRecordTo(copy);
        if (CutOffCheck.is(folder)) {
            folder = CutOffCheck.close(folder);
            Hashes.seal(folder);
            spec.commandLine()
                    .getErr()
                    .println("dsc: warning: the check had not ended; " + (copy == null ? "its record" : "the copy")
                            + " is now closed, and marked as partial");
        }
        Reports.republish(folder, allure)
                .forEach(warning -> spec.commandLine().getErr().println("dsc: warning: " + Text.line(warning)));
        PrintWriter out = spec.commandLine().getOut();
        folder.outcome().summary().forEach(out::println);
        out.println("Report: " + folder.dir().resolve(RunLayout.HTML));
        if (allure) {
            out.println("Allure: " + folder.dir().resolve(RunLayout.ALLURE_HTML));
        }
        return Exit.PASSED;
    }
}
