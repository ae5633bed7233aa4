package dsc.cli.record;

import dsc.cli.command.Exit;
import dsc.evidence.RecordWriteException;
import dsc.evidence.compare.RunComparison;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.report.HtmlTemplates;
import dsc.protocol.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc compare}. */
@Command(
        name = "compare",
        description = {
            "Show what changed between two runs.",
            "Lists new failures, fixes, results that are no longer judged and measurements that drift towards a limit. Exits 1 only when something got worse."
        },
        footer = {"", "Example:", "  dsc compare reports/release reports/nightly --html changes.html"})
@SuppressWarnings("NullAway.Init")
public final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier run: its folder, or its run.json.")
    private Path before;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later run.")
    private Path after;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write the comparison as a page.")
    private @Nullable Path html;

    @Option(
            names = "--fail-on-drift",
            description = "Count a measurement that drifts as a regression, though it passes.")
    private boolean failOnDrift;

    @Override
    public Integer call() {
        RunFolder old = RunFolder.open(before);
        RunFolder now = RunFolder.open(after);
        RunComparison comparison = RunComparison.of(old, now, failOnDrift);
        if (html != null) {
            write(html, comparison, List.of(old, now));
        }
        comparison.lines().forEach(spec.commandLine().getOut()::println);
        return comparison.regressions() > 0 ? Exit.FAILED : Exit.PASSED;
    }

    private static void write(Path page, RunComparison comparison, List<RunFolder> runs) {
        Path file = page.toAbsolutePath().normalize();
        for (RunFolder run : runs) {
            if (run.isSealed() && file.startsWith(run.dir().toAbsolutePath().normalize())) {
                throw new InputException(page + ": inside a run folder, which would then no longer verify");
            }
        }
        try {
            Files.createDirectories(file.resolveSibling(""));
            Files.write(file, HtmlTemplates.of(comparison));
        } catch (IOException e) {
            throw new InputException(page + ": cannot be written: " + RecordWriteException.explain(e));
        }
    }
}
