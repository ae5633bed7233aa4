package dsc.bench.sdr.driver;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How a software-defined radio is used. Text that is not given is empty.
 *
 * @param library the file of SoapySDR, where the system would not find it
 * @param modules a further folder of SoapySDR's modules
 * @param gateDbfs a signal whose power stays below this is silence
 * @param levelDbfs the amplitude of an ordinary call as it is sent
 * @param bufferS how long before its time a signal is handed to the device
 * @param clockPpm how fast the reference runs; tuning is corrected by this much
 */
public record SdrSettings(
        DeviceAddress device,
        String library,
        String modules,
        int sampleRate,
        String clockSource,
        String streamArguments,
        Side receive,
        Side transmit,
        double gateDbfs,
        double levelDbfs,
        double bufferS,
        double clockPpm)
        implements Serializable {
    public static final double GATE_DBFS = -50;
    public static final double LEVEL_DBFS = -12;
    public static final int BUFFER_MS = 800;

    /** Far enough from the channel for any radio's filter, and for the notch that cancels a receiver's DC. */
    private static final double OFF_CENTRE_HZ = 100_000;

    /** @param gainDb null for the middle of the device's range */
    public record Side(@Nullable Double gainDb, String antenna) implements Serializable {}

    /** The defaults, for listening. */
    public static SdrSettings of(DeviceAddress device, @Nullable Double gainDb) {
        return new SdrSettings(
                device,
                "",
                "",
                device.usualRate(),
                "",
                "",
                new Side(gainDb, ""),
                new Side(null, ""),
                GATE_DBFS,
                LEVEL_DBFS,
                BUFFER_MS / 1000.0,
                0);
    }

    /** With the reference taken as right, to measure how wrong it is. */
    public SdrSettings uncorrected() {
        return new SdrSettings(
                device,
                library,
                modules,
                sampleRate,
                clockSource,
                streamArguments,
                receive,
                transmit,
                gateDbfs,
                levelDbfs,
                bufferS,
                0);
    }

    /** How far below the channel the oscillators stand. Their leak and image then lie away from channel 16, above it. */
    public double offCentreHz() {
        return Math.min(OFF_CENTRE_HZ, sampleRate / 4.0);
    }

    /** As a mean square. */
    public double gatePower() {
        return Math.pow(10, gateDbfs / 10);
    }
}
