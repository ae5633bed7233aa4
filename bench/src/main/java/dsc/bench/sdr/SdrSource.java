package dsc.bench.sdr;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.bench.sdr.driver.SdrSettings;
import dsc.modem.audio.AudioSource;
import dsc.modem.iq.IqRecording;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import java.nio.FloatBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** One channel of an SDR as IQ that never ends. The transmitter is not opened. Lost samples become a warning. */
public final class SdrSource implements AudioSource {
    private final DriverProcess driver;
    private final int rate;
    private final Set<String> warnings = new LinkedHashSet<>();
    private FloatBuffer tick = FloatBuffer.allocate(0);

    private SdrSource(SdrSettings settings, long hertz) {
        rate = DriverMessage.channelRate(FrequencyPlan.bandOf(hertz));
        driver = new DriverProcess(new DriverMessage.Open(settings, hertz, false), settings.modules());
        driver.answer(DriverMessage.Opened.class);
        try {
            driver.settle();
        } catch (BenchException e) {
            driver.close();
            throw e;
        }
        driver.forget();
    }

    /**
     * The channel is at 0 Hz, corrected for the settings' clock.
     *
     * @throws InputException if SoapySDR or the device cannot be had
     */
    public static IqRecording open(SdrSettings settings, long hertz) {
        try {
            SdrSource source = new SdrSource(settings, hertz);
            return new IqRecording(source, source.rate, OptionalDouble.of((double) hertz));
        } catch (BenchException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    /**
     * The devices on USB. No module that searches the network is asked.
     *
     * @throws BenchException if SoapySDR is not installed
     */
    public static List<DriverMessage.Found.Device> onUsb() {
        try (DriverProcess driver = new DriverProcess(new DriverMessage.Find(), "")) {
            return driver.answer(DriverMessage.Found.class).devices();
        }
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public int read(float[] samples) {
        while (!tick.hasRemaining()) {
            try {
                tick = FloatBuffer.wrap(driver.next().received().iq());
            } catch (Glitch e) {
                // The figure in the message would make each loss a warning of its own, without end.
                warnings.add(String.valueOf(e.getMessage()).replaceFirst("about [0-9]+ ms", "some"));
            } catch (BenchException e) {
                throw new InputException(String.valueOf(e.getMessage()), e);
            }
        }
        int frames = Math.min(samples.length, tick.remaining()) / 2;
        tick.get(samples, 0, 2 * frames);
        return frames;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        driver.close();
    }
}
