package dsc.bench.wiring;

import dsc.bench.files.TomlSection;
import dsc.bench.generator.GeneratorSettings;
import dsc.bench.io.Endpoint;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.Port;
import dsc.bench.sound.SoundSettings;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.bench.wiring.SoundCardWiring.Fsi;
import dsc.bench.wiring.SoundCardWiring.Hamlib;
import dsc.bench.wiring.SoundCardWiring.PortLine;
import dsc.bench.wiring.SoundCardWiring.SerialPort;
import dsc.bench.wiring.SoundCardWiring.Tuning;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sections of a bench file that describe real equipment. */
final class SoundCardKeys {
    private static final int NMEA_BAUD = 4800;
    private static final int MOST_LATENCY_MS = 1000 * SoundSettings.MOST_LATENCY_S;
    private static final Endpoint RIGCTLD = new Endpoint(Endpoint.LOOPBACK, 4532);

    private enum PttDriver {
        NONE,
        RTS,
        DTR,
        RIGCTLD
    }

    private enum TuningDriver {
        NONE,
        RIGCTLD,
        FSI
    }

    private SoundCardKeys() {}

    static SoundCardWiring read(TomlSection top, TomlSection rf, @Nullable Measurement clockPpm) {
        TomlSection serial = top.section("serial", "port", "baud");
        SerialPort line = serial.has("port") || serial.has("baud") ? port(serial, null) : null;
        TomlSection ptt = top.section("ptt", "driver", "port", "inverted", "address", "limit_s");
        Optional<GeneratorSettings> generator = GeneratorSettings.read(top);
        if (generator.isPresent()) {
            ptt.refuse("the generator is keyed by its own commands", "driver", "port", "inverted", "address");
        }
        SoundCardWiring.Key key =
                generator.isPresent() ? new SoundCardWiring.Generator(generator.get()) : key(ptt, line);
        return new SoundCardWiring(
                rf.flag("exact_tuning").orElse(false),
                rf.flag("full_duplex").orElse(false),
                rf.number("discriminator_hz", 1000, 1_000_000).orElse(null),
                sound(top),
                line,
                key,
                key == null
                        ? Double.POSITIVE_INFINITY
                        : ptt.number("limit_s", 0.1, 900).orElse(90.0),
                tuning(top, line),
                clockPpm);
    }

    static SoundSettings sound(TomlSection top) {
        TomlSection sound = top.section(
                "sound",
                "input",
                "input_channel",
                "output",
                "output_channel",
                "sample_rate",
                "level_dbfs",
                "gate_dbfs",
                "open_squelch",
                "buffer_ms",
                "latency_ms");
        int rate = sound.integer("sample_rate", 8000, 192_000).orElse(48_000);
        if (rate % RadioLink.TICKS_PER_SECOND != 0) {
            throw sound.error("sample_rate", "must be a multiple of 100, such as 44100 or 48000");
        }
        return new SoundSettings(
                name(sound, "input").orElseThrow(() -> sound.missing("input")),
                sound.choice("input_channel", Channel.class).orElse(Channel.LEFT),
                name(sound, "output").orElseThrow(() -> sound.missing("output")),
                sound.choice("output_channel", Channel.class).orElse(Channel.BOTH),
                rate,
                sound.number("level_dbfs", -60, -6).orElse(-12.0),
                sound.number("gate_dbfs", -90, -10).orElse(-40.0),
                sound.flag("open_squelch").orElse(false),
                sound.integer("buffer_ms", 100, 3000).orElse(400) / 1000.0,
                sound.integer("latency_ms", 0, MOST_LATENCY_MS).orElse(150) / 1000.0);
    }

    private static SoundCardWiring.@Nullable Key key(TomlSection ptt, @Nullable SerialPort serial) {
        PttDriver driver = ptt.choice("driver", PttDriver.class).orElse(PttDriver.NONE);
        String because = "the driver is \"" + Plain.word(driver) + "\"";
        if (driver == PttDriver.NONE) {
            ptt.refuse(because, "port", "inverted", "address", "limit_s");
            return null;
        }

        if (driver == PttDriver.RIGCTLD) {
            ptt.refuse(because, "port", "inverted");
            return hamlib(ptt);
        }
        ptt.refuse(because, "address");
        Port.Line line = driver == PttDriver.RTS ? Port.Line.RTS : Port.Line.DTR;
        return new PortLine(port(ptt, serial), line, ptt.flag("inverted").orElse(false));
    }

    private static @Nullable Tuning tuning(TomlSection top, @Nullable SerialPort serial) {
        TomlSection tuning = top.section("tuning", "driver", "address", "port", "baud");
        TuningDriver driver = tuning.choice("driver", TuningDriver.class).orElse(TuningDriver.NONE);
        String because = "the driver is \"" + Plain.word(driver) + "\"";
        if (driver == TuningDriver.RIGCTLD) {
            tuning.refuse(because, "port", "baud");
            return hamlib(tuning);
        }
        if (driver == TuningDriver.FSI) {
            tuning.refuse(because, "address");
            return new Fsi(port(tuning, serial));
        }
        tuning.refuse(because, "address", "port", "baud");
        return null;
    }

    private static Hamlib hamlib(TomlSection section) {
        return new Hamlib(section.parsed("address", Endpoint::parse).orElse(RIGCTLD));
    }

    /** The port that a section names, or else the radio's own line. */
    private static SerialPort port(TomlSection section, @Nullable SerialPort shared) {
        Optional<String> name = name(section, "port");
        if (shared != null && name.orElse(shared.name()).equals(shared.name())) {
            section.refuse("the port is the one in [serial]", "baud");
            return shared;
        }
        return new SerialPort(
                name.orElseThrow(() -> section.missing("port")),
                section.integer("baud", 300, 4_000_000).orElse(NMEA_BAUD));
    }

    private static Optional<String> name(TomlSection section, String key) {
        if (section.text(key).equals(Optional.of(""))) {
            throw section.error(key, "is empty; `dsc list devices` shows the names");
        }
        return section.text(key);
    }
}
