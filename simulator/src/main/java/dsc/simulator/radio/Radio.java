package dsc.simulator.radio;

import dsc.bench.link.AirSignal;
import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One radio from its reset on: its parts, and all of its state. */
public final class Radio {
    private final RadioDescription description;
    private final Firmware firmware;
    private final int sampleRate;
    private final SplittableRandom random;
    private final Clock clock = new Clock();
    private final Settings settings;
    private final Navigator navigator;
    private final Sounder sounder;
    private final Tuner tuner;
    private final Receiver receiver;
    private final Transmitter transmitter;
    private final Procedures procedures;
    private final CallLog log;
    private final Panel panel;
    private final StringBuilder serialOut = new StringBuilder();
    private boolean on = true;

    public Radio(RadioDescription description, Firmware firmware, long seed, int sampleRate) {
        this.description = description;
        this.firmware = firmware;
        this.sampleRate = sampleRate;
        random = new SplittableRandom(seed);
        settings = new Settings(description);
        tuner = new Tuner(description);
        sounder = new Sounder(this);
        navigator = new Navigator(this);
        receiver = new Receiver(this);
        transmitter = new Transmitter(this);
        procedures = new Procedures(this);
        log = new CallLog(this);
        panel = new Panel(this);
    }

    /** Lives one tick, and returns what it emits in it. */
    public @Nullable AirSignal tick(@Nullable AirSignal heard, boolean wantIq) {
        clock.fire();
        AirSignal emitted = transmitter.tick(heard, wantIq);
        receiver.tick(on ? heard : null);
        clock.advance(1);
        return emitted;
    }

    /** Passes over silent ticks in which nothing happens, at most so many; tells how many there were. */
    public int sleep(int ticks) {
        int slept = transmitter.idle() && receiver.idle() ? (int) Math.min(ticks, clock.ticksToNextTimer()) : 0;
        clock.advance(slept);
        return slept;
    }

    public void say(Sentence sentence) {
        serialOut.append(sentence.line()).append("\r\n");
    }

    /** Takes what has been said since the last time. */
    public String said() {
        if (serialOut.isEmpty()) {
            return "";
        }
        String said = serialOut.toString();
        serialOut.setLength(0);
        return said;
    }

    public void switchOff() {
        transmitter.stopTestSignal();
        transmitter.withdrawAll();
        procedures.switchOff();
        sounder.silence();
        on = false;
    }

    void switchOn() {
        if (!on) {
            on = true;
            settings.switchedOn(this);
            navigator.switchedOn();
        }
    }

    public boolean isOn() {
        return on;
    }

    public boolean vhf() {
        return description.band() == Band.VHF;
    }

    public boolean legacy() {
        return description.edition() == Edition.LEGACY;
    }

    public boolean is(StationClass... classes) {
        return List.of(classes).contains(description.stationClass());
    }

    /** Its identity as a call carries it; zeros while it has none. */
    List<Integer> self() {
        return settings.mmsi().orElseGet(() -> new Mmsi("000000000")).symbols();
    }

    public RadioDescription description() {
        return description;
    }

    public Clock clock() {
        return clock;
    }

    public Settings settings() {
        return settings;
    }

    public Navigator navigator() {
        return navigator;
    }

    public Tuner tuner() {
        return tuner;
    }

    public Transmitter transmitter() {
        return transmitter;
    }

    public Procedures procedures() {
        return procedures;
    }

    public CallLog log() {
        return log;
    }

    Firmware firmware() {
        return firmware;
    }

    int sampleRate() {
        return sampleRate;
    }

    SplittableRandom random() {
        return random;
    }

    public Sounder sounder() {
        return sounder;
    }

    public Panel panel() {
        return panel;
    }
}
