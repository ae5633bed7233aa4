package dsc.simulator.call;

import dsc.bench.control.Readout;
import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A working channel, or one or two working frequencies.
 *
 * @param first what the called station receives on
 * @param second what it transmits on; may be absent
 */
public record Working(FrequencyElement first, FrequencyElement second) {
    private static final long DUPLEX_SPACING_HZ = 4_600_000;

    public static Working channel(int number) {
        return new Working(new FrequencyElement(FrequencyElement.Form.VHF_CHANNEL, number), FrequencyElement.ABSENT);
    }

    public static Working ofHertz(long hertz) {
        return new Working(FrequencyElement.ofHertz((int) hertz), FrequencyElement.ABSENT);
    }

    /** Reads a message 2; empty if it names no channel or frequency. */
    public static Optional<Working> of(List<Integer> symbols) {
        return FrequencyElement.ofMessage(new ArrayList<>(symbols))
                .map(both -> new Working(both.get(0), both.size() > 1 ? both.get(1) : FrequencyElement.ABSENT))
                .filter(working -> working.elements().findAny().isPresent());
    }

    /** Reads the form of the control sentences: {@code 16}, {@code 8195/8719} or {@code ch1206}. */
    public static Working parse(Band band, String text) {
        String[] parts = text.split("/", 2);
        return new Working(
                element(band, parts[0]), parts.length > 1 ? element(band, parts[1]) : FrequencyElement.ABSENT);
    }

    public List<Integer> symbols() {
        return FrequencyElement.message(first, second);
    }

    public boolean uses(FrequencyElement.Form form) {
        return first.form() == form || second.form() == form;
    }

    /** Whether a radio of the band can tune to it. */
    public boolean fits(Band band) {
        return elements().allMatch(e -> (e.form() == FrequencyElement.Form.VHF_CHANNEL) == (band == Band.VHF));
    }

    /** The frequency of the calling side, on VHF the ship's; 0 for an MF/HF channel number. */
    public long firstHz() {
        return switch (first.form()) {
            case FREQUENCY, FINE_FREQUENCY -> first.value();
            case VHF_CHANNEL -> shipHz(first.value() % 1000);
            default -> 0;
        };
    }

    /** The frequency of the other side. */
    public long secondHz() {
        if (first.form() == FrequencyElement.Form.VHF_CHANNEL) {
            return firstHz() + (duplex(first.value()) ? DUPLEX_SPACING_HZ : 0);
        }
        return second.form() == FrequencyElement.Form.ABSENT ? firstHz() : new Working(second, second).firstHz();
    }

    /** As the control sentences write it. */
    @Override
    public String toString() {
        return second.form() == FrequencyElement.Form.ABSENT ? text(first) : text(first) + "/" + text(second);
    }

    /** A frequency as the control sentences write it. */
    public static String kilohertz(long hertz) {
        return BigDecimal.valueOf(hertz, 3).stripTrailingZeros().toPlainString();
    }

    /** Reads a frequency in kilohertz. */
    public static long hertz(String kilohertz) {
        if (!kilohertz.matches("[0-9]{1,6}(\\.[0-9]{1,3})?")) {
            throw new InputException(kilohertz + " is no frequency in kHz");
        }
        return new BigDecimal(kilohertz).movePointRight(3).longValue();
    }

    private Stream<FrequencyElement> elements() {
        return Stream.of(first, second).filter(element -> element.form() != FrequencyElement.Form.ABSENT);
    }

    private static FrequencyElement element(Band band, String text) {
        return FrequencyElement.parse(band, text.startsWith("ch") && band == Band.HF ? "hf " + text : text);
    }

    private static String text(FrequencyElement element) {
        return switch (element.form()) {
            case FREQUENCY, FINE_FREQUENCY -> kilohertz(element.value());
            case HF_CHANNEL, M586_CHANNEL -> "ch" + element.value();
            case VHF_CHANNEL -> Integer.toString(element.value());
            case ABSENT -> Readout.NONE;
        };
    }

    // Radio Regulations Appendix 18: channels 60 to 88 lie between channels 0 to 28.
    private static long shipHz(int channel) {
        return channel < 60 ? 156_000_000 + 50_000L * channel : 156_025_000 + 50_000L * (channel - 60);
    }

    private static boolean duplex(int channel) {
        return channel <= 5
                || channel == 7
                || (channel >= 18 && channel <= 28)
                || (channel >= 60 && channel <= 66)
                || (channel >= 78 && channel <= 86);
    }
}
