package dsc.cli.check;

import dsc.cli.command.OrderlyStop;
import dsc.cli.input.InputOptions;
import dsc.cli.input.LiveOptions;
import dsc.cli.input.Recordings;
import dsc.cli.print.OutputFormat;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.protocol.Symbols;
import dsc.protocol.check.EditionCheck;
import dsc.protocol.check.RuleCheck;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc check}. */
@Command(
        name = "check",
        description =
                "Judge the calls and stations in recordings or heard live, or one call given as symbols, against the standard.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  dsc check recordings --out reports/audit",
            "  dsc check recordings --edition any",
            "  dsc check --device default --out watch --laboratory \"Coast Radio Lab\"",
            "  dsc check alert.wav --direct --class D --format json",
            "  dsc check --band vhf \\",
            "      --symbols \"112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127\"",
            "",
            "Exit: 0 every call passed; 1 a call or a station failed; 2 wrong usage or",
            "unreadable input; 3 nothing failed, but a call was inconclusive or none was found."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CheckCommand implements Callable<Integer> {
    /** For the reports of a long watch. */
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE|DIR",
            arity = "0..*",
            description = "Audio or IQ recordings, or folders of them; - for standard input.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--symbols",
            paramLabel = "\"112 112 ... 127\"",
            description =
                    "Judge these symbols: the format specifier twice, the fields, one end of sequence. Needs --band.")
    private @Nullable String symbols;

    @Mixin
    private RuleOptions rules;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print verdicts (default: text).")
    private OutputFormat format = OutputFormat.TEXT;

    @Mixin
    private RecordOptions paperwork;

    @Mixin
    private LiveOptions live;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() {
        if (Stream.of(!inputs.isEmpty(), symbols != null, live.named())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new InputException(
                    "name either recordings and folders, a device to listen to, or a call with --symbols");
        }
        EditionCheck check = rules.check();
        VerdictPrinter printer = VerdictPrinter.of(format, spec.commandLine().getOut());
        return symbols == null ? checkRecordings(check, printer) : checkSymbols(symbols, check, printer);
    }

    private int checkSymbols(String text, EditionCheck check, VerdictPrinter printer) {
        Band band = input.band().orElseThrow(() -> new InputException("--symbols needs --band vhf or --band hf"));
        if (paperwork.folder != null) {
            throw new InputException("--out keeps the evidence of recordings, and cannot go with --symbols");
        }
        List<Integer> given = Symbols.parse(text);
        if (endsWithEcc(given)) {
            spec.commandLine()
                    .getErr()
                    .println("dsc: warning: the last symbol looks like the ECC, which --symbols leaves out");
        }
        List<@Nullable Integer> call = new ArrayList<>(given);
        CallVerdict verdict = new CallVerdict(check.judge(options -> RuleCheck.check(band, call, options)));
        printer.symbols(verdict);
        CheckTotals totals = new CheckTotals();
        totals.add(verdict);
        return totals.exitCode();
    }

    private static boolean endsWithEcc(List<Integer> symbols) {
        int last = symbols.size() - 1;
        return last > 2
                && Symbols.isEos(symbols.get(last - 1))
                && symbols.get(last) == Frame.ecc(symbols.subList(0, last));
    }

    private int checkRecordings(EditionCheck check, VerdictPrinter printer) {
        paperwork.settle(inputs, live.named());
        if (!isWatch()) {
            return checkUntil(() -> false, check, printer);
        }
        AtomicBoolean stopped = new AtomicBoolean();
        Runnable late =
                () -> spec.commandLine().getErr().println("dsc: the reports were not finished; dsc report makes them");
        try (OrderlyStop stop = new OrderlyStop(() -> stopped.set(true), PATIENCE, late)) {
            return stop.exitWith(checkUntil(stopped::get, check, printer));
        }
    }

    private boolean isWatch() {
        return live.named() || inputs.equals(List.of("-"));
    }

    private int checkUntil(BooleanSupplier stopped, EditionCheck check, VerdictPrinter printer) {
        CommandLine command = spec.commandLine();
        PrintWriter err = command.getErr();
        Path folder = paperwork.folder;
        try (LiveOptions.LiveDevice device = live.named() ? live.open(input, err) : null;
                CheckRecord record = folder == null
                        ? null
                        : new CheckRecord(
                                folder,
                                device == null ? inputs : List.of(device.name()),
                                check,
                                paperwork,
                                isWatch())) {
            CheckListener listener = new CheckListener(check, printer, paperwork, record, command, stopped);
            printer.begin();
            Recordings.Tally tally = device == null
                    ? Recordings.read(inputs, input, record != null, err, listener)
                    : Recordings.listen(device, input, record != null, err, listener);
            return listener.conclude(tally, format == OutputFormat.TEXT ? command.getOut() : err);
        }
    }
}
