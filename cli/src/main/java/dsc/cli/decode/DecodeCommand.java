package dsc.cli.decode;

import static dsc.protocol.text.Plain.count;

import dsc.cli.command.Exit;
import dsc.cli.input.InputOptions;
import dsc.cli.input.InputReader;
import dsc.cli.input.LiveOptions;
import dsc.cli.input.RecordedCall;
import dsc.cli.input.Recordings;
import dsc.cli.print.CallCsv;
import dsc.cli.print.CallJson;
import dsc.cli.print.CallText;
import dsc.cli.print.OutputFormat;
import dsc.protocol.Edition;
import dsc.protocol.InputException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc decode}. */
@Command(
        name = "decode",
        description = "Print the calls in recordings, in a stream, or heard live on a sound card or an SDR.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  dsc decode alert.wav",
            "  dsc decode recordings --band vhf --format json",
            "  dsc decode capture.cu8 --rate 2.4M --offset 250k",
            "  sox alert.wav -t s16 -r 22050 - | dsc decode - --rate 22050"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DecodeCommand implements Callable<Integer> {
    private static final Edition EDITION = Edition.DEFAULT;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE|DIR|-",
            arity = "0..*",
            description = "WAV, FLAC, MP3, AIFF, AU or IQ files; folders of them; - for standard input.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print calls (default: text).")
    private OutputFormat format = OutputFormat.TEXT;

    @Mixin
    private LiveOptions live;

    @Mixin
    private InputOptions options;

    @Override
    public Integer call() {
        if (inputs.isEmpty() == !live.named()) {
            throw new InputException(
                    "name either files, folders or - for standard input, or a sound card with --device, or an SDR with --sdr");
        }
        PrintWriter err = spec.commandLine().getErr();
        if (format == OutputFormat.CSV) {
            spec.commandLine().getOut().println(CallCsv.line(CallCsv.header()));
        }
        if (live.named()) {
            try (LiveOptions.LiveDevice device = live.open(options, err)) {
                device.reading()
                        .accept(new InputReader(
                                options,
                                false,
                                device.name(),
                                this::print,
                                text -> err.println("dsc: warning: " + text)));
            }
            return Exit.PASSED;
        }
        Recordings.Tally tally = Recordings.read(inputs, options, false, err, this::print);
        if (format == OutputFormat.TEXT) {
            err.println(count(tally.calls(), "call") + " in " + count(tally.files() - tally.unreadable(), "file")
                    + (tally.unreadable() == 0 ? "" : "; " + tally.unreadable() + " could not be read"));
        }
        return tally.unreadable() == 0 ? Exit.PASSED : Exit.BAD_INPUT;
    }

    private void print(RecordedCall heard) {
        PrintWriter out = spec.commandLine().getOut();
        switch (format) {
            case JSON -> out.println(CallJson.line(CallJson.of(heard, EDITION)));
            case CSV -> out.println(CallCsv.line(CallCsv.cells(heard, EDITION)));
            case TEXT -> {
                out.println(CallText.place(heard) + ": " + CallText.summary(heard, EDITION));
                CallText.details(heard).forEach(out::println);
            }
        }
        if (out.checkError()) {
            throw new InputException("the results cannot be written: standard output is closed or full");
        }
    }
}
