package dsc.cli.record;

import dsc.evidence.Text;
import dsc.evidence.folder.Merger;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.report.Reports;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc merge}. */
@Command(
        name = "merge",
        description = {
            "Join the parts of a suite that was split with run --shard.",
            "The parts must have the same radio, firmware, suite and seed. The exit code is that of the whole run, which is unfinished if a part is missing."
        },
        footer = {"", "Example:", "  dsc merge part-1 part-2 part-3 --out reports/whole"})
@SuppressWarnings("NullAway.Init")
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "RUN", description = "The parts' run folders, in any order.")
    private List<Path> parts;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder for the whole run.")
    private Path target;

    @Override
    public Integer call() {
        Merger merger = new Merger(parts.stream().map(RunFolder::open).toList());
        RunFolder whole = merger.into(target);
        Reports.publish(whole)
                .forEach(warning -> spec.commandLine().getErr().println("dsc: warning: " + Text.line(warning)));
        PrintWriter out = spec.commandLine().getOut();
        merger.missingParts().forEach(part -> out.println("Part " + part + " is missing"));
        out.println(whole.outcome().describe());
        out.println("Report: " + whole.dir().resolve(RunLayout.HTML));
        return whole.outcome().exitCode();
    }
}
