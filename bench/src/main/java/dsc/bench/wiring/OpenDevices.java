package dsc.bench.wiring;

import dsc.bench.generator.SignalGenerators;
import dsc.bench.instrument.BenchTuner;
import dsc.bench.instrument.FsiTuner;
import dsc.bench.instrument.Ptt;
import dsc.bench.instrument.Rigctld;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.DevicePort;
import dsc.bench.serial.Port;
import dsc.bench.sound.CardCapture;
import dsc.bench.sound.CardOutput;
import dsc.bench.sound.CardTransmitter;
import dsc.bench.sound.SoundCardLink;
import dsc.bench.sound.SoundCards;
import dsc.bench.sound.SoundSettings;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.ArrayDeque;
import java.util.Deque;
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
    RadioLink link(Band band) {
        SoundSettings sound = wiring.sound();
        try {
            Ptt.Keyer keyer = keyer();
            Ptt ptt = opened(new Ptt(keyer, wiring.pttLimitS()), Ptt::close);
            Port port = wiring.serial() == null ? null : port(wiring.serial());
            BenchTuner receiver = tuner();
            BenchTuner tuner = keyer instanceof SignalGenerators generators ? generators.along(receiver) : receiver;
            CardOutput output = opened(
                    SoundCards.output(sound.output(), sound.outputChannel(), sound.sampleRate(), sound.timingS()),
                    CardOutput::close);
            CardCapture capture = capture();
            CardTransmitter transmitter =
                    opened(new CardTransmitter(output, sound, ptt, tuner), CardTransmitter::close);
            return new SoundCardLink(
                    wiring.plannedTraits(), sound, transmitter, capture, port, FrequencyPlan.watch(band), this::close);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public CardCapture capture() {
        SoundSettings sound = wiring.sound();
        return opened(new CardCapture(sound.input(), sound.inputChannel(), sound.sampleRate()), CardCapture::close);
    }

    public Port port(SoundCardWiring.SerialPort wanted) {
        Set<Port.Line> high = wiring.keyOn(wanted)
                .filter(key -> key.inverted())
                .map(key -> Set.of(key.line()))
                .orElse(Set.of());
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

    private Rigctld rigctld(SoundCardWiring.Hamlib hamlib) {
        return opened(new Rigctld(hamlib.endpoint()), Rigctld::close);
    }

    private <T> T opened(T device, Consumer<T> closer) {
        closers.push(() -> closer.accept(device));
        return device;
    }
}
