package dsc.bench.wiring;

import dsc.bench.files.TextFile;
import dsc.bench.files.TomlFile;
import dsc.bench.files.TomlSection;
import dsc.bench.io.Endpoint;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.operator.Lack;
import dsc.protocol.Measurement;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a bench file. One that would have no effect is an error, so that nobody relies on it. */
final class BenchKeys {
    static final double LONGEST_WAIT_S = 86_400;

    private static final int FORMAT = 1;
    private static final double MOST_PPM = 10_000;
    private static final String[] HARDWARE = {"rf", "serial", "calibration"};
    private static final String[] SOUND_CARD = {"sound", "ptt", "tuning", "generator"};
    private static final String[] SDR = {"sdr", "level"};
    private static final String[] OTHERS = {
        "name", "link", "lockstep", "controls", "laboratory", "customer", "instrument", "report"
    };

    private enum Link {
        SOUND_CARD,
        SDR,
        LOCK_STEP,
        SIMULATOR
    }

    private BenchKeys() {}

    static BenchFile read(TextFile source, Path folder) {
        String[] keys =
                Stream.of(OTHERS, HARDWARE, SOUND_CARD, SDR).flatMap(Stream::of).toArray(String[]::new);
        TomlSection top = TomlFile.parse(source, FORMAT, keys);
        Link link = top.choice("link", Link.class).orElseThrow(() -> top.missing("link"));
        String because = "link is \"" + Plain.word(link) + "\"";
        if (link != Link.SOUND_CARD) {
            top.refuse(because, SOUND_CARD);
        }
        if (link != Link.SDR) {
            top.refuse(because, SDR);
        }
        if (link != Link.SOUND_CARD && link != Link.SDR) {
            top.refuse(because, HARDWARE);
        }
        if (link != Link.LOCK_STEP) {
            top.refuse(because, "lockstep");
        }
        TomlSection rf = top.section("rf", "closed_path", "exact_tuning", "full_duplex", "discriminator_hz");
        ReportDetails.Calibration calibration = calibration(top, link);
        Wiring wiring =
                switch (link) {
                    case SOUND_CARD -> SoundCardKeys.read(top, rf, calibration);
                    case SDR -> SdrKeys.read(top, rf, calibration, folder);
                    case LOCK_STEP -> LockStepWiring.read(top, folder);
                    case SIMULATOR -> new Wiring.Simulator();
                };
        return new BenchFile(
                source,
                folder,
                top.text("name").filter(name -> !name.isEmpty()).orElse("unnamed bench"),
                wiring,
                rf.flag("closed_path").orElse(false),
                controls(top, wiring, folder),
                paperwork(top, calibration, folder));
    }

    private static ControlsDriver controls(TomlSection top, Wiring wiring, Path folder) {
        TomlSection section = top.section("controls", "driver", "command", "timeout_s", "lacks", "listen");
        ControlsDriver.Kind kind = section.choice("driver", ControlsDriver.Kind.class)
                .orElse(wiring.radiates() ? ControlsDriver.Kind.OPERATOR : ControlsDriver.Kind.SENTENCES);
        if (kind == ControlsDriver.Kind.SENTENCES && !wiring.plannedTraits().can(Ability.SERIAL)) {
            throw section.error("driver", "the control sentences need a port in [serial]");
        }
        String because = "the driver is \"" + Plain.word(kind) + "\"";
        boolean command = kind == ControlsDriver.Kind.COMMAND;
        if (!command) {
            section.refuse(because, "command", "timeout_s");
        }
        if (!kind.attended()) {
            section.refuse(because, "lacks");
        }
        if (kind != ControlsDriver.Kind.BROWSER) {
            section.refuse(because, "listen");
        }
        return new ControlsDriver(
                kind,
                command ? command(section, folder) : List.of(),
                section.number("timeout_s", 0.1, LONGEST_WAIT_S).orElse(60.0),
                Set.copyOf(section.choices("lacks", Lack.class)),
                section.parsed("listen", Endpoint::parse).orElse(new Endpoint(Endpoint.LOOPBACK, 0)));
    }

    /** A program named with a folder is found from the bench file; a bare name, on the search path. */
    static List<String> command(TomlSection section, Path folder) {
        List<String> command = new ArrayList<>(section.texts("command"));
        if (command.isEmpty() || command.get(0).isBlank()) {
            throw section.error("command", "give the program and its arguments, as [\"./firmware\", \"--test\"]");
        }
        if (command.get(0).contains("/") || command.get(0).contains("\\")) {
            command.set(0, path(section, "command", folder, command.get(0)));
        }
        return List.copyOf(command);
    }

    static String path(TomlSection section, String key, Path folder, String text) {
        try {
            return folder.resolve(text).toAbsolutePath().normalize().toString();
        } catch (InvalidPathException e) {
            throw section.error(key, Spelling.quoted(text) + " is no path on this computer");
        }
    }

    private static ReportDetails.@Nullable Calibration calibration(TomlSection top, Link link) {
        String[] keys = {"clock_error_ppm", "uncertainty_ppm", "output_error_ppm", "sample_rate", "reference", "date"};
        TomlSection section = top.section("calibration", keys);
        if (Stream.of(keys).noneMatch(section::has)) {
            return null;
        }
        if (link == Link.SDR) {
            section.refuse("one crystal drives the whole SDR", "sample_rate", "output_error_ppm");
        } else {
            int rate = SoundCardKeys.sound(top).sampleRate();
            if (section.integer("sample_rate", 1, Integer.MAX_VALUE).orElse(rate) != rate) {
                throw section.error(
                        "sample_rate",
                        "the bench runs at " + rate + " Hz, where the card's error may be another; calibrate it again");
            }
        }
        Measurement clock = new Measurement(
                section.number("clock_error_ppm", -MOST_PPM, MOST_PPM)
                        .orElseThrow(() -> section.missing("clock_error_ppm")),
                section.number("uncertainty_ppm", 0.001, MOST_PPM)
                        .orElseThrow(() -> section.missing("uncertainty_ppm")));
        return new ReportDetails.Calibration(
                clock,
                section.number("output_error_ppm", -MOST_PPM, MOST_PPM).orElse(null),
                text(section, "reference"),
                text(section, "date"));
    }

    private static ReportDetails paperwork(
            TomlSection top, ReportDetails.@Nullable Calibration calibration, Path folder) {
        TomlSection lab = top.section("laboratory", "name", "address", "location", "engineer", "authoriser");
        TomlSection customer = top.section("customer", "name", "contact", "received");
        TomlSection report = top.section("report", "conditions", "font");
        String font = text(report, "font");
        return new ReportDetails(
                new ReportDetails.Laboratory(
                        text(lab, "name"),
                        text(lab, "address"),
                        text(lab, "location"),
                        text(lab, "engineer"),
                        text(lab, "authoriser")),
                new ReportDetails.Customer(
                        text(customer, "name"), text(customer, "contact"), text(customer, "received")),
                top.sections("instrument", "name", "serial", "calibrated", "due").stream()
                        .map(one -> new ReportDetails.Instrument(
                                one.text("name").orElseThrow(() -> one.missing("name")),
                                text(one, "serial"),
                                text(one, "calibrated"),
                                text(one, "due")))
                        .toList(),
                calibration,
                text(report, "conditions"),
                font.isEmpty() ? "" : path(report, "font", folder, font));
    }

    static String text(TomlSection section, String key) {
        return section.text(key).orElse("");
    }
}
