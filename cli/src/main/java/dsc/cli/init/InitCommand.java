package dsc.cli.init;

import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.BenchFile;
import dsc.cli.command.Exit;
import dsc.protocol.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc init}. */
@Command(
        name = "init",
        description = {
            "Write a commented radio file and bench file to start from.",
            "If either is there already, nothing is written."
        },
        footer = {"", "Example:", "  dsc init lab --radio vhf-class-d"})
@SuppressWarnings("NullAway.Init")
public final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "Where radio.toml and bench.toml go (default: the working directory).")
    private Path folder = Path.of("");

    @Option(
            names = "--radio",
            paramLabel = "R",
            description = "The built-in radio or radio file to take the values from (default: ${DEFAULT-VALUE}).")
    private String like = RadioFile.DEFAULT;

    @Option(names = "--sdr", description = "The bench is one software-defined radio, and not a sound card.")
    private boolean sdr;

    @Override
    public Integer call() {
        String radioText = RadioFile.load(like).template();
        Path radio = folder.resolve("radio.toml");
        Path bench = folder.resolve("bench.toml");
        for (Path file : List.of(radio, bench)) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(file + " is there already, so nothing was written; name another folder");
            }
        }
        write(radio, radioText);
        write(bench, sdr ? BenchFile.sdrTemplate() : BenchFile.template());

        PrintWriter out = spec.commandLine().getOut();
        out.println("Wrote " + radio + " and " + bench + ". Next:");
        out.println("  1. Describe the radio in " + radio + ".");
        out.println("  2. Describe the wiring in " + bench
                + ". Nothing is transmitted until it declares a closed RF path.");
        String files = " --radio " + argument(radio) + " --bench " + argument(bench);
        out.println("  3. dsc bench check" + files);
        out.println("  4. dsc run" + files + " --plan survey");
        out.println("  5. dsc run" + files + " --plan approval --dry-run");
        return Exit.PASSED;
    }

    private void write(Path file, String text) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(
                    file + " cannot be written: " + (Files.isRegularFile(folder) ? folder + " is not a folder" : cause),
                    e);
        }
    }

    private static String argument(Path file) {
        return file.toString().contains(" ") ? "\"" + file + "\"" : file.toString();
    }
}
