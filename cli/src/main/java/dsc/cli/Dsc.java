package dsc.cli;

import dsc.bench.io.BenchException;
import dsc.cli.bench.BenchCommand;
import dsc.cli.bench.SimulateCommand;
import dsc.cli.benchmark.BenchmarkCommand;
import dsc.cli.check.CheckCommand;
import dsc.cli.command.Exit;
import dsc.cli.decode.DecodeCommand;
import dsc.cli.decode.DecoderWarmUp;
import dsc.cli.encode.EncodeCommand;
import dsc.cli.init.InitCommand;
import dsc.cli.input.FileNames;
import dsc.cli.list.ListCommand;
import dsc.cli.record.CompareCommand;
import dsc.cli.record.MergeCommand;
import dsc.cli.record.ReportCommand;
import dsc.cli.record.SignCommand;
import dsc.cli.record.VerifyCommand;
import dsc.cli.run.RunCommand;
import dsc.cli.run.SoakCommand;
import dsc.evidence.RecordWriteException;
import dsc.evidence.RunFolderException;
import dsc.protocol.InputException;
import dsc.steps.runner.Harness;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete.GenerateCompletion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The entry point. */
@Command(
        name = "dsc",
        description = "Conformance tests for marine Digital Selective Calling radios.",
        footer = {"%nExample:", "  dsc run --radio mfhf-class-a"},
        versionProvider = Dsc.Version.class,
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class Dsc {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SoakCommand.class,
            DecodeCommand.class,
            CheckCommand.class,
            EncodeCommand.class,
            ListCommand.class,
            InitCommand.class,
            BenchCommand.class,
            SimulateCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            VerifyCommand.class,
            MergeCommand.class,
            SignCommand.class,
            BenchmarkCommand.class);

    private Dsc() {}

    public static void main(String[] args) {
        if (args.length > 0 && List.of("decode", "check").contains(args[0])) {
            DecoderWarmUp.start();
        }
        System.exit(execute(
                new PrintWriter(System.out, true, ConsoleCharset.of("stdout")),
                new PrintWriter(System.err, true, ConsoleCharset.of("stderr")),
                FileNames.restore(args)));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, FileNames::path)
                    .setParameterExceptionHandler((e, given) -> wrongUsage(e, err))
                    .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("dsc: out of memory; give Java a larger heap, as with DSC_JAVA_OPTS=-Xmx1g");
            return Exit.UNDECIDED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading every command's options takes longer than decoding a short file, so only the one named is read. */
    private static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Dsc());
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return line.addSubcommand(command);
            }
        }
        COMMANDS.forEach(line::addSubcommand);
        CommandLine help = new CommandLine(new CommandLine.HelpCommand());
        help.getCommandSpec().usageMessage().hidden(true);
        line.addSubcommand(help);
        CommandLine completion = new CommandLine(new GenerateCompletion());
        completion.getCommandSpec().usageMessage().hidden(true);
        return line.addSubcommand(completion);
    }

    private static int wrongUsage(ParameterException e, PrintWriter err) {
        CommandLine command = e.getCommandLine();
        err.println("dsc: " + inPlainWords(e));
        if (command.getParent() == null
                && e.getMessage() != null
                && e.getMessage().startsWith("Missing required")) {
            command.usage(err);
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Exit.BAD_INPUT;
    }

    /** The parser's own messages name Java's types, and list the choices in capitals. */
    private static String inPlainWords(ParameterException e) {
        ArgSpec argument = e.getArgSpec();
        String message = String.valueOf(e.getMessage());
        // For an option that takes a list, the auxiliary type is that of an element.
        if (argument == null || !argument.auxiliaryTypes()[0].isEnum() || !message.startsWith("Invalid value")) {
            return message.replaceFirst("is not (an int|a long)$", "is not a whole number in range")
                    .replaceFirst("is not a double$", "is not a number");
        }
        String choices = Stream.of(argument.auxiliaryTypes()[0].getEnumConstants())
                .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        String name = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
        return name + " is one of " + choices + ", but got \"" + e.getValue() + "\"";
    }

    private static int failed(Exception e, PrintWriter err) {
        boolean badInput = e instanceof InputException || e instanceof RunFolderException;
        boolean foreseen = badInput || e instanceof BenchException || e instanceof RecordWriteException;
        Throwable cause = e instanceof UncheckedIOException io ? io.getCause() : e;
        err.println("dsc: " + (foreseen ? e.getMessage() : "could not finish: " + cause));
        return badInput ? Exit.BAD_INPUT : Exit.UNDECIDED;
    }

    /** Gives {@code --version} its text. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"dsc " + Harness.version()};
        }
    }
}
