package dsc.bench.wiring;

import dsc.bench.generator.SignalGenerators;
import dsc.bench.instrument.BenchTuner;
import dsc.bench.instrument.FsiTuner;
import dsc.bench.instrument.Ptt;
import dsc.bench.instrument.Rigctld;
import dsc.bench.link.AirPath;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.DevicePort;
import dsc.bench.serial.Port;
import dsc.bench.serial.PortSettings;
import dsc.bench.sound.CardCapture;
import dsc.bench.sound.CardOutput;
import dsc.bench.sound.CardTransmitter;
import dsc.bench.sound.SoundCardLink;
import dsc.bench.sound.SoundCards;
import dsc.bench.sound.SoundSettings;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Opens the devices of a real bench, and closes them in reverse. One port may serve NMEA, PTT and tuning together. */
public final class OpenDevices implements AutoCloseable {
    private final SoundCardWiring wiring;
    private final Map<String, Port> ports = new HashMap<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();

    public OpenDevices(SoundCardWiring wiring) {
        this.wiring = wiring;
    }

    /** Opens everything; if one device fails, those before it are closed. */
    RadioLink link(Band band, PrintWriter warnings) {
        SoundSettings sound = wiring.sound();
        try {
            // Before PTT, which may share its port and has no speed of its own.
            if (wiring.tuning() instanceof SoundCardWiring.Fsi fsi) {
                port(fsi.port());
            }
            Ptt.Keyer keyer = keyer();
            Ptt ptt = opened(new Ptt(keyer, wiring.pttLimitS()), Ptt::close);
            Port port = wiring.serial() == null ? null : port(wiring.serial());
            BenchTuner rig = tuner();
            BenchTuner tuner = keyer instanceof SignalGenerators generators ? generators::tune : rig;
            CardOutput output = opened(
                    SoundCards.output(sound.output(), sound.outputChannel(), sound.sampleRate(), sound.timingS()),
                    CardOutput::close);
            SoundSettings granted = sound.grantedBy(output);
            if (granted.bufferS() < sound.bufferS()) {
                warnings.println("dsc: warning: " + granted.cappedBuffer());
            }
            CardCapture capture = capture();
            CardTransmitter transmitter = opened(
                    new CardTransmitter(output, granted, ptt, tuner, receiverTuner(rig)), CardTransmitter::close);
            return new SoundCardLink(
                    wiring.traits(granted),
                    granted,
                    transmitter,
                    capture,
                    port,
                    FrequencyPlan.watch(band),
                    this::close);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public CardCapture capture() {
        SoundSettings sound = wiring.sound();
        return opened(new CardCapture(sound.input(), sound.inputChannel(), sound.sampleRate()), CardCapture::close);
    }

    public Port port(PortSettings wanted) {
        Set<Port.Line> high = EnumSet.noneOf(Port.Line.class);
        high.addAll(wanted.high());
        wiring.keyOn(wanted).filter(SoundCardWiring.PortLine::inverted).ifPresent(key -> high.add(key.line()));
        return ports.computeIfAbsent(
                wanted.name(), name -> opened(DevicePort.open(name, wanted.baud(), high), Port::close));
    }

    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    private Ptt.Keyer keyer() {
        if (wiring.key() instanceof SoundCardWiring.Generator generator) {
            return opened(new SignalGenerators(generator.settings()), SignalGenerators::close);
        }
        if (wiring.key() instanceof SoundCardWiring.PortLine line) {
            Port port = port(line.port());
            return on -> port.set(line.line(), on != line.inverted());
        }
        // Without a key, the generator is always on, or the transmitter is keyed by its audio.
        return wiring.key() instanceof SoundCardWiring.Hamlib hamlib ? rigctld(hamlib) : on -> {};
    }

    private BenchTuner tuner() {
        if (wiring.tuning() instanceof SoundCardWiring.Fsi fsi) {
            return new FsiTuner(port(fsi.port()));
        }
        return wiring.tuning() instanceof SoundCardWiring.Hamlib hamlib ? rigctld(hamlib) : byHand -> {};
    }

    private BenchTuner receiverTuner(BenchTuner transmitters) {
        SoundCardWiring.Hamlib own = wiring.receiver().own();
        return own != null
                ? rigctld(own)
                : wiring.receiver().hearing() == AirPath.Hearing.FIXED ? fixed -> {} : transmitters;
    }

    private Rigctld rigctld(SoundCardWiring.Hamlib hamlib) {
        return opened(new Rigctld(hamlib.endpoint(), hamlib.input()), Rigctld::close);
    }

    private <T> T opened(T device, Consumer<T> closer) {
        closers.push(() -> closer.accept(device));
        return device;
    }
}
