package dsc.bench.sound;

import dsc.bench.control.SentenceControls;
import dsc.bench.instrument.BenchTuner;
import dsc.bench.instrument.Ptt;
import dsc.bench.io.Threads;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.Port;
import org.jspecify.annotations.Nullable;

/** A link paced by a sound card: each tick that its input gives is one tick of the bench clock. */
public final class SoundCardLink implements RadioLink {
    private static final String CONTROL = "$" + SentenceControls.REQUEST;

    private final LinkTraits traits;
    private final SoundSettings settings;
    private final Parts parts;
    private final long homeHz;
    private final CardCapture capture;
    private final CardTransmitter transmitter;
    private SignalGate gate;
    private double tickS = Threads.now();

    /**
     * The open devices, which the link closes.
     *
     * @param port the serial line to the radio, if there is one
     * @param rest closes whatever else the keying and tuning need
     */
    public record Parts(
            CardInput input, CardOutput output, @Nullable Port port, Ptt ptt, BenchTuner tuner, Runnable rest) {}

    /** @param homeHz where the bench listens as each scenario begins */
    public SoundCardLink(LinkTraits traits, SoundSettings settings, Parts parts, long homeHz) {
        this.traits = traits;
        this.settings = settings;
        this.parts = parts;
        this.homeHz = homeHz;
        this.capture = new CardCapture(parts.input(), settings.sampleRate());
        this.transmitter = new CardTransmitter(parts.output(), settings, parts.ptt(), parts.tuner());
        this.gate = new SignalGate(settings);
    }

    @Override
    public LinkTraits traits() {
        return traits;
    }

    @Override
    public void begin() {
        transmitter.tune(homeHz);
        transmitter.forget();
        capture.forget();
        gate = new SignalGate(settings);
        tickS = Threads.now();
        received();
    }

    /** Always runs one tick, so that the harness can look up from a long wait. */
    @Override
    public Block exchange(Block toRadio) {
        Port port = parts.port();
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
        SignalGate.Passed passed = gate.pass(capture.next());
        while (passed == null) {
            passed = gate.pass(capture.next());
        }
        tickS = passed.timeS();
        // A control sentence may be late: its reply shows when it was obeyed.
        boolean timed =
                port != null && !toRadio.serial().isEmpty() && !toRadio.serial().startsWith(CONTROL);
        if (timed && lagS > settings.bufferS() + settings.mostLagS()) {
            throw CardTransmitter.late(lagS);
        }
        short[] audio = passed.audio();
        return new Block(1, audio == null ? null : new AirSignal(AirSignal.UNKNOWN_FREQUENCY, audio), received());
    }

    @Override
    public void confirm() {
        transmitter.finish();
        capture.confirm();
        if (parts.port() != null) {
            parts.port().check();
        }
    }

    @Override
    public void close() {
        transmitter.close();
        capture.close();
        parts.rest().run();
    }

    private String received() {
        Port port = parts.port();
        if (port == null) {
            return "";
        }
        port.check();
        return port.receivedBy(tickS);
    }
}
