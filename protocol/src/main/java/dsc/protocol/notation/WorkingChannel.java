package dsc.protocol.notation;

import dsc.protocol.Band;
import dsc.protocol.FrequencyElement;
import dsc.protocol.FrequencyElement.Form;
import dsc.protocol.InputException;
import dsc.protocol.text.Plain;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The channel or frequencies for what follows a call (M.493-16 A1 §8.3.2).
 *
 * @param elements what the called station receives on and, where it is stated, what it transmits on
 */
public record WorkingChannel(List<FrequencyElement> elements) {
    public static final WorkingChannel NONE = new WorkingChannel(List.of(FrequencyElement.ABSENT));

    /** Below any working frequency: 12,290 with a thousands mark would otherwise pass as 12.29 kHz. */
    private static final int LOWEST_HZ = 100_000;

    public WorkingChannel {
        elements = List.copyOf(elements);
        if (elements.isEmpty() || elements.size() > 2) {
            throw new InputException("a working channel has one element, or two with / between them");
        }
    }

    /** Where speech about a distress is heard, and a radio rests: channel 16, or 2182 kHz. */
    public static WorkingChannel distress(Band band) {
        return parse(band, band == Band.VHF ? "16" : "2182");
    }

    /** Reads one element, or two as in {@code 8195/8719}; see {@link #element}. */
    public static WorkingChannel parse(Band band, String text) {
        return new WorkingChannel(Arrays.stream(text.split("(?i)(?<!mf)/", -1))
                .map(part -> element(band, part))
                .toList());
    }

    /**
     * Reads {@code 8414.5 kHz}, {@code ch1206}, {@code M.586 ch 12} or {@code none}. A channel is one of the band's
     * unless it says otherwise, and a bare number is a channel on VHF and kilohertz on MF/HF.
     */
    public static FrequencyElement element(Band band, String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        FrequencyElement element =
                FrequencyElement.parse(band, plain.startsWith("ch") ? band.id() + " " + plain : text);
        if (inHertz(element) && element.value() < LOWEST_HZ) {
            throw new InputException(element + " is too low; write kilohertz with no thousands mark, as in 12290");
        }
        return element;
    }

    /** Reads message 2; empty if it holds anything but frequencies or channels. */
    public static Optional<WorkingChannel> ofMessage(List<@Nullable Integer> message) {
        return FrequencyElement.ofMessage(message).map(WorkingChannel::new);
    }

    public FrequencyElement receive() {
        return elements.get(0);
    }

    /** Whether it proposes nothing. */
    public boolean isNone() {
        return shortest().equals(NONE);
    }

    /** Without a second element that is absent or repeats the first, since all three forms mean the same. */
    public WorkingChannel shortest() {
        FrequencyElement last = elements.get(elements.size() - 1);
        return last.form() == Form.ABSENT || last.equals(receive()) ? new WorkingChannel(List.of(receive())) : this;
    }

    public boolean sameAs(WorkingChannel other) {
        return shortest().equals(other.shortest());
    }

    /** As {@link #sameAs}, but a display gives only a channel's number, and not whether M.586 assigned it. */
    public boolean shownAs(WorkingChannel shown) {
        List<FrequencyElement> sent = shortest().elements;
        List<FrequencyElement> read = shown.shortest().elements;
        return sent.size() == read.size()
                && looksLike(sent.get(0), read.get(0))
                && looksLike(sent.get(sent.size() - 1), read.get(read.size() - 1));
    }

    /** Message 2. One element alone is a channel on VHF, and on MF/HF serves both directions. */
    public List<Integer> symbols(Band band) {
        FrequencyElement implied = band == Band.VHF ? FrequencyElement.ABSENT : receive();
        return FrequencyElement.message(receive(), elements.size() > 1 ? elements.get(1) : implied);
    }

    /** As the control sentences write it: {@code 72}, {@code 8195/8719}, {@code ch1206} or {@code none}. */
    @Override
    public String toString() {
        return elements.stream().map(WorkingChannel::text).collect(Collectors.joining("/"));
    }

    private static String text(FrequencyElement element) {
        return switch (element.form()) {
            case ABSENT -> "none";
            case VHF_CHANNEL -> Integer.toString(element.value());
            case HF_CHANNEL, M586_CHANNEL -> "ch" + element.value();
            case FREQUENCY, FINE_FREQUENCY -> Plain.kilohertz(element.value());
        };
    }

    private static boolean looksLike(FrequencyElement sent, FrequencyElement read) {
        boolean anyChannel = sent.form() == Form.M586_CHANNEL && !inHertz(read) && read.form() != Form.ABSENT;
        return sent.value() == read.value()
                && (sent.form() == read.form() || anyChannel || (inHertz(sent) && inHertz(read)));
    }

    private static boolean inHertz(FrequencyElement element) {
        return element.form() == Form.FREQUENCY || element.form() == Form.FINE_FREQUENCY;
    }
}
