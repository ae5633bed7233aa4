package dsc.cli.input;

import dsc.protocol.Band;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a recording holds, as a picocli mixin. */
public final class InputOptions {
    @Option(names = "--band", paramLabel = "vhf|hf", description = "Listen on this band only (default: detect it).")
    @Nullable
    Band band;

    @Option(names = "--iq", description = "The two channels of a WAV or FLAC file are I and Q.")
    boolean iq;

    @Option(
            names = "--raw",
            paramLabel = "TYPE",
            description = "The input has no header: u8, s16, s32 or f32 for mono audio; cu8, cs8, cs16 or cf32 for IQ."
                    + " A file named after its type, such as a.cu8, needs only --rate.")
    @Nullable
    RawFormat raw;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            converter = HertzConverter.class,
            description = "Samples a second of a sound card, or of input that has no header, such as 48000 or 2.4M.")
    @Nullable
    Double rate;

    @Option(
            names = "--offset",
            paramLabel = "HZ",
            converter = HertzConverter.class,
            description = "IQ: how far the DSC frequency is above the centre of the recording"
                    + " (default: every DSC frequency if the recording states its centre, otherwise 0).")
    @Nullable
    Double offsetHz;

    public Optional<Double> rate() {
        return Optional.ofNullable(rate);
    }

    /** The band that the user named, if any. */
    public Optional<Band> band() {
        return Optional.ofNullable(band);
    }
}
