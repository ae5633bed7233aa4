package dsc.bench.wiring;

import dsc.bench.TestCall;
import dsc.bench.generator.GeneratorSettings;
import dsc.bench.instrument.Rigctld;
import dsc.bench.io.Endpoint;
import dsc.bench.link.AirPath;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.Port;
import dsc.bench.serial.PortSettings;
import dsc.bench.sound.SoundSettings;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A radio on a real bench.
 *
 * @param fullDuplex its carrier is up only while it sends, and its receiver hears the radio meanwhile
 * @param discriminatorHz the deviation that gives full scale, if the input is a calibrated flat discriminator
 * @param serial the NMEA line to the radio, if it has one
 * @param pttLimitS the longest that the transmitter may be keyed
 * @param clockPpm how fast the clock of the card's input runs; null until it is calibrated
 * @param outputPpm the same for its output
 */
public record SoundCardWiring(
        boolean exactTuning,
        boolean fullDuplex,
        @Nullable Double discriminatorHz,
        SoundSettings sound,
        @Nullable PortSettings serial,
        @Nullable Key key,
        double pttLimitS,
        @Nullable Tuning tuning,
        ReceiverTuner receiver,
        @Nullable Measurement clockPpm,
        @Nullable Measurement outputPpm)
        implements Wiring {

    /** @param own the receiver's own rigctld; null if it is fixed, or tuned with the transmitter */
    public record ReceiverTuner(
            AirPath.Hearing hearing, @Nullable Hamlib own) {}

    /** What switches the transmitter. */
    public sealed interface Key {}

    /** How the bench's transmitter and receiver are tuned. */
    public sealed interface Tuning {}

    /** An output line of a serial port, which is high to transmit unless it is inverted. */
    public record PortLine(PortSettings port, Port.Line line, boolean inverted) implements Key {}

    public record Hamlib(Endpoint endpoint, Rigctld.Input input) implements Key, Tuning {}

    /** A signal generator, which is also tuned and set to a level. */
    public record Generator(GeneratorSettings settings) implements Key {}

    public record Fsi(PortSettings port) implements Tuning {}

    /** Release 1.0.0 took the radio's own port for it. Such a file opens, but its bench is never tuned. */
    record FsiWithoutPort() implements Tuning {}

    /** The line of a port that keys the transmitter, if one does. */
    public Optional<PortLine> keyOn(PortSettings port) {
        return key instanceof PortLine line && line.port().name().equals(port.name())
                ? Optional.of(line)
                : Optional.empty();
    }

    @Override
    public boolean radiates() {
        return true;
    }

    @Override
    public RadioLink open(Benches.Opening opening) {
        TestCall.warmUp(opening.band, sound.sampleRate());
        return new OpenDevices(this).link(opening.band, opening.progress);
    }

    @Override
    public LinkTraits plannedTraits() {
        return traits(sound);
    }

    /** With the buffer that the card really has. */
    LinkTraits traits(SoundSettings granted) {
        Set<Ability> abilities = EnumSet.allOf(Ability.class);
        abilities.removeIf(ability -> !offers(ability));
        return new LinkTraits(
                sound.sampleRate(),
                abilities,
                clockPpm,
                granted.timingS(),
                discriminatorHz,
                key instanceof Generator generator ? generator.settings().levels() : null,
                new AirPath(receiver.hearing(), true, null, false, outputPpm));
    }

    @Override
    public List<Detail> details() {
        List<Detail> details = new ArrayList<>(List.of(
                new Detail("Link", "sound card at " + sound.sampleRate() + " Hz, in real time"),
                new Detail("Sound output", sound.output() + ", at " + Plain.number(sound.levelDbfs()) + " dBFS"),
                new Detail("Sound input", sound.input() + ", gated at " + Plain.number(sound.gateDbfs()) + " dBFS"),
                new Detail("Delays are known within", Math.round(sound.timingS() * 1000) + " ms"),
                new Detail("Serial port", serial == null ? "none" : serial.toString()),
                new Detail("PTT", key == null ? "none" : words(key)),
                new Detail(
                        "Tuning",
                        (tuning == null ? "by hand" : words(tuning)) + (exactTuning ? ", declared exact" : ""))));
        if (tuning != null) {
            details.add(new Detail(
                    "Receiver",
                    switch (receiver.hearing()) {
                        case FIXED -> "fixed on the watch frequency";
                        case TUNED ->
                            receiver.own() == null ? "tuned with the transmitter" : words((Tuning) receiver.own());
                        default -> "not declared";
                    }));
        }
        if (discriminatorHz != null) {
            details.add(new Detail("Discriminator", Plain.number(discriminatorHz) + " Hz at full scale"));
        }
        return details;
    }

    private boolean offers(Ability ability) {
        return switch (ability) {
            case REAL_TIME -> true;
            case SERIAL -> serial != null;
            case TUNES -> tuning != null || key instanceof Generator;
            case CARRIER -> fullDuplex;
            case EXACT_TUNING -> exactTuning;
            case KNOWS_FREQUENCY, IQ -> false;
        };
    }

    private static String words(Key key) {
        if (key instanceof Generator generator) {
            return "the output of the generator, " + generator.settings();
        }
        return key instanceof PortLine line ? line.line() + " of " + line.port().name() : words((Tuning) key);
    }

    private static String words(Tuning tuning) {
        if (tuning instanceof Hamlib hamlib) {
            return "rigctld at " + hamlib.endpoint();
        }
        return tuning instanceof Fsi fsi ? "FSI on " + fsi.port().name() : "FSI, with no port named";
    }
}
