package dsc.cli.check;

import dsc.cli.command.Exit;
import dsc.cli.input.FileNames;
import dsc.cli.input.InputOptions;
import dsc.cli.input.RecordedCall;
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
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc check}. */
@Command(
        name = "check",
        description = "Judge each call in recordings, or one call given as symbols, against the standard.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  dsc check recordings --out reports/audit",
            "  dsc check recordings --edition any",
            "  dsc check alert.wav --direct --class D --format json",
            "  dsc check --band vhf \\",
            "      --symbols \"112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127\"",
            "",
            "Exit: 0 every call passed; 1 a call failed; 2 wrong usage or unreadable input;",
            "3 no call failed, but one was inconclusive or none was found."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CheckCommand implements Callable<Integer> {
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

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write a run folder, with reports and each call's audio.")
    private @Nullable Path folder;

    @Mixin
    private InputOptions input;

    private final CheckTotals totals = new CheckTotals();

    @Override
    public Integer call() {
        if (inputs.isEmpty() == (symbols == null)) {
            throw new InputException("name either recordings and folders, or a call with --symbols");
        }
        EditionCheck check = rules.check();
        VerdictPrinter printer = VerdictPrinter.of(format, spec.commandLine().getOut());
        return symbols == null ? checkRecordings(check, printer) : checkSymbols(symbols, check, printer);
    }

    private int checkSymbols(String text, EditionCheck check, VerdictPrinter printer) {
        Band band = input.band().orElseThrow(() -> new InputException("--symbols needs --band vhf or --band hf"));
        if (folder != null) {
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
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        RecordingJudge judge = new RecordingJudge(check);
        try (CheckRecord record = folder == null ? null : new CheckRecord(folder, inputs, check)) {
            printer.begin();
            Recordings.Tally tally = Recordings.read(inputs, input, record != null, err, new Recordings.Listener() {
                @Override
                public void call(RecordedCall heard) {
                    CallVerdict verdict = judge.judge(heard);
                    totals.add(verdict);
                    printer.call(heard, verdict);
                    if (out.checkError()) {
                        throw new InputException("the verdicts cannot be written: standard output is closed or full");
                    }
                    if (record != null) {
                        record.add(heard, verdict);
                    }
                }

                @Override
                public void unreadable(String file, String message) {
                    if (record != null) {
                        record.unreadable(file, message);
                    }
                }

                @Override
                public void withoutCall(String file) {
                    err.println("dsc: warning: " + FileNames.printable(file) + ": no call was found in it");
                }
            });
            totals.print(format == OutputFormat.TEXT ? out : err, tally);
            if (record != null) {
                record.publish(err);
            }
            return tally.unreadable() > 0 ? Exit.BAD_INPUT : totals.exitCode();
        }
    }
}
