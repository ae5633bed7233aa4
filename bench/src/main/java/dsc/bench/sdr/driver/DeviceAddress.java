package dsc.bench.sdr.driver;

import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** SoapySDR's arguments for one device. None can be made that would have a module search the network. */
public record DeviceAddress(String text) implements Serializable {
    /** Modules that look only at USB, with the arguments that keep them to it. */
    static final List<String> ON_USB = List.of(
            "driver=lime",
            "driver=uhd,type=b200",
            "driver=bladerf",
            "driver=hackrf",
            "driver=rtlsdr",
            "driver=airspy",
            "driver=airspyhf");

    private static final List<Integer> RED_PITAYA_RATES = List.of(20_000, 50_000, 100_000, 250_000, 500_000, 1_250_000);
    private static final Pattern IPV4 = Pattern.compile("([0-9]{1,3}\\.){3}[0-9]{1,3}");

    /** @throws InputException if the arguments leave a module to search, or to guess an address */
    public DeviceAddress {
        String lack = lack(arguments(text));
        if (!lack.isEmpty()) {
            throw new InputException(Spelling.quoted(text) + " " + lack);
        }
    }

    public String driver() {
        return arguments(text).getOrDefault("driver", "");
    }

    /** Whether the module is known to have no transmitter. */
    public boolean receivesOnly() {
        return Set.of("rtlsdr", "airspy", "airspyhf", "audio", "sdrplay").contains(driver());
    }

    /** A low rate that the device's filters suit. */
    public int usualRate() {
        return switch (driver()) {
            case "redpitaya" -> 250_000;
            case "audio" -> 96_000;
            case "hackrf" -> 2_400_000;
            case "airspy" -> 2_500_000;
            case "airspyhf" -> 768_000;
            default -> 1_200_000;
        };
    }

    /** The only rates to ask for, where a module takes any other and then misreports it; else empty. */
    public List<Integer> onlyRates() {
        return driver().equals("redpitaya") ? RED_PITAYA_RATES : List.of();
    }

    private static String lack(Map<String, String> given) {
        Predicate<String> has = key -> !given.getOrDefault(key, "").isEmpty();
        String needs = "would have its module search the network; add ";
        return switch (given.getOrDefault("driver", "").toLowerCase(Locale.ROOT)) {
            case "" ->
                "names no driver, so every module would search, some across the network; write it as \"driver=lime\"";
            case "redpitaya" ->
                IPV4.matcher(given.getOrDefault("addr", "")).matches()
                        ? ""
                        : "needs addr= and the board's IPv4 address, or the module tries an address of its own";
            case "uhd" -> has.test("addr") || "b200".equals(given.get("type")) ? "" : needs + "type=b200 or addr=";
            case "remote" -> has.test("remote") ? "" : needs + "remote= and the server's address";
            case "plutosdr", "iio", "rfspace", "netsdr", "afedri", "hpsdr", "iris", "osmosdr", "multi" ->
                "is refused: that module may search the network whatever it is told";
            default -> "";
        };
    }

    /** As SoapySDR reads them: split at commas and at the first equals sign, and the last of a name stands. */
    private static Map<String, String> arguments(String text) {
        Map<String, String> arguments = new HashMap<>();
        for (String pair : text.split(",", -1)) {
            String[] parts = pair.split("=", 2);
            arguments.put(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
        }
        return arguments;
    }
}
