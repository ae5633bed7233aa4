package dsc.bench.operator;

import dsc.bench.control.Readout;
import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what an operator copies from a display into the forms of the control sentences. */
final class TypedValues {
    private static final Pattern DECIMALS = Pattern.compile("[0-9][.,]([0-9]+)");
    private static final int MAX_DECIMALS = 4;
    private static final int UNITS_PER_MINUTE = 10_000;

    /** Below this, the operator has typed megahertz. */
    private static final int LOWEST_HZ = 100_000;

    private TypedValues() {}

    /** The forms are shown with letters, since an example could be the answer. */
    static String help(Readout readout, Band band) {
        String unknown = ", or unknown if the radio says so.";
        return switch (readout.form()) {
            case IDENTITY ->
                "Type the nine digits, with ? for one shown as in error"
                        + (readout == Readout.ACTIVE ? "; voice for speech" : "") + unknown;
            case POSITION -> "Type it as DD MM.mmmm N DDD MM.mmmm E, with the decimals shown" + unknown;
            case TIME -> "Type it as HH:MM" + unknown;
            case WORKING ->
                band == Band.VHF ? "Type the channel." : "Type kHz, or ch and a channel's number; put / between two.";
            case FREQUENCIES -> "Type kHz, with spaces between.";
            case SECONDS -> "Type seconds, or M:SS, as shown when you press Enter.";
            default -> "Type the digits.";
        };
    }

    /** Reads a line in lower case; empty if it is not in the readout's form. */
    static Optional<String> read(Readout readout, Band band, String line) {
        boolean mayBeUnknown = List.of(Readout.Form.IDENTITY, Readout.Form.POSITION, Readout.Form.TIME)
                .contains(readout.form());
        if ((mayBeUnknown && line.equals(Readout.UNKNOWN)) || (readout == Readout.ACTIVE && line.equals("voice"))) {
            return Optional.of(line);
        }
        try {
            return switch (readout.form()) {
                case IDENTITY -> matching(line.replace(" ", ""), "[0-9?]{9}");
                case POSITION -> Optional.of(position(line));
                case TIME -> Optional.of(UtcTime.parse(line).toString().replace(" UTC", ""));
                case WORKING -> working(band, line);
                case FREQUENCIES -> frequencies(band, line);
                case DIGITS -> matching(line.replaceAll("[ -]", ""), "[0-9]{1,32}");
                case COUNT -> matching(line, "[0-9]{1,6}").map(count -> Integer.toString(Integer.parseInt(count)));
                case SECONDS -> matching(line, "[0-9]{1,5}(:[0-5][0-9]){0,2}").map(TypedValues::seconds);
                default -> Optional.empty();
            };
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    static List<String> words(String line) {
        return Arrays.stream(line.split("[ ,;]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Optional<String> matching(String text, String form) {
        return Optional.of(text).filter(typed -> typed.matches(form));
    }

    private static String seconds(String clock) {
        return Integer.toString(
                Arrays.stream(clock.split(":")).mapToInt(Integer::parseInt).reduce(0, (sum, part) -> 60 * sum + part));
    }

    private static String position(String line) {
        // Some displays put the hemisphere first.
        Position position = Position.parse(line.replaceFirst("^([ns]) ?([^ew]*?)[ ,]*([ew]) ?(.+)$", "$2$1 $4$3"));
        int decimals = DECIMALS.matcher(line)
                .results()
                .mapToInt(found -> found.group(1).length())
                .max()
                .orElse(0);
        return angle("%02d", position.latitude(), decimals)
                + (position.south() ? " S " : " N ")
                + angle("%03d", position.longitude(), decimals)
                + (position.west() ? " W" : " E");
    }

    private static String angle(String degrees, int units, int decimals) {
        int minutes = units / UNITS_PER_MINUTE;
        String fraction = String.format(Locale.ROOT, ".%04d", units % UNITS_PER_MINUTE);
        return String.format(Locale.ROOT, degrees + " %02d", minutes / 60, minutes % 60)
                + (decimals == 0 ? "" : fraction.substring(0, 1 + Math.min(decimals, MAX_DECIMALS)));
    }

    private static Optional<String> working(Band band, String line) {
        return Optional.of(List.of(line.split("/", -1)))
                .filter(elements -> elements.size() <= 2)
                .map(elements -> elements.stream()
                        .map(text -> element(band, text.strip()))
                        .collect(Collectors.joining("/")));
    }

    private static Optional<String> frequencies(Band band, String line) {
        // A comma is a decimal one unless a space follows.
        List<String> typed = Arrays.stream(line.replace("khz", " ").split("[,;]? +|;"))
                .filter(word -> !word.isEmpty())
                .toList();
        if (band == Band.VHF) {
            return matching(String.join("", typed), "(ch)?70|156[.,]?525").map(channel -> "156525");
        }
        return matching(typed.stream().map(text -> element(band, text)).collect(Collectors.joining(" ")), "[0-9. ]+");
    }

    private static String element(Band band, String text) {
        FrequencyElement element =
                FrequencyElement.parse(band, band == Band.HF && text.startsWith("ch") ? "hf " + text : text);
        return switch (element.form()) {
            case ABSENT -> Readout.NONE;
            case VHF_CHANNEL -> Integer.toString(element.value());
            case HF_CHANNEL, M586_CHANNEL -> "ch" + element.value();
            case FREQUENCY, FINE_FREQUENCY -> {
                if (element.value() < LOWEST_HZ) {
                    throw new InputException(text + " is not in kilohertz");
                }
                yield BigDecimal.valueOf(element.value(), 3)
                        .stripTrailingZeros()
                        .toPlainString();
            }
        };
    }
}
