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
            "Join runs of one radio: shards, a day and a night, or the work of several benches.",
            "They must have the same radio, firmware, suite and seed. Where two have played one scenario, both attempts are kept. The exit code is that of the whole run."
        },
        footer = {"", "Example:", "  dsc merge day night --out reports/whole"})
@SuppressWarnings("NullAway.Init")
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "RUN", description = "The run folders, in any order.")
    private List<Path> parts;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder for the whole run.")
    private Path target;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why a later verdict counts over an earlier FAIL. Without it the FAIL stands.")
    private String reason = "";

    @Override
    public Integer call() {
        Merger merger = new Merger(parts.stream().map(RunFolder::open).toList(), reason.strip());
        RunFolder whole = merger.into(target);
        Reports.publish(whole)
                .forEach(warning -> spec.commandLine().getErr().println("dsc: warning: " + Text.line(warning)));
        PrintWriter out = spec.commandLine().getOut();
        merger.missingParts().forEach(part -> out.println("Part " + part + " is missing"));
        merger.failuresKept()
                .forEach(id -> out.println(Text.line(id)
                        + " failed, and passed in a later run. The FAIL stands unless --reason says why not"));
        whole.outcome().summary().forEach(out::println);
        out.println("Report: " + whole.dir().resolve(RunLayout.HTML));
        return whole.outcome().exitCode();
    }
}
