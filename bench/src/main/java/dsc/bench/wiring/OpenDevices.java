package dsc.bench.wiring;

import dsc.bench.instrument.BenchTuner;
import dsc.bench.instrument.FsiTuner;
import dsc.bench.instrument.Keyer;
import dsc.bench.instrument.Ptt;
import dsc.bench.instrument.Rigctld;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.DevicePort;
import dsc.bench.serial.Port;
import dsc.bench.sound.CardInput;
import dsc.bench.sound.CardOutput;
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

/** Opens the devices of a real bench. One port may serve NMEA, PTT and tuning together. */
public final class OpenDevices implements AutoCloseable {
    private final SoundCardWiring hardware;
    private final Map<String, Port> ports = new HashMap<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();

    public OpenDevices(SoundCardWiring hardware) {
        this.hardware = hardware;
    }

    /** Where a bench listens unless it is told to send elsewhere: channel 70, or 2187.5 kHz. */
    public static long homeHz(Band band) {
        return FrequencyPlan.distress(band).get(0);
    }

    /** Opens everything; if one device fails, those before it are closed. */
    static RadioLink link(SoundCardWiring hardware, Band band) {
        OpenDevices equipment = new OpenDevices(hardware);
        try {
            Ptt ptt = equipment.ptt();
            Port port = hardware.serial() == null ? null : equipment.port(hardware.serial());
            BenchTuner tuner = equipment.tuner();
            CardOutput output = equipment.output();
            SoundCardLink.Parts parts =
                    new SoundCardLink.Parts(equipment.input(), output, port, ptt, tuner, equipment::close);
            return new SoundCardLink(hardware.plannedTraits(), hardware.sound(), parts, homeHz(band));
        } catch (RuntimeException e) {
            equipment.close();
            throw e;
        }
    }

    public CardInput input() {
        SoundSettings sound = hardware.sound();
        CardInput input = SoundCards.input(sound.input(), sound.inputChannel(), sound.sampleRate());
        closers.push(input::close);
        return input;
    }

    public Port port(SoundCardWiring.SerialPort wanted) {
        return ports.computeIfAbsent(wanted.name(), name -> {
            Set<Port.Line> high = hardware.keying() != null
                            && hardware.keying().key() instanceof SoundCardWiring.PortLine key
                            && key.inverted()
                            && key.port().name().equals(name)
                    ? Set.of(key.line())
                    : Set.of();
            Port port = DevicePort.open(name, wanted.baud(), high);
            closers.push(port::close);
            return port;
        });
    }

    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    private CardOutput output() {
        SoundSettings sound = hardware.sound();
        CardOutput output =
                SoundCards.output(sound.output(), sound.outputChannel(), sound.sampleRate(), sound.timingS());
        closers.push(output::close);
        return output;
    }

    private Ptt ptt() {
        SoundCardWiring.Keying keying = hardware.keying();
        Ptt ptt = keying == null
                ? new Ptt(Keyer.NONE, Double.POSITIVE_INFINITY)
                : new Ptt(keyer(keying.key()), keying.limitS());
        closers.push(ptt::close);
        return ptt;
    }

    private Keyer keyer(SoundCardWiring.Key key) {
        if (key instanceof SoundCardWiring.PortLine line) {
            Port port = port(line.port());
            return on -> port.set(line.line(), on != line.inverted());
        }
        return rigctld((SoundCardWiring.Hamlib) key);
    }

    private BenchTuner tuner() {
        if (hardware.tuning() instanceof SoundCardWiring.Fsi fsi) {
            return new FsiTuner(port(fsi.port()));
        }
        return hardware.tuning() instanceof SoundCardWiring.Hamlib hamlib ? rigctld(hamlib) : BenchTuner.NONE;
    }

    private Rigctld rigctld(SoundCardWiring.Hamlib hamlib) {
        Rigctld rigctld = new Rigctld(hamlib.endpoint());
        closers.push(rigctld::close);
        return rigctld;
    }
}
