package dsc.bench.sdr.driver;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import dsc.bench.io.BenchException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;

/** An open device. Its streams close with it, the transmitter's first. */
final class SoapyDevice implements AutoCloseable {
    private final SoapyApi api;
    private final SdrSettings settings;
    private final Pointer device;
    private final Deque<SoapyStream> streams = new ConcurrentLinkedDeque<>();

    SoapyDevice(SdrSettings settings) {
        this.settings = settings;
        api = SoapyApi.load(settings.library());
        Pointer made = api.makeStrArgs(settings.device().text());
        if (made == null) {
            throw new BenchException("the SDR \"" + settings.device().text() + "\" cannot be opened: " + api.lastError()
                    + "; plug it in and install SoapySDR's module for it; `dsc list devices` shows those on USB");
        }
        device = made;
    }

    /** Asks only modules that keep to USB, one by one. */
    static List<DriverMessage.Found.Device> onUsb() {
        SoapyApi api = SoapyApi.load("");
        List<DriverMessage.Found.Device> found = new ArrayList<>();
        for (String address : DeviceAddress.ON_USB) {
            LongByReference count = new LongByReference();
            Pointer all = api.enumerateStrArgs(address, count);
            for (long i = 0; all != null && i < count.getValue(); i++) {
                Pointer one = all.share(i * new SoapyApi.Arguments().size());
                String serial = api.getArgument(one, "serial");
                found.add(new DriverMessage.Found.Device(
                        address + (serial == null ? "" : ",serial=" + serial),
                        Objects.requireNonNullElse(api.getArgument(one, "label"), "")));
            }
        }
        return found;
    }

    boolean duplex() {
        return api.getFullDuplex(device, SoapyApi.TX, 0) != 0;
    }

    boolean timestamps() {
        return api.hasHardwareTime(device, "") != 0;
    }

    SoapyStream receiver() {
        String source = settings.clockSource();
        if (!source.isEmpty()
                && (api.setClockSource(device, source) != 0 || !source.equals(api.getClockSource(device)))) {
            throw new BenchException(
                    "the SDR did not take the clock source \"" + source + "\"; check sdr.clock_source");
        }
        return stream(SoapyApi.RX, settings.receive());
    }

    SoapyStream transmitter() {
        if (api.getNumChannels(device, SoapyApi.TX) == 0) {
            throw new BenchException("the SDR has no transmitter; set sdr.receive_only = true");
        }
        return stream(SoapyApi.TX, settings.transmit());
    }

    @Override
    public synchronized void close() {
        streams.forEach(SoapyStream::stop);
        if (!streams.isEmpty()) {
            // Some modules power the transmitter's oscillator down only here.
            streams.forEach(SoapyStream::release);
            streams.clear();
            api.unmake(device);
        }
    }

    private SoapyStream stream(int direction, SdrSettings.Side side) {
        SoapyStream stream = new SoapyStream(api, device, direction, settings, side);
        streams.push(stream);
        return stream;
    }
}
