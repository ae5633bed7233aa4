package dsc.bench.control;

import dsc.bench.control.PanelValue.Word;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.WorkingChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what a radio shows, as the control sentences write it or as a person copies it from the display. */
public final class Readings {
    /** Opens a person's own words for what fits no form. */
    public static final String OTHER = "other ";

    private static final Pattern DECIMALS = Pattern.compile("[0-9][.,]([0-9]{1,4})");
    private static final List<Readout.Form> MAY_BE_UNKNOWN =
            List.of(Readout.Form.IDENTITY, Readout.Form.POSITION, Readout.Form.TIME);

    private Readings() {}

    /** Empty if the text is not in the readout's form. */
    public static Optional<PanelValue> read(Readout readout, Band band, String text) {
        String line = text.strip().toLowerCase(Locale.ROOT);
        if (line.equals(Word.NONE.text())) {
            return Optional.of(Word.NONE);
        }
        if (line.equals(Word.UNKNOWN.text()) && mayBeUnknown(readout)) {
            return Optional.of(Word.UNKNOWN);
        }
        if (line.equals(Word.VOICE.text()) && readout == Readout.ACTIVE) {
            return Optional.of(Word.VOICE);
        }
        if (line.startsWith(OTHER)) {
            return Optional.of(new PanelValue.Remark(text.strip().substring(OTHER.length())));
        }
        try {
            return line.isEmpty() ? Optional.empty() : Optional.of(value(readout, band, line));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public static boolean mayBeUnknown(Readout readout) {
        return MAY_BE_UNKNOWN.contains(readout.form());
    }

    private static PanelValue value(Readout readout, Band band, String line) {
        return switch (readout.form()) {
            case CHOICE, CHOICES -> new PanelValue.Choices(List.of(line.split(" +")));
            case SYMBOL -> PanelValue.of(new CallValue.Symbol(Numbers.whole(line)));
            case IDENTITY -> identity(line.replace(" ", ""));
            case POSITION -> position(line);
            case TIME -> PanelValue.of(new CallValue.Time(UtcTime.parse(line)));
            case WORKING -> PanelValue.of(new CallValue.Working(WorkingChannel.parse(band, line)));
            case FREQUENCIES -> PanelValue.of(new CallValue.Frequencies(frequencies(band, line)));
            case DIGITS -> PanelValue.of(new CallValue.Telephone(NetworkNumber.parse(line)));
            case COUNT -> PanelValue.of(new CallValue.Count(Numbers.whole(line)));
            case SECONDS -> seconds(line.replaceFirst(" ?s$", ""));
        };
    }

    private static PanelValue identity(String digits) {
        return digits.contains("?") && digits.matches("[0-9?]{9}")
                ? new PanelValue.Text(digits)
                : PanelValue.of(new CallValue.Identity(new Mmsi(digits)));
    }

    private static PanelValue position(String line) {
        // Some displays put the hemisphere first.
        Position position = Position.parse(line.replaceFirst("^([ns]) ?([^ew]*?)[ ,]*([ew]) ?(.+)$", "$2$1 $4$3"));
        int decimals = DECIMALS.matcher(line)
                .results()
                .mapToInt(found -> found.group(1).length())
                .max()
                .orElse(0);
        return new PanelValue.Coordinates(position, decimals);
    }

    /** A comma is a decimal one unless a space follows. */
    private static List<Long> frequencies(Band band, String line) {
        return band == Band.VHF && line.matches("(ch ?)?70|156[.,]525")
                ? List.of(FrequencyPlan.CHANNEL_70)
                : CallNotation.frequencies(line.replaceAll("khz|, |;", " ").replace(',', '.'));
    }

    private static PanelValue seconds(String clock) {
        if (!clock.matches("[0-9]{1,6}(:[0-5][0-9]){0,2}(\\.[0-9]+)?")) {
            throw new InputException("a timer is seconds, or M:SS");
        }
        return new PanelValue.Seconds(
                Arrays.stream(clock.split(":")).mapToDouble(Double::parseDouble).reduce(0, (sum, n) -> 60 * sum + n));
    }
}
