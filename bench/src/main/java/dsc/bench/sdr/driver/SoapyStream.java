package dsc.bench.sdr.driver;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.link.RadioLink;
import dsc.protocol.text.Plain;
import java.util.Objects;
import java.util.OptionalLong;

/** One direction of a device. A module may accept a setting and ignore it, so each is read back. */
final class SoapyStream {
    /** Short, as one module sleeps for the whole of it before it looks again. */
    private static final NativeLong WAIT_US = new NativeLong(2000);

    private static final NativeLong NO_WAIT = new NativeLong(0);
    /** A synthesiser has steps. What it misses by is taken out digitally. */
    private static final double TUNING_STEP_HZ = 1000;

    private static final double GAIN_STEP_DB = 3;
    private static final double RATE_STEP = 1e-4;

    private final SoapyApi api;
    private final Pointer device;
    private final int direction;
    private final SdrSettings settings;
    private final double rate;
    private final double leastGainDb;
    private final double gainDb;
    private final Pointer stream;
    private final int most;
    private final Memory buffer;
    private final Memory buffers = new Memory(Native.POINTER_SIZE);
    private final IntByReference flags = new IntByReference();
    private final LongByReference timeNs = new LongByReference();
    private boolean active;

    SoapyStream(SoapyApi api, Pointer device, int direction, SdrSettings settings, SdrSettings.Side side) {
        this.api = api;
        this.device = device;
        this.direction = direction;
        this.settings = settings;
        SoapyApi.Range range = api.getGainRange(device, direction, 0);
        leastGainDb = range.minimum;
        gainDb = Objects.requireNonNullElse(side.gainDb(), (range.minimum + range.maximum) / 2);
        if (direction == SoapyApi.TX) {
            mute();
        }
        require(api.setSampleRate(device, direction, 0, settings.sampleRate()), "set its rate");
        rate = api.getSampleRate(device, direction, 0);
        readBack("sample rate", settings.sampleRate(), rate, RATE_STEP * rate, "choose another sdr.sample_rate");
        if (!side.antenna().isEmpty()
                && (api.setAntenna(device, direction, 0, side.antenna()) != 0
                        || !side.antenna().equals(api.getAntenna(device, direction, 0)))) {
            throw new BenchException(name() + " did not take the antenna \"" + side.antenna() + "\"; check its name");
        }
        if (direction == SoapyApi.RX) {
            fixGain();
        }
        most = (int) (rate / RadioLink.TICKS_PER_SECOND);
        buffer = new Memory(2L * Float.BYTES * most);
        buffers.setPointer(0, buffer);
        stream = setUp();
    }

    /** By the device's own reference. */
    double rate() {
        return rate;
    }

    /** Tunes below a channel, and tells where the channel then lies in the stream. */
    double tune(long hertz, double offCentreHz) {
        double wanted = Math.rint(hertz - offCentreHz);
        require(api.setFrequency(device, direction, 0, wanted, new SoapyApi.Arguments()), "tune");
        double tuned = api.getFrequency(device, direction, 0);
        readBack("frequency in Hz", wanted, tuned, TUNING_STEP_HZ, "see that it covers the radio's band");
        return hertz / (1 + settings.clockPpm() * 1e-6) - tuned;
    }

    void unmute() {
        gain(gainDb);
    }

    /** Zeros are not silence: the oscillator leaks, by less at the lowest gain. */
    void mute() {
        gain(leastGainDb);
    }

    synchronized void activate() {
        active = true;
        require(api.activateStream(device, stream, 0, 0, 0), "start");
    }

    synchronized void deactivate() {
        if (active) {
            active = false;
            api.deactivateStream(device, stream, 0, 0);
        }
    }

    /** Up to a tick; nothing if none has come. A loss that the module reports is thrown as a {@link Glitch}. */
    float[] read() {
        flags.setValue(0);
        int count = api.readStream(device, stream, buffers, most, flags, timeNs, WAIT_US);
        if (count == SoapyApi.OVERFLOW || count == SoapyApi.CORRUPTION) {
            throw new Glitch(
                    "the SDR dropped samples: its receiver overflowed; close other programs, or lower sdr.sample_rate");
        }
        require(count == SoapyApi.TIMEOUT ? 0 : Math.min(count, 0), "receive");
        return count <= 0 ? new float[0] : buffer.getFloatArray(0, 2 * Math.min(count, most));
    }

    /** When the first sample of the last read was taken, if the module said. */
    OptionalLong readAtNs() {
        return (flags.getValue() & SoapyApi.HAS_TIME) == 0 ? OptionalLong.empty() : OptionalLong.of(timeNs.getValue());
    }

    /** Writes from a sample on, and tells how many the device took. */
    int write(float[] iq, int from, OptionalLong atNs, boolean last) {
        int count = Math.min(most, iq.length / 2 - from);
        buffer.write(0, iq, 2 * from, 2 * count);
        boolean ends = last && from + count == iq.length / 2;
        flags.setValue((atNs.isPresent() ? SoapyApi.HAS_TIME : 0) | (ends ? SoapyApi.END_BURST : 0));
        int taken = api.writeStream(device, stream, buffers, count, flags, atNs.orElse(0), WAIT_US);
        throwMishap(taken);
        require(taken == SoapyApi.TIMEOUT ? 0 : Math.min(taken, 0), "transmit");
        return Math.max(0, taken);
    }

    /** A late burst is written without complaint, and shows only here. */
    void checkStatus() {
        throwMishap(api.readStreamStatus(device, stream, new LongByReference(), flags, timeNs, NO_WAIT));
    }

    /** Never throws, so that each step of the way out is tried. */
    void stop() {
        if (direction == SoapyApi.TX) {
            api.setGain(device, direction, 0, leastGainDb);
        }
        deactivate();
    }

    void release() {
        api.closeStream(device, stream);
    }

    private static void throwMishap(int result) {
        if (result == SoapyApi.TIME_ERROR || result == SoapyApi.UNDERFLOW) {
            throw BurstSender.late(result == SoapyApi.TIME_ERROR ? "a burst was late" : "a burst broke off");
        }
    }

    private Pointer setUp() {
        SoapyApi.Arguments arguments = new SoapyApi.Arguments();
        for (String pair : settings.streamArguments().split(",", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                api.setArgument(arguments, parts[0].strip(), parts[1].strip());
            }
        }
        Pointer made = api.setupStream(device, direction, "CF32", new long[] {0}, 1, arguments);
        if (made == null) {
            throw new BenchException(name() + " has no stream: " + api.lastError());
        }
        return made;
    }

    /** Automatic gain would raise the noise between calls above the gate. */
    private void fixGain() {
        if (api.hasGainMode(device, direction, 0) != 0) {
            api.setGainMode(device, direction, 0, (byte) 0);
            if (api.getGainMode(device, direction, 0) != 0) {
                throw new BenchException(
                        name() + " ignored a setting: its automatic gain stays on; try another device");
            }
        }
        unmute();
    }

    private void gain(double decibels) {
        require(api.setGain(device, direction, 0, decibels), "set its gain");
        readBack(
                "gain in dB",
                decibels,
                api.getGain(device, direction, 0),
                GAIN_STEP_DB,
                "choose a gain within its range");
    }

    private void readBack(String what, double wanted, double found, double step, String remedy) {
        if (!(Math.abs(found - wanted) <= step)) {
            throw new BenchException(name() + " ignored a setting: its " + what + " is " + Plain.number(found)
                    + ", not " + Plain.number(wanted) + "; " + remedy);
        }
    }

    private void require(int result, String action) {
        if (result != 0) {
            String said = api.lastError();
            throw new BenchException(name() + " cannot " + action + ": " + (said.isEmpty() ? "error " + result : said)
                    + "; was it unplugged? If it is on the network, check its address in sdr.device");
        }
    }

    private String name() {
        return direction == SoapyApi.TX ? "the SDR's transmitter" : "the SDR's receiver";
    }
}
