package dsc.bench.wiring;

import dsc.bench.files.TomlSection;
import dsc.bench.sdr.SdrLevels;
import dsc.bench.sdr.driver.DeviceAddress;
import dsc.bench.sdr.driver.SdrSettings;
import dsc.protocol.Measurement;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sections of a bench file that describe a software-defined radio. */
final class SdrKeys {
    /** A frequency standard at the device's reference input. */
    private static final Measurement LOCKED_PPM = new Measurement(0, 0.1);

    private static final double USUAL_LEVEL_DOUBT_DB = 2;

    private SdrKeys() {}

    static SdrWiring read(
            TomlSection top, TomlSection rf, ReportDetails.@Nullable Calibration calibration, Path folder) {
        TomlSection sdr = top.section(
                "sdr",
                "device",
                "receive_only",
                "sample_rate",
                "rx_gain_db",
                "tx_gain_db",
                "rx_antenna",
                "tx_antenna",
                "clock_source",
                "stream_args",
                "gate_dbfs",
                "level_dbfs",
                "buffer_ms",
                "library",
                "modules");
        rf.refuse("the SDR gives IQ", "discriminator_hz");
        boolean transmits = !sdr.flag("receive_only").orElse(false);
        boolean fullDuplex = rf.flag("full_duplex").orElse(false);
        if (!transmits) {
            String because = "the SDR only receives";
            sdr.refuse(because, "tx_gain_db", "tx_antenna", "level_dbfs", "buffer_ms");
            top.refuse(because, "level");
            if (fullDuplex) {
                rf.refuse(because, "full_duplex");
            }
        }
        Measurement clock = calibration != null
                ? calibration.clockPpm()
                : rf.flag("exact_tuning").orElse(false) ? LOCKED_PPM : null;
        DeviceAddress device = sdr.parsed("device", DeviceAddress::new).orElseThrow(() -> sdr.missing("device"));
        int rate = sdr.integer("sample_rate", 20_000, 20_000_000).orElse(device.usualRate());
        if (!device.onlyRates().isEmpty() && !device.onlyRates().contains(rate)) {
            throw sdr.error(
                    "sample_rate",
                    "this device has only " + device.onlyRates() + ", and its module misreports any other");
        }
        SdrSettings settings = new SdrSettings(
                device,
                path(sdr, "library", folder),
                path(sdr, "modules", folder),
                rate,
                BenchKeys.text(sdr, "clock_source"),
                BenchKeys.text(sdr, "stream_args"),
                side(sdr, "rx"),
                side(sdr, "tx"),
                sdr.number("gate_dbfs", -100, -10).orElse(SdrSettings.GATE_DBFS),
                sdr.number("level_dbfs", -40, -6).orElse(SdrSettings.LEVEL_DBFS),
                // Whole ticks, so that the delay is known exactly.
                Math.round(sdr.integer("buffer_ms", 200, 5000).orElse(SdrSettings.BUFFER_MS) / 10.0) / 100.0,
                clock == null ? 0 : clock.value());
        return new SdrWiring(
                settings,
                transmits && !device.receivesOnly(),
                fullDuplex && !device.receivesOnly(),
                SerialKeys.radio(top, name -> false),
                clock,
                levels(top, settings));
    }

    private static SdrSettings.Side side(TomlSection sdr, String prefix) {
        return new SdrSettings.Side(
                sdr.number(prefix + "_gain_db", -100, 120).orElse(null), BenchKeys.text(sdr, prefix + "_antenna"));
    }

    private static String path(TomlSection sdr, String key, Path folder) {
        return sdr.text(key).map(text -> BenchKeys.path(sdr, key, folder, text)).orElse("");
    }

    private static @Nullable SdrLevels levels(TomlSection top, SdrSettings settings) {
        NavigableMap<Long, Double> fullScale = new TreeMap<>();
        double doubtDb = 0;
        for (TomlSection level :
                top.sections("level", "frequency_khz", "full_scale_dbuv", "uncertainty_db", "tx_gain_db", "date")) {
            long hertz = Math.round(1000
                    * level.number("frequency_khz", 400, 174_000).orElseThrow(() -> level.missing("frequency_khz")));
            if (!Objects.equals(
                    level.number("tx_gain_db", -100, 120).orElse(null),
                    settings.transmit().gainDb())) {
                throw level.error(
                        "tx_gain_db",
                        "the level was measured at another gain than sdr.tx_gain_db; delete it, and measure it again");
            }
            if (fullScale.put(
                            hertz,
                            level.number("full_scale_dbuv", -20, 150)
                                    .orElseThrow(() -> level.missing("full_scale_dbuv")))
                    != null) {
                throw level.error("frequency_khz", "this frequency has a level already");
            }
            doubtDb = Math.max(doubtDb, level.number("uncertainty_db", 0, 20).orElse(USUAL_LEVEL_DOUBT_DB));
        }
        return fullScale.isEmpty() ? null : new SdrLevels(fullScale, doubtDb);
    }
}
