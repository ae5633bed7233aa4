package dsc.bench.operator;

import dsc.bench.control.PanelValue;
import dsc.bench.control.Readings;
import dsc.bench.control.Readout;
import dsc.bench.control.Request;
import dsc.bench.operator.Question.Choice;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Words;
import dsc.protocol.notation.CallField;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Questions that give nothing away: the operator types what is shown, or picks from every possible answer. */
public final class Questions {
    private Questions() {}

    static Question about(Request.Inspect inspect) {
        return new Question(
                inspect.question(),
                numbered(inspect.choices(), words -> words),
                Question.Kind.CLOSED,
                "",
                words -> Optional.of(new PanelValue.Text(words)));
    }

    static Question about(Readout readout, RadioDescription radio) {
        List<Choice> choices = readout.form() == Readout.Form.SYMBOL
                ? Words.commands(readout.field().flatMap(CallField::onAir).orElseThrow(), radio.edition())
                        .entrySet()
                        .stream()
                        .map(command ->
                                new Choice(command.getKey(), command.getKey().toString(), command.getValue()))
                        .toList()
                : numbered(readout.choices(), choice -> ChoiceWords.of(readout, choice));
        return new Question(
                words(readout),
                choices,
                readout.form() == Readout.Form.CHOICES ? Question.Kind.SEVERAL : Question.Kind.ONE,
                hint(readout, radio.band()),
                text -> Readings.read(readout, radio.band(), text));
    }

    public static String words(Readout readout) {
        return switch (readout) {
            case SOUND -> "What is the radio sounding?";
            case KIND -> "What is the newest call shown as?";
            case FORMAT -> "To whom is the newest call addressed?";
            case CATEGORY -> "What category does the newest call have?";
            case CALLER -> "Who sent the newest call?";
            case TC1 -> "What does the newest call ask for or answer?";
            case TC2 -> "What reason or further information does the newest call give?";
            case DISTRESS_ID -> "Who is in distress, by the newest call?";
            case NATURE -> "What nature of distress does the newest call give?";
            case POSITION -> "What position does the newest call give?";
            case TIME -> "What time does the newest call give for its position?";
            case MODE -> "What subsequent communications does the newest call give?";
            case WORKING -> "What working channel or frequencies does the newest call give?";
            case NUMBER -> "What telephone number does the newest call give?";
            case STAGE -> "What stage is the radio in?";
            case OPTIONS -> "What does the radio offer now?";
            case NOTICES -> "What warnings and marks does the radio show?";
            case ACTIVE -> "Whom does the active procedure concern?";
            case PROCEDURES -> "How many procedures are running, active or on hold?";
            case ELAPSED -> "What elapsed time does the active procedure show?";
            case COUNTDOWN -> "What time to the next attempt does the radio show?";
            case CANCELLED -> "Which frequencies are shown as cancelled?";
            case CHANNEL -> "What channel or frequency is the radio tuned to?";
            case OWN_MMSI -> "What does the radio show as its own MMSI?";
            case OWN_POSITION -> "What does the radio show as its own position?";
            case SOURCE -> "What source does the radio show for its own position?";
            case DISTRESS_LOG -> "How many received distress messages does the log hold?";
        };
    }

    /** The forms are shown with letters, since an example could be the answer. */
    private static String hint(Readout readout, Band band) {
        String unknown = ", or unknown if the radio says so.";
        return switch (readout.form()) {
            case CHOICE, CHOICES, SYMBOL -> "";
            case IDENTITY ->
                "Type the nine digits, with ? for one shown as in error"
                        + (readout == Readout.ACTIVE ? "; voice for speech" : "") + unknown;
            case POSITION -> "Type it as DD MM.mmmm N DDD MM.mmmm E, with the decimals shown" + unknown;
            case TIME -> "Type it as HH:MM" + unknown;
            case WORKING ->
                band == Band.VHF ? "Type the channel." : "Type kHz, or ch and a channel's number; put / between two.";
            case FREQUENCIES -> "Type kHz, with spaces between.";
            case SECONDS -> "Type seconds, or M:SS, as shown when you answer.";
            case DIGITS, COUNT -> "Type the digits.";
        };
    }

    private static List<Choice> numbered(List<String> ids, UnaryOperator<String> words) {
        return IntStream.range(0, ids.size())
                .mapToObj(i -> new Choice(i + 1, ids.get(i), words.apply(ids.get(i))))
                .toList();
    }
}
