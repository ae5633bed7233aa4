package dsc.bench.wiring;

import dsc.bench.TestCall;
import dsc.bench.io.Endpoint;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.Port;
import dsc.bench.sound.SoundSettings;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A radio on a real bench.
 *
 * @param serial the NMEA line to the radio, if it has one
 * @param clockPpm how fast the sound card's clock runs; null until it is calibrated
 */
public record SoundCardWiring(
        Rf rf,
        SoundSettings sound,
        @Nullable SerialPort serial,
        @Nullable Keying keying,
        @Nullable Tuning tuning,
        @Nullable Measurement clockPpm)
        implements Wiring {

    /**
     * What the laboratory declares about its RF equipment.
     *
     * @param fullDuplex its carrier is up only while it sends, and its receiver hears the radio meanwhile
     * @param discriminatorHz the deviation that gives full scale, if the input is a calibrated flat discriminator
     */
    public record Rf(
            boolean exactTuning,
            boolean fullDuplex,
            @Nullable Double discriminatorHz) {}

    public record SerialPort(String name, int baud) {}

    /** How the bench's transmitter is keyed, and for how long at most. */
    public record Keying(Key key, double limitS) {}

    /** What switches the transmitter. */
    public sealed interface Key {}

    /** How the bench's transmitter and receiver are tuned. */
    public sealed interface Tuning {}

    /** An output line of a serial port, which is high to transmit unless it is inverted. */
    public record PortLine(SerialPort port, Port.Line line, boolean inverted) implements Key {}

    public record Hamlib(Endpoint endpoint) implements Key, Tuning {}

    public record Fsi(SerialPort port) implements Tuning {}

    @Override
    public boolean radiates() {
        return true;
    }

    @Override
    public RadioLink open(Benches.Opening opening) {
        TestCall.warmUp(opening.band, sound.sampleRate());
        return OpenDevices.link(this, opening.band);
    }

    @Override
    public LinkTraits plannedTraits() {
        Set<Ability> abilities = EnumSet.of(Ability.REAL_TIME);
        if (serial != null) {
            abilities.add(Ability.SERIAL);
        }
        if (tuning != null) {
            abilities.add(Ability.TUNES);
        }
        if (rf.fullDuplex()) {
            abilities.add(Ability.CARRIER);
        }
        if (rf.exactTuning()) {
            abilities.add(Ability.EXACT_TUNING);
        }
        return new LinkTraits(sound.sampleRate(), abilities, clockPpm, sound.timingS(), rf.discriminatorHz());
    }

    @Override
    public List<Detail> details() {
        List<Detail> details = new ArrayList<>(List.of(
                new Detail("Link", "sound card at " + sound.sampleRate() + " Hz, in real time"),
                new Detail("Sound output", sound.output() + ", at " + Plain.number(sound.levelDbfs()) + " dBFS"),
                new Detail("Sound input", sound.input() + ", gated at " + Plain.number(sound.gateDbfs()) + " dBFS"),
                new Detail("Delays are known within", Math.round(sound.timingS() * 1000) + " ms"),
                new Detail("Serial port", serial == null ? "none" : serial.name() + " at " + serial.baud() + " baud"),
                new Detail("PTT", keying == null ? "none" : words(keying.key())),
                new Detail(
                        "Tuning",
                        (tuning == null ? "by hand" : words(tuning)) + (rf.exactTuning() ? ", declared exact" : ""))));
        if (rf.discriminatorHz() != null) {
            details.add(new Detail("Discriminator", Plain.number(rf.discriminatorHz()) + " Hz at full scale"));
        }
        return details;
    }

    private static String words(Key key) {
        return key instanceof PortLine line ? line.line() + " of " + line.port().name() : words((Tuning) key);
    }

    private static String words(Tuning tuning) {
        return tuning instanceof Fsi fsi ? "FSI on " + fsi.port().name() : "rigctld at " + ((Hamlib) tuning).endpoint();
    }
}
