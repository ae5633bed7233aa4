package dsc.cli.decode;

import static dsc.protocol.text.Plain.count;

import dsc.bench.sound.LiveInput;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.cli.command.Exit;
import dsc.cli.input.FileNames;
import dsc.cli.input.InputOptions;
import dsc.cli.input.InputReader;
import dsc.cli.input.RecordedCall;
import dsc.cli.input.Recordings;
import dsc.cli.print.CallCsv;
import dsc.cli.print.CallJson;
import dsc.cli.print.CallText;
import dsc.cli.print.OutputFormat;
import dsc.modem.audio.AudioSource;
import dsc.protocol.Edition;
import dsc.protocol.InputException;
import java.io.PrintWriter;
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

/** {@code dsc decode}. */
@Command(
        name = "decode",
        description = "Print the calls in recordings, in a stream, or heard live on a sound card.",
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
    private static final int CARD_RATE = 48_000;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE|DIR|-",
            arity = "0..*",
            description = "WAV, FLAC, MP3, AIFF, AU or IQ files; folders of them; - for standard input.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print calls (default: text).")
    private OutputFormat format = OutputFormat.TEXT;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "Listen to this sound card until Ctrl-C: default, or a name from dsc list devices.")
    private @Nullable String device;

    @Option(
            names = "--channel",
            paramLabel = "left|right|both",
            description = "The sound card's channel (default: left).")
    private @Nullable Channel channel;

    @Mixin
    private InputOptions options;

    @Override
    public Integer call() {
        if (inputs.isEmpty() == (device == null)) {
            throw new InputException(
                    "name either files, folders or - for standard input, or a sound card with --device");
        }
        if (channel != null && device == null) {
            throw new InputException("--channel is for a sound card; in a file, every channel is searched");
        }
        PrintWriter err = spec.commandLine().getErr();
        if (format == OutputFormat.CSV) {
            spec.commandLine().getOut().println(CallCsv.line(CallCsv.header()));
        }
        if (device != null) {
            listen(device, err);
            return Exit.PASSED;
        }
        Recordings.Tally tally = Recordings.read(inputs, options, false, err, this::print);
        if (format == OutputFormat.TEXT) {
            err.println(count(tally.calls(), "call") + " in " + count(tally.files() - tally.unreadable(), "file")
                    + (tally.unreadable() == 0 ? "" : "; " + tally.unreadable() + " could not be read"));
        }
        return tally.unreadable() == 0 ? Exit.PASSED : Exit.BAD_INPUT;
    }

    private void listen(String card, PrintWriter err) {
        int rate = options.rate().map(Double::intValue).orElse(CARD_RATE);
        AudioSource source = new LiveInput(card, channel == null ? Channel.LEFT : channel, rate);
        err.println("listening to " + FileNames.printable(card) + "; Ctrl-C stops");
        new InputReader(options, false, card, this::print, text -> err.println("dsc: warning: " + text))
                .read(source, false);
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
