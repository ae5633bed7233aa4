package dsc.cli.run;

import dsc.bench.radio.RadioFile;
import dsc.cli.command.Exit;
import dsc.cli.command.NewProcess;
import dsc.evidence.Outcome;
import dsc.evidence.folder.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc benchmark suite}. */
@Command(
        name = "suite",
        description = "Time each built-in radio's whole suite with its reports, as a new process with a 512 MB heap.",
        footer = {"", "Example:", "  dsc benchmark suite vhf-class-a mfhf-class-a"})
@SuppressWarnings("NullAway.Init")
public final class SuiteBenchmark implements Callable<Integer> {
    /** As the launchers start a run. */
    private static final List<String> JAVA_OPTIONS = List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private static final long POLL_MS = 50;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RADIO", description = "Built-in radios or radio files. Default: every built-in radio.")
    private List<String> radios = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        radios.forEach(RadioFile::load);
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "%-20s %7s %7s %7s %8s  %s%n",
                "radio",
                "results",
                "wall s",
                "CPU s",
                "disk MB",
                "verdict");
        int code = Exit.PASSED;
        for (String radio : radios.isEmpty() ? RadioFile.BUILT_IN : radios) {
            Path dir = Files.createTempDirectory("dsc-benchmark");
            try {
                code = Math.max(code, measure(radio, dir, out));
            } finally {
                PathUtils.delete(dir);
            }
        }
        return code;
    }

    private static int measure(String radio, Path dir, PrintWriter out) throws IOException, InterruptedException {
        List<String> command = NewProcess.command(JAVA_OPTIONS, "run", "--radio", radio, "--out", dir.toString());
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Duration cpu = Duration.ZERO;
        while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
            // The system forgets a process's times when it ends.
            cpu = process.info().totalCpuDuration().orElse(cpu);
        }
        double wallS = (System.nanoTime() - start) / 1e9;
        long bytes = PathUtils.sizeOf(dir);
        Outcome outcome = RunFolder.open(dir).outcome();
        out.printf(
                Locale.ROOT,
                "%-20s %7d %7.1f %7.1f %8.0f  %s%n",
                radio,
                outcome.counts().total() + outcome.advisory().total(),
                wallS,
                cpu.toMillis() / 1e3,
                bytes / 1e6,
                outcome.verdict());
        return process.exitValue();
    }
}
