package dsc.bench.wiring;

import dsc.bench.files.TomlSection;
import dsc.bench.generator.GeneratorSettings;
import dsc.bench.instrument.Rigctld;
import dsc.bench.io.Endpoint;
import dsc.bench.link.AirPath.Hearing;
import dsc.bench.link.RadioLink;
import dsc.bench.serial.Port;
import dsc.bench.serial.PortSettings;
import dsc.bench.sound.SoundCards;
import dsc.bench.sound.SoundSettings;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.bench.wiring.SoundCardWiring.Fsi;
import dsc.bench.wiring.SoundCardWiring.Hamlib;
import dsc.bench.wiring.SoundCardWiring.PortLine;
import dsc.bench.wiring.SoundCardWiring.Tuning;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sections of a bench file that describe real equipment. */
final class SoundCardKeys {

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

    static SoundCardWiring read(TomlSection top, TomlSection rf, ReportDetails.@Nullable Calibration calibration) {
        TomlSection ptt = top.section("ptt", "driver", "port", "inverted", "address", "audio", "limit_s");
        TomlSection tuning = top.section("tuning", "driver", "address", "audio", "port", "baud", "receiver");
        PttDriver driver = ptt.choice("driver", PttDriver.class).orElse(PttDriver.NONE);
        boolean byLine = driver == PttDriver.RTS || driver == PttDriver.DTR;
        PortSettings line = SerialKeys.radio(
                top, name -> byLine && ptt.text("port").orElse(name).equals(name));
        Rigctld.Input input = ptt.choice("audio", Rigctld.Input.class)
                .or(() -> tuning.choice("audio", Rigctld.Input.class))
                .orElse(Rigctld.Input.DATA);
        Optional<GeneratorSettings> generator = GeneratorSettings.read(top);
        if (generator.isPresent()) {
            ptt.refuse("the generator is keyed by its own commands", "driver", "port", "inverted", "address", "audio");
        }
        SoundCardWiring.Key key = generator.isPresent()
                ? new SoundCardWiring.Generator(generator.get())
                : key(top, ptt, driver, line, input);
        Tuning transmitter = tuning(tuning, line, input);
        SoundSettings sound = sound(top);
        return new SoundCardWiring(
                rf.flag("exact_tuning").orElse(false),
                rf.flag("full_duplex").orElse(false),
                rf.number("discriminator_hz", 1000, 1_000_000).orElse(null),
                sound,
                line,
                key,
                key == null
                        ? Double.POSITIVE_INFINITY
                        : ptt.number("limit_s", 0.1, 900).orElse(90.0),
                transmitter,
                receiver(
                        tuning,
                        transmitter == null
                                ? Hearing.FIXED
                                : generator.isPresent() ? Hearing.TUNED : Hearing.MAYBE_TUNED,
                        input),
                calibration == null ? null : calibration.clockPpm(),
                calibration == null ? null : outputPpm(calibration, sound));
    }

    /** Two cards have two crystals, and "default" may be two cards. */
    private static @Nullable Measurement outputPpm(ReportDetails.Calibration calibration, SoundSettings sound) {
        Double measured = calibration.outputErrorPpm();
        if (measured != null) {
            return new Measurement(measured, calibration.clockPpm().uncertainty());
        }
        return sound.input().equals(sound.output()) && !sound.input().equalsIgnoreCase(SoundCards.DEFAULT)
                ? calibration.clockPpm()
                : null;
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
                SerialKeys.name(sound, "input"),
                sound.choice("input_channel", Channel.class).orElse(Channel.LEFT),
                SerialKeys.name(sound, "output"),
                sound.choice("output_channel", Channel.class).orElse(Channel.BOTH),
                rate,
                sound.number("level_dbfs", -60, -6).orElse(-12.0),
                sound.number("gate_dbfs", -90, -10).orElse(-40.0),
                sound.flag("open_squelch").orElse(false),
                sound.integer("buffer_ms", 100, 3000).orElse(400) / 1000.0,
                sound.integer("latency_ms", 0, MOST_LATENCY_MS).orElse(150) / 1000.0);
    }

    private static SoundCardWiring.@Nullable Key key(
            TomlSection top, TomlSection ptt, PttDriver driver, @Nullable PortSettings serial, Rigctld.Input input) {
        String because = "the driver is \"" + Plain.word(driver) + "\"";
        if (driver == PttDriver.NONE) {
            ptt.refuse(because, "port", "inverted", "address", "audio", "limit_s");
            return null;
        }
        if (driver == PttDriver.RIGCTLD) {
            ptt.refuse(because, "port", "inverted");
            return hamlib(ptt, input);
        }
        ptt.refuse(because, "address", "audio");
        Port.Line line = driver == PttDriver.RTS ? Port.Line.RTS : Port.Line.DTR;
        boolean inverted = ptt.flag("inverted").orElse(false);
        if (serial == null || !ptt.text("port").orElse(serial.name()).equals(serial.name())) {
            return new PortLine(SerialKeys.other(ptt), line, inverted);
        }
        SerialKeys.section(top).refuse("that line keys the transmitter", Plain.word(line));
        return new PortLine(serial, line, inverted);
    }

    private static @Nullable Tuning tuning(TomlSection tuning, @Nullable PortSettings serial, Rigctld.Input input) {
        TuningDriver driver = tuning.choice("driver", TuningDriver.class).orElse(TuningDriver.NONE);
        String because = "the driver is \"" + Plain.word(driver) + "\"";
        if (driver == TuningDriver.RIGCTLD) {
            tuning.refuse(because, "port", "baud");
            return hamlib(tuning, input);
        }
        if (driver == TuningDriver.NONE) {
            tuning.refuse(because, "address", "audio", "port", "baud", "receiver");
            return null;
        }
        tuning.refuse(because, "address", "audio");
        if (serial != null && !tuning.has("port")) {
            return new SoundCardWiring.FsiWithoutPort();
        }
        PortSettings named = SerialKeys.other(tuning);
        return new Fsi(serial != null && serial.name().equals(named.name()) ? serial : named);
    }

    private static SoundCardWiring.ReceiverTuner receiver(TomlSection tuning, Hearing undeclared, Rigctld.Input input) {
        return tuning.parsed(
                        "receiver",
                        text -> Spelling.same(text, "same")
                                ? new SoundCardWiring.ReceiverTuner(Hearing.TUNED, null)
                                : Spelling.same(text, "fixed")
                                        ? new SoundCardWiring.ReceiverTuner(Hearing.FIXED, null)
                                        : new SoundCardWiring.ReceiverTuner(
                                                Hearing.TUNED, new Hamlib(receiverAddress(text), input)))
                .orElse(new SoundCardWiring.ReceiverTuner(undeclared, null));
    }

    private static Endpoint receiverAddress(String text) {
        try {
            return Endpoint.parse(text);
        } catch (InputException e) {
            throw new InputException(
                    "write \"same\", \"fixed\", or the address of the receiver's own rigctld, such as 127.0.0.1:4534",
                    e);
        }
    }

    private static Hamlib hamlib(TomlSection section, Rigctld.Input input) {
        return new Hamlib(section.parsed("address", Endpoint::parse).orElse(RIGCTLD), input);
    }
}
