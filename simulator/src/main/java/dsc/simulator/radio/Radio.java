package dsc.simulator.radio;

import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.StationClass;
import dsc.simulator.call.Codes;
import dsc.simulator.edition.EditionProfile;
import dsc.simulator.edition.Practice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** One radio from its reset on: what all of its parts share, and the parts themselves. */
public final class Radio {
    /** Whether the radio follows a practice: it does if its edition has it. */
    public static final Decision<Practice, Boolean> FOLLOWS =
            new Decision<>((radio, practice) -> radio.edition().practices().contains(practice));

    private final RadioDescription description;
    private final EditionProfile edition;
    private final Firmware firmware;
    private final int sampleRate;
    private final SplittableRandom random;
    private final RadioClock clock = new RadioClock();
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final StringBuilder serialOut = new StringBuilder();
    private boolean on = true;

    public Radio(RadioDescription description, Firmware firmware, long seed, int sampleRate) {
        this.description = description;
        this.firmware = firmware;
        this.sampleRate = sampleRate;
        edition = EditionProfile.of(description.edition());
        random = new SplittableRandom(seed);
    }

    /** The radio's one part of a type, made when it is first asked for. So this class need not know its parts. */
    public <T> T part(Class<T> type, Function<Radio, T> maker) {
        Object part = parts.get(type);
        if (part == null) {
            part = maker.apply(this);
            parts.put(type, part);
        }
        return type.cast(part);
    }

    public void say(Sentence sentence) {
        serialOut.append(sentence.line()).append("\r\n");
    }

    public void sayAfter(double seconds, Sentence sentence) {
        if (seconds == 0) {
            say(sentence);
        } else {
            clock.timer().start(seconds, () -> say(sentence));
        }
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

    public void setOn(boolean powered) {
        on = powered;
    }

    public boolean isOn() {
        return on;
    }

    public Band band() {
        return description.band();
    }

    public boolean vhf() {
        return band() == Band.VHF;
    }

    /** The mode that stands for speech on its band. */
    public int telephony() {
        return Codes.telephony(band());
    }

    public boolean has(Practice practice) {
        return FOLLOWS.decide(this, practice);
    }

    public boolean is(StationClass... classes) {
        return List.of(classes).contains(description.stationClass());
    }

    public RadioDescription description() {
        return description;
    }

    public EditionProfile edition() {
        return edition;
    }

    public RadioClock clock() {
        return clock;
    }

    public int sampleRate() {
        return sampleRate;
    }

    public SplittableRandom random() {
        return random;
    }

    Firmware firmware() {
        return firmware;
    }
}
