package dsc.protocol;

import dsc.protocol.text.Plain;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One frequency or channel element of message 2 (M.493-16 A1 §8.3.2, Table A1-5).
 *
 * @param form how it is coded
 * @param value hertz for a frequency, the number for a channel, 0 when absent
 */
public record FrequencyElement(Form form, int value) {
    public static final FrequencyElement ABSENT = new FrequencyElement(Form.ABSENT, 0);

    private static final int SIZE = 3;
    private static final int WIDE_SIZE = 4;
    private static final Pattern CHANNEL =
            Pattern.compile("(vhf|hf|mf|mf/hf|m\\.586)? ?(?:ch|channel)\\.? ?([0-9]{1,5})");
    private static final Pattern FREQUENCY = Pattern.compile("([0-9]{1,8}(?:[.,][0-9]{1,6})?) ?(hz|khz|mhz)");

    /** The codings, told apart by the first digit. */
    public enum Form {
        /** First digit 0, 1 or 2: in units of 100 Hz. */
        FREQUENCY(100, 30_000_000),
        /** First digit 3: an MF/HF channel number. */
        HF_CHANNEL(1, 100_000),
        /** First digit 4: seven digits in units of 10 Hz, which makes four symbols. */
        FINE_FREQUENCY(10, 30_000_000),
        /** First digit 8: a channel of M.586 equipment. */
        M586_CHANNEL(1, 100_000),
        /** First digits 90: a VHF channel, whose thousands digit is 0, 1 or 2. */
        VHF_CHANNEL(1, 3000),
        /** Symbol 126 throughout. */
        ABSENT(1, 1);

        private final int step;
        private final int limit;

        Form(int step, int limit) {
            this.step = step;
            this.limit = limit;
        }

        private boolean holds(int value) {
            return value >= 0 && value < limit && value % step == 0;
        }
    }

    public FrequencyElement {
        if (!form.holds(value)) {
            throw new InputException(
                    form.step > 1
                            ? "a frequency is below 30 MHz and a multiple of " + form.step + " Hz, but got " + value
                                    + " Hz"
                            : "a channel number is below " + form.limit + ", but got " + value);
        }
    }

    /** A frequency, in the seven-digit form only where it needs the 10 Hz digit. */
    public static FrequencyElement ofHertz(int hertz) {
        return new FrequencyElement(hertz % 100 == 0 ? Form.FREQUENCY : Form.FINE_FREQUENCY, hertz);
    }

    /** Reads {@code 8414.5 kHz}, {@code channel 16} (VHF), {@code MF/HF channel 1206} or {@code none}. */
    public static FrequencyElement parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        Matcher channel = CHANNEL.matcher(plain);
        Matcher frequency = FREQUENCY.matcher(plain);
        if (channel.matches()) {
            String kind = channel.group(1) == null ? "vhf" : channel.group(1);
            Form form =
                    kind.equals("vhf") ? Form.VHF_CHANNEL : kind.equals("m.586") ? Form.M586_CHANNEL : Form.HF_CHANNEL;
            return new FrequencyElement(form, Integer.parseInt(channel.group(2)));
        }
        if (frequency.matches()) {
            int places = 3 * List.of("hz", "khz", "mhz").indexOf(frequency.group(2));
            double hertz = new BigDecimal(frequency.group(1).replace(',', '.'))
                    .movePointRight(places)
                    .doubleValue();
            if (hertz >= Form.FREQUENCY.limit || hertz % 10 != 0) {
                throw new InputException("a frequency is below 30 MHz and in steps of 10 Hz, but got " + text);
            }
            return ofHertz((int) hertz);
        }
        if (plain.equals("none")) {
            return ABSENT;
        }
        throw new InputException("\"" + text + "\" is not a frequency or channel such as 8414.5 kHz or channel 16");
    }

    /** As {@link #parse(String)}, but a bare number is a channel on VHF and kilohertz on MF/HF. */
    public static FrequencyElement parse(Band band, String text) {
        if (!text.strip().matches("[0-9.,]+")) {
            return parse(text);
        }
        return parse(band == Band.VHF ? "channel " + text.strip() : text.strip() + " kHz");
    }

    /** Reads three symbols, or four in the seven-digit form; empty if they are in no form. */
    public static Optional<FrequencyElement> of(List<@Nullable Integer> symbols) {
        if (symbols.equals(Symbols.none(SIZE)) || symbols.equals(Symbols.none(WIDE_SIZE))) {
            return Optional.of(ABSENT);
        }
        if (symbols.size() == WIDE_SIZE) {
            return Symbols.digits(symbols)
                    .filter(digits -> digits.startsWith("4"))
                    .flatMap(digits -> checked(Form.FINE_FREQUENCY, Symbols.number(digits, 1, 8)));
        }
        return Symbols.digits(symbols, SIZE).flatMap(digits -> switch (digits.charAt(0)) {
            case '0', '1', '2' -> checked(Form.FREQUENCY, Symbols.number(digits, 0, 6));
            case '3' -> checked(Form.HF_CHANNEL, Symbols.number(digits, 1, 6));
            case '8' -> checked(Form.M586_CHANNEL, Symbols.number(digits, 1, 6));
            case '9' -> checked(Form.VHF_CHANNEL, Symbols.number(digits, 1, 6));
            default -> Optional.empty();
        });
    }

    /** Reads the one or two elements of a message 2; empty if it holds anything else. */
    public static Optional<List<FrequencyElement>> ofMessage(List<@Nullable Integer> message) {
        if (message.size() == SIZE) {
            return of(message).map(List::of);
        }
        int half = message.size() / 2;
        return of(message.subList(0, half))
                .filter(first -> message.size() % 2 == 0)
                .flatMap(first -> of(message.subList(half, message.size())).map(second -> List.of(first, second)));
    }

    /**
     * A message 2 of two elements. If one is in the seven-digit form, both take four symbols.
     *
     * @param receive what the called station (in an acknowledgement, the sender) receives on
     * @param transmit what it transmits on
     */
    public static List<Integer> message(FrequencyElement receive, FrequencyElement transmit) {
        boolean wide = receive.form == Form.FINE_FREQUENCY || transmit.form == Form.FINE_FREQUENCY;
        List<Integer> symbols = new ArrayList<>(wide ? receive.wideSymbols() : receive.symbols());
        symbols.addAll(wide ? transmit.wideSymbols() : transmit.symbols());
        return List.copyOf(symbols);
    }

    public List<Integer> symbols() {
        return switch (form) {
            case FREQUENCY -> Symbols.pack("%06d", value / form.step);
            case HF_CHANNEL -> Symbols.pack("3%05d", value);
            case FINE_FREQUENCY -> wideSymbols();
            case M586_CHANNEL -> Symbols.pack("8%05d", value);
            case VHF_CHANNEL -> Symbols.pack("9%05d", value);
            case ABSENT -> Symbols.none(SIZE);
        };
    }

    @Override
    public String toString() {
        return switch (form) {
            case FREQUENCY, FINE_FREQUENCY -> Plain.kilohertz(value) + " kHz";
            case HF_CHANNEL -> "MF/HF channel " + value;
            case M586_CHANNEL -> "M.586 channel " + value;
            case VHF_CHANNEL -> "channel " + value;
            case ABSENT -> "none";
        };
    }

    private List<Integer> wideSymbols() {
        return switch (form) {
            case FREQUENCY, FINE_FREQUENCY -> Symbols.pack("4%07d", value / Form.FINE_FREQUENCY.step);
            case ABSENT -> Symbols.none(WIDE_SIZE);
            default -> throw new InputException(this + " cannot stand beside a seven-digit frequency");
        };
    }

    private static Optional<FrequencyElement> checked(Form form, int units) {
        int value = units * form.step;
        return form.holds(value) ? Optional.of(new FrequencyElement(form, value)) : Optional.empty();
    }
}
