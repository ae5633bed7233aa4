package dsc.cli.encode;

import static dsc.protocol.notation.Numbers.within;

import dsc.cli.input.HertzConverter;
import dsc.modem.Modulation;
import dsc.modem.audio.Audio;
import dsc.modem.iq.FmTransmitter;
import dsc.modem.iq.SsbTransmitter;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How encoded calls sound, rightly or wrongly, as a picocli mixin. */
final class SignalOptions {
    private static final int MAX_REPEATS = 100;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Send each call N times with no gap, and its expansion after the last.")
    int repeats = 1;

    @Option(names = "--gap", paramLabel = "S", description = "Seconds between the calls of a CSV (default: 1).")
    double gapS = 1;

    @Option(
            names = "--pad",
            paramLabel = "S",
            description = "Seconds before the first call and after the last (default: 0.1).")
    double padS = 0.1;

    @Option(names = "--level", paramLabel = "PEAK", description = "The peak, with full scale at 1 (default: 0.5).")
    double level = 0.5;

    @Option(
            names = "--ebn0",
            paramLabel = "DB",
            description = "Add white noise at this Eb/N0, and lower the level if the sum would clip.")
    @Nullable
    Double ebN0Db;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the noise (default: 1).")
    long seed = 1;

    @Option(names = "--tone-offset", paramLabel = "HZ", description = "Move both tones.")
    double toneOffsetHz;

    @Option(names = "--rate-error", paramLabel = "PPM", description = "Change the modulation rate.")
    double rateErrorPpm;

    @Option(names = "--tilt", paramLabel = "DB", description = "Put the B tone this far above the Y tone.")
    double tiltDb;

    @Option(names = "--invert", description = "Swap the tones, as the wrong sideband does.")
    boolean invert;

    @Option(names = "--index", paramLabel = "M", description = "VHF IQ: the modulation index (default: 2).")
    @Nullable
    Double index;

    @Option(names = "--no-pre-emphasis", description = "VHF IQ: plain FM, with the index that 1700 Hz would get.")
    boolean flat;

    @Option(names = "--carrier-error", paramLabel = "HZ", description = "IQ: put the transmitter off frequency.")
    double carrierErrorHz;

    @Option(
            names = "--offset",
            paramLabel = "HZ",
            converter = HertzConverter.class,
            description = "IQ: put the DSC frequency this far above the centre of the file.")
    double offsetHz;

    /** Refuses values that make no signal, and IQ options for a file that is not IQ. */
    void check(boolean iq) {
        within(repeats, 1, MAX_REPEATS, "--repeat");
        within(gapS, 0, 3600, "--gap");
        within(padS, 0, 3600, "--pad");
        within(level, 0.000001, 1, "--level");
        within(ebN0Db == null ? 0 : ebN0Db, -20, 120, "--ebn0");
        within(toneOffsetHz, -1250, 1250, "--tone-offset");
        within(rateErrorPpm, -100_000, 100_000, "--rate-error");
        within(tiltDb, -40, 40, "--tilt");
        within(index == null ? 1 : index, 0.1, 5, "--index");
        within(carrierErrorHz, -5000, 5000, "--carrier-error");
        if (!iq && (index != null || flat || carrierErrorHz != 0 || offsetHz != 0)) {
            throw new InputException(
                    "--index, --no-pre-emphasis, --carrier-error and --offset need IQ output: add --iq");
        }
    }

    Modulation modulation(Band band) {
        Modulation modulation = Modulation.of(band)
                .withOffset(toneOffsetHz)
                .withRateErrorPpm(rateErrorPpm)
                .withTiltDb(tiltDb);
        return invert ? modulation.inverted() : modulation;
    }

    /** The radio signal that carries this audio, which keeps its amplitude. */
    float[] transmit(Band band, Audio audio) {
        if (band == Band.HF) {
            return new SsbTransmitter(carrierErrorHz).transmit(audio).samples();
        }
        return new FmTransmitter(index == null ? FmTransmitter.NOMINAL.index() : index, !flat, carrierErrorHz)
                .transmit(audio, modulation(band).amplitude())
                .samples();
    }
}
