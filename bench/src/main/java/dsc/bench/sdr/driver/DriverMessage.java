package dsc.bench.sdr.driver;

import dsc.modem.iq.Downconverter;
import dsc.protocol.Band;
import java.io.Serializable;
import java.util.List;

/** What the harness and the driver's process tell each other. Both are this release, so nothing here is a stored format. */
public sealed interface DriverMessage extends Serializable {
    /** The rate of the channel's samples between the processes, which is also the link's. */
    static int channelRate(Band band) {
        return band == Band.VHF ? 48_000 : 12_000;
    }

    /** From a device's samples to the channel's: 25 kHz on VHF, and a sideband on MF/HF. */
    static Downconverter channelFilter(Band band, double deviceRate) {
        return band == Band.VHF
                ? new Downconverter(deviceRate, channelRate(band), 13_500, 18_500)
                : new Downconverter(deviceRate, channelRate(band), 1300, 1700);
    }

    /** Opens the device and listens. The transmitter is not touched unless it is asked for. */
    record Open(SdrSettings settings, long hertz, boolean transmitter) implements DriverMessage {}

    /** Opens the device only to turn its transmitter down, after a process that died could not. */
    record Silence(SdrSettings settings) implements DriverMessage {}

    /** Asks for the devices on USB. */
    record Find() implements DriverMessage {}

    /** Several frequencies are scanned. */
    record Tune(List<Long> hertz) implements DriverMessage {}

    /** @param atSample where it belongs among the received samples of the channel */
    @SuppressWarnings("ArrayRecordComponent") // Samples are too many to box or copy.
    record Send(long atSample, long hertz, float[] iq, boolean first, boolean last) implements DriverMessage {}

    record Opened(boolean duplex, boolean timestamps) implements DriverMessage {}

    record Found(List<Device> devices) implements DriverMessage {
        public record Device(String address, String label) implements Serializable {}
    }

    /**
     * One tick of the channel.
     *
     * @param hertz 0 while the receiver retunes or is switched off, when the samples are zeros
     * @param ageS how long ago it ended
     * @param whole every sample before the read that ended it is accounted for
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Received(long tick, long hertz, float[] iq, double ageS, boolean whole) implements DriverMessage {
        /** The mean square. */
        public double power() {
            double sum = 0;
            for (float part : iq) {
                sum += (double) part * part;
            }
            return 2 * sum / iq.length;
        }
    }

    /** @param passing it spoils only the scenario that it fell in */
    record Trouble(String cause, boolean passing) implements DriverMessage {}
}
