package dsc.cli;

import dsc.protocol.InputException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(name = "dsc", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT)
public final class Dsc {
    private static final List<String> COMMANDS = List.of(
            "run.RunCommand",
            "audio.DecodeCommand",
            "check.CheckCommand",
            "audio.EncodeCommand",
            "list.ListCommand",
            "init.InitCommand",
            "bench.BenchCommand",
            "bench.SimulateCommand",
            "record.ReportCommand",
            "record.CompareCommand",
            "record.VerifyCommand",
            "record.MergeCommand",
            "record.SignCommand",
            "benchmark.BenchmarkCommand");

    private Dsc() {}

    public static void main(String[] args) {
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Dsc());
        for (String name : COMMANDS) {
            try {
                line.addSubcommand(Class.forName("dsc.cli." + name));
            } catch (ClassNotFoundException e) {
                continue;
            }
        }
        line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        line.setExecutionExceptionHandler((e, command, parsed) -> {
            err.println("dsc: " + (e instanceof InputException ? e.getMessage() : e));
            return e instanceof InputException ? Exit.BAD_INPUT : Exit.UNDECIDED;
        });
        int code = line.execute(args);
        out.flush();
        err.flush();
        return code;
    }
}
