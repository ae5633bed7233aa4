package dsc.bench.operator;

import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readings;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.operator.Question.Choice;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.Words;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Asks what a person can see or hear, and never shows which answer is expected. */
public final class Questions {
    /** Their choices are asked one by one, as a display may show several of them, in any words. */
    private static final Set<Readout> YES_OR_NO = Set.of(Readout.STAGE, Readout.OPTIONS, Readout.NOTICES);

    /** The standard does not have a radio show these. */
    private static final Set<Readout> OPTIONAL = Set.of(Readout.PROCEDURES, Readout.ACTIVE, Readout.DISTRESS_LOG);

    private final RadioDescription radio;

    Questions(RadioDescription radio) {
        this.radio = radio;
    }

    Form form(List<Request> requests) {
        List<Question> all =
                requests.stream().flatMap(request -> about(request).stream()).toList();
        return new Form("Look at the radio.", all);
    }

    /** The question for a readout as a whole. */
    public static String words(Readout readout) {
        return switch (readout) {
            case SOUND -> "What is the radio sounding?";
            case KIND -> "What is the new call shown as?";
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
            case STAGE -> "What does the display say is going on?";
            case OPTIONS -> "What does the radio offer now?";
            case NOTICES -> "What warnings and marks does the radio show?";
            case ACTIVE -> "Whose call or distress is open on the display?";
            case PROCEDURES -> "How many calls does the radio list as still open?";
            case ELAPSED -> "What running time is shown for the call on the display?";
            case COUNTDOWN -> "How long until the alert is sent again, by the display?";
            case CANCELLED -> "Which frequencies are shown as cancelled?";
            case CHANNEL -> "What channel or frequency is the radio tuned to?";
            case OWN_MMSI -> "What does the radio show as its own MMSI?";
            case OWN_POSITION -> "What does the radio show as its own position?";
            case OWN_TIME -> "What time, in UTC, does the radio show with its own position?";
            case SOURCE -> "Where does the radio say that its own position comes from?";
            case DISTRESS_LOG -> "How many received distress messages does the log hold?";
        };
    }

    private List<Question> about(Request request) {
        if (request instanceof Request.Inspect inspect) {
            List<Choice> choices = new ArrayList<>();
            inspect.choices()
                    .forEach(words -> choices.add(new Choice(next(choices), words, new PanelValue.Text(words))));
            return List.of(new Question(request, inspect.question(), "", choices, null));
        }
        Request.Read read = (Request.Read) request;
        Readout readout = read.readout();
        if (YES_OR_NO.contains(readout)) {
            return (read.concerning().isEmpty() ? readout.choices() : read.concerning())
                    .stream()
                            .map(choice -> yesOrNo(read, ChoiceWords.of(readout, choice), one(choice)))
                            .toList();
        }
        boolean typed = readout.form() != Readout.Form.CHOICE && readout.form() != Readout.Form.SYMBOL;
        Question question = new Question(
                read,
                words(readout),
                (counts(readout) + " " + typing(readout)).strip(),
                choices(readout),
                typed ? text -> Readings.read(readout, radio.band(), text) : null);
        return readout == Readout.KIND
                ? List.of(yesOrNo(read, "Did a new call arrive?", Word.ON), question)
                : List.of(question);
    }

    private static Question yesOrNo(Request.Read read, String headline, PanelValue yes) {
        String hint =
                switch (read.readout()) {
                    case KIND ->
                        "An acknowledgement or a cancel counts too. What was in the log before this test does not.";
                    case OPTIONS -> "By a key, a soft key or a menu. Look, but do not do it.";
                    default -> "In any words, or by a symbol.";
                };
        return new Question(
                read, headline, hint, List.of(new Choice("yes", "yes", yes), new Choice("no", "no", Word.NONE)), null);
    }

    private List<Choice> choices(Readout readout) {
        List<Choice> choices = new ArrayList<>();
        readout.choices().forEach(id -> choices.add(new Choice(next(choices), ChoiceWords.of(readout, id), one(id))));
        if (readout.form() == Readout.Form.SYMBOL) {
            Words.commands(readout.field().flatMap(CallField::onAir).orElseThrow(), radio.edition())
                    .forEach((symbol, words) -> choices.add(
                            new Choice(symbol.toString(), words, PanelValue.of(new CallValue.Symbol(symbol)))));
        }
        if (readout == Readout.ACTIVE) {
            choices.add(new Choice(
                    "own",
                    "the radio's own distress alert",
                    PanelValue.of(new CallValue.Identity(new Mmsi(radio.mmsi())))));
            choices.add(new Choice("voice", "speech on a channel, with no call", Word.VOICE));
        } else if (Readings.mayBeUnknown(readout)) {
            choices.add(new Choice("unknown", "shown as not known", Word.UNKNOWN));
        }
        choices.add(
                readout.form() == Readout.Form.COUNT
                        ? new Choice("none", "none", PanelValue.of(new CallValue.Count(0)))
                        : new Choice("none", readout == Readout.SOUND ? "nothing" : "none is shown", Word.NONE));
        if (OPTIONAL.contains(readout)) {
            choices.add(
                    new Choice("cannot", "this radio has no way to show it", new Reply(Reply.Status.UNAVAILABLE, "")));
        }
        return choices;
    }

    private String counts(Readout readout) {
        return switch (readout) {
            case SOUND -> "If it is silent, listen for 30 s. Leave aside a reminder to enter a position.";
            case PROCEDURES -> "Count the call or the speech on the display, and those on hold, but not the log.";
            case ACTIVE -> "For a distress, give the ship in distress; else the other station.";
            case OWN_MMSI -> radio.stationClass() == StationClass.M ? "The mark on its outside counts." : "";
            default -> "";
        };
    }

    /** The forms are shown with letters, since an example could be the answer. */
    private String typing(Readout readout) {
        return switch (readout.form()) {
            case CHOICE, CHOICES, SYMBOL -> "";
            case IDENTITY -> "Type the nine digits, with ? for one shown as in error.";
            case POSITION -> "Type it as DD MM.mmmm N DDD MM.mmmm E, with the decimals shown.";
            case TIME -> "Type it as HH:MM.";
            case WORKING ->
                radio.band() == Band.VHF
                        ? "Type the channel."
                        : "Type kHz, or ch and a channel's number; put / between two.";
            case FREQUENCIES -> "Type kHz, with spaces between.";
            case SECONDS -> "Type seconds, or M:SS or H:MM:SS, as shown when you answer.";
            case DIGITS, COUNT -> "Type the digits.";
        };
    }

    private static String next(List<Choice> choices) {
        return Integer.toString(choices.size() + 1);
    }

    private static PanelValue one(String choice) {
        return new PanelValue.Choices(List.of(choice));
    }
}
