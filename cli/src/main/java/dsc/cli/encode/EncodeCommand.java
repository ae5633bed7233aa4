package dsc.cli.encode;

import dsc.cli.command.Exit;
import dsc.cli.input.FileNames;
import dsc.cli.input.HertzConverter;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.notation.CallField;
import dsc.protocol.text.Plain;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc encode}. */
@Command(
        name = "encode",
        description = "Write calls as audio or IQ: from symbols, from named fields, or from a CSV.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  dsc encode --band vhf --out alert.wav \\",
            "      --symbols \"112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127\"",
            "  dsc encode --band hf --from 440123456 --to 004400101 --tc1 test --out t.wav",
            "  dsc encode --band vhf --csv calls.csv --ebn0 10 --out calls.wav"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class EncodeCommand implements Callable<Integer> {
    private CommandSpec spec;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A .wav, .flac, .aiff or .au file; for IQ also .cu8, .cs8, .cs16, .cf32 or .sigmf-meta.")
    private String out;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            converter = HertzConverter.class,
            description = "Samples a second (default: 48000).")
    private double rate = 48_000;

    @Option(
            names = "--encoding",
            paramLabel = "TYPE",
            description = "Of a WAV: u8, s16, s24, s32 or f32 (default: s16).")
    private SignalFile.@Nullable Depth depth;

    @Option(names = "--iq", description = "Write the radio signal as a two-channel WAV: FM on VHF, SSB on MF/HF.")
    private boolean iq;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Calls, one a row, under headings named as the options from --symbols to --dots.")
    private @Nullable String csv;

    @Mixin
    private SignalOptions signal;

    @Override
    public Integer call() {
        SignalFile file = new SignalFile(out, rate, depth, iq);
        signal.check(file.isIq());
        List<EncodedCall> calls = calls();
        boolean channel70 = calls.stream().allMatch(call -> call.band() == Band.VHF);
        file.write(
                new Synthesiser(calls, signal, file.format()),
                channel70 ? OptionalDouble.of(FrequencyPlan.CHANNEL_70 - signal.offsetHz) : OptionalDouble.empty());
        PrintWriter results = spec.commandLine().getOut();
        calls.forEach(call -> call.describe().lines().forEach(results::println));
        spec.commandLine()
                .getErr()
                .println("wrote " + Plain.count(calls.size(), "call") + " to " + FileNames.printable(out));
        return Exit.PASSED;
    }

    private List<EncodedCall> calls() {
        Map<CallField, String> given = new EnumMap<>(CallField.class);
        for (CallOption option : CallOption.ALL) {
            OptionSpec matched = spec.commandLine().getParseResult().matchedOption(CallOption.name(option.field()));
            if (matched != null) {
                given.put(option.field(), matched.getValue());
            }
        }
        if (csv != null) {
            if (given.containsKey(CallField.SYMBOLS)) {
                throw new InputException("give either --symbols or --csv, not both");
            }
            PrintWriter err = spec.commandLine().getErr();
            return CallSheet.read(
                    FileNames.path(csv), given, text -> err.println("dsc: warning: " + FileNames.printable(text)));
        }
        return List.of(EncodedCall.of(new CallTexts(given, CallOption::name)));
    }

    /** Makes an option of each field, so that options and CSV columns cannot drift apart. */
    @Spec
    void addFieldOptions(CommandSpec command) {
        spec = command;
        for (CallOption option : CallOption.ALL) {
            String[] names =
                    option.field().names().stream().map(name -> "--" + name).toArray(String[]::new);
            command.addOption(OptionSpec.builder(names)
                    .type(String.class)
                    .paramLabel(option.label())
                    .description(option.help())
                    .build());
        }
    }
}
