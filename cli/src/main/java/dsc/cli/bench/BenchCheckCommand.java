package dsc.cli.bench;

import dsc.bench.checkup.BenchCheck;
import dsc.bench.checkup.BenchFinding;
import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.BenchFile;
import dsc.cli.command.Exit;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc bench check}. */
@Command(
        name = "check",
        description = {
            "Try the levels, clipping, dropped samples, latency and serial link, and say how to mend each.",
            "It sends the radio one test call, but only if the RF path is declared closed. It exits with 3 if anything"
                    + " needs mending."
        },
        footer = {"%nExample:", "  dsc bench check --bench bench.toml --radio radio.toml"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BenchCheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--bench", required = true, paramLabel = "FILE", description = "The bench file.")
    private Path bench;

    @Option(
            names = "--radio",
            paramLabel = "RADIO",
            description = "The radio to call: a radio file or a built-in name (default: ${DEFAULT-VALUE}).")
    private String radio = RadioFile.DEFAULT;

    private int toMend;

    @Override
    public Integer call() {
        new BenchCheck(BenchFile.read(bench), RadioFile.load(radio).description(), this::print)
                .run(spec.commandLine().getErr());
        spec.commandLine().getOut().println(toMend == 0 ? "Nothing to mend." : toMend + " to mend.");
        return toMend == 0 ? Exit.PASSED : Exit.UNDECIDED;
    }

    private void print(BenchFinding finding) {
        toMend += finding.status() == BenchFinding.Status.MEND ? 1 : 0;
        PrintWriter out = spec.commandLine().getOut();
        out.printf(Locale.ROOT, "%-8s %-16s %s%n", finding.status(), finding.item(), finding.observed());
        if (!finding.remedy().isEmpty()) {
            out.printf(Locale.ROOT, "%25s -> %s%n", "", finding.remedy());
        }
    }
}
