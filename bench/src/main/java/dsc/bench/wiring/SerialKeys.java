package dsc.bench.wiring;

import dsc.bench.files.TomlSection;
import dsc.bench.serial.Port;
import dsc.bench.serial.PortSettings;
import dsc.protocol.text.Plain;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that name serial ports. */
final class SerialKeys {
    private static final int NMEA_BAUD = 4800;

    private SerialKeys() {}

    /**
     * The radio's own line, if it has one. DTR and RTS rest high, as a USB radio or a converter that lives on them needs.
     *
     * @param keys whether a port of this name keys a transmitter; many interfaces do so on either line, so both rest low
     */
    static @Nullable PortSettings radio(TomlSection top, Predicate<String> keys) {
        TomlSection serial = section(top);
        if (Stream.of("port", "baud", "dtr", "rts").noneMatch(serial::has)) {
            return null;
        }
        PortSettings port = other(serial);
        Set<Port.Line> high = EnumSet.allOf(Port.Line.class);
        high.removeIf(line -> !serial.flag(Plain.word(line)).orElse(!keys.test(port.name())));
        return new PortSettings(port.name(), port.baud(), high);
    }

    static TomlSection section(TomlSection top) {
        return top.section("serial", "port", "baud", "dtr", "rts");
    }

    /** The port of an instrument, whose lines rest low. */
    static PortSettings other(TomlSection section) {
        return new PortSettings(
                name(section, "port"), section.integer("baud", 300, 4_000_000).orElse(NMEA_BAUD), Set.of());
    }

    /** The name of a device, which must be there. */
    static String name(TomlSection section, String key) {
        String name = section.text(key).orElseThrow(() -> section.missing(key));
        if (name.isEmpty()) {
            throw section.error(key, "is empty; `dsc list devices` shows the names");
        }
        return name;
    }
}
