package dsc.bench.sound;

import dsc.bench.control.SentenceControls;
import dsc.bench.io.Threads;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Listening;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.serial.Port;
import org.jspecify.annotations.Nullable;

/** A link paced by a sound card: each tick that its input gives is one tick of the bench clock. */
public final class SoundCardLink implements RadioLink {

    private final LinkTraits traits;
    private final SoundSettings settings;
    private final @Nullable Port port;
    private final Runnable closer;
    private final long homeHz;
    private final CardCapture capture;
    private final CardTransmitter transmitter;
    private SignalGate gate;
    private double tickS = Threads.now();

    /**
     * @param port the serial line to the radio, if there is one
     * @param homeHz where the bench listens as each scenario begins
     * @param closer closes the devices
     */
    public SoundCardLink(
            LinkTraits traits,
            SoundSettings settings,
            CardTransmitter transmitter,
            CardCapture capture,
            @Nullable Port port,
            long homeHz,
            Runnable closer) {
        this.traits = traits;
        this.settings = settings;
        this.port = port;
        this.closer = closer;
        this.homeHz = homeHz;
        this.capture = capture;
        this.transmitter = transmitter;
        this.gate = new SignalGate(settings);
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public void begin() {
        transmitter.level(null);
        transmitter.listen(homeHz);
        transmitter.forget();
        capture.forget();
        gate = new SignalGate(settings);
        tickS = Threads.now();
        received();
    }

    @Override
    public void listen(Listening listening) {
        transmitter.listen(listening.frequenciesHz().get(0));
    }

    /** Always runs one tick, so that the harness can look up from a long wait. */
    @Override
    public Block exchange(Block toRadio) {
        if (port != null && !toRadio.serial().isEmpty()) {
            transmitter.send(port, toRadio.serial());
        }
        AirSignal emission = toRadio.emission();
        if (emission == null) {
            transmitter.rest();
        } else {
            transmitter.play(emission, tickS);
        }
        double lagS = Threads.now() - tickS;
        transmitter.check();
        CardCapture.Tick passed = gate.pass(capture.next());
        while (passed == null) {
            passed = gate.pass(capture.next());
        }
        tickS = passed.timeS();
        if (port != null
                && SentenceControls.isTimed(toRadio.serial())
                && lagS > settings.bufferS() + settings.mostLagS()) {
            throw CardTransmitter.late(lagS);
        }
        short[] audio = passed.samples();
        return new Block(1, audio.length == 0 ? null : new AirSignal(AirSignal.UNKNOWN_FREQUENCY, audio), received());
    }

    @Override
    public void level(long hertz, @Nullable RfLevel level) {
        transmitter.level(level);
    }

    @Override
    public void confirm() {
        transmitter.finish();
        capture.confirm();
        if (port != null) {
            port.check();
        }
    }

    @Override
    public void close() {
        closer.run();
    }

    private String received() {
        return port == null ? "" : port.receivedBy(tickS);
    }
}
