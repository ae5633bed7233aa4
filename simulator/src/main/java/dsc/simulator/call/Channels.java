package dsc.simulator.call;

import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.InputException;
import dsc.protocol.notation.WorkingChannel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a radio makes of a working channel: its frequencies, and its symbols in a call. */
public final class Channels {
    private static final long DUPLEX_SPACING_HZ = 4_600_000;

    private Channels() {}

    public static WorkingChannel vhf(int number) {
        return new WorkingChannel(List.of(new FrequencyElement(FrequencyElement.Form.VHF_CHANNEL, number)));
    }

    public static WorkingChannel ofHertz(long hertz) {
        return new WorkingChannel(List.of(FrequencyElement.ofHertz((int) hertz)));
    }

    /** Reads a message 2; empty if it names no channel or frequency. */
    static Optional<WorkingChannel> of(List<Integer> symbols) {
        return WorkingChannel.ofMessage(new ArrayList<>(symbols))
                .filter(working -> !working.isNone())
                .map(working ->
                        working.elements().get(working.elements().size() - 1).equals(FrequencyElement.ABSENT)
                                ? working.shortest()
                                : working);
    }

    /** Message 2, in which a second element that was not given is left empty. */
    public static List<Integer> symbols(WorkingChannel working) {
        List<FrequencyElement> elements = working.elements();
        return FrequencyElement.message(
                working.receive(), elements.size() > 1 ? elements.get(1) : FrequencyElement.ABSENT);
    }

    public static boolean uses(WorkingChannel working, FrequencyElement.Form form) {
        return working.elements().stream().anyMatch(element -> element.form() == form);
    }

    /** Whether a radio of the band can tune to it. */
    public static boolean fits(WorkingChannel working, Band band) {
        return working.elements().stream()
                .filter(element -> !element.equals(FrequencyElement.ABSENT))
                .allMatch(element -> (element.form() == FrequencyElement.Form.VHF_CHANNEL) == (band == Band.VHF));
    }

    /** An element's frequency, on VHF the ship's; 0 for an MF/HF channel number. */
    public static long hertz(FrequencyElement element) {
        return switch (element.form()) {
            case FREQUENCY, FINE_FREQUENCY -> element.value();
            case VHF_CHANNEL -> shipHz(element.value() % 1000);
            default -> 0;
        };
    }

    /** Reads a frequency in kilohertz. */
    public static long hertz(String kilohertz) {
        if (!kilohertz.matches("[0-9]{1,6}(\\.[0-9]{1,3})?")) {
            throw new InputException(kilohertz + " is no frequency in kHz");
        }
        return new BigDecimal(kilohertz).movePointRight(3).longValue();
    }

    /** The frequency of the calling side. */
    public static long firstHz(WorkingChannel working) {
        return hertz(working.receive());
    }

    /** The frequency of the other side. */
    public static long secondHz(WorkingChannel working) {
        if (working.receive().form() == FrequencyElement.Form.VHF_CHANNEL) {
            return firstHz(working) + (duplex(working.receive().value()) ? DUPLEX_SPACING_HZ : 0);
        }
        List<FrequencyElement> elements = working.shortest().elements();
        return hertz(elements.get(elements.size() - 1));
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
