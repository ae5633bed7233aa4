package dsc.bench.operator;

import dsc.bench.control.Entry;
import dsc.bench.control.Key;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Area;
import dsc.protocol.Band;
import dsc.protocol.Field;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says in plain words what the operator is to do. */
final class Instructions {
    private static final String NOT_OFFERED = "type no if the radio does not offer this.";

    private final RadioDescription radio;

    Instructions(RadioDescription radio) {
        this.radio = radio;
    }

    /**
     * The prompt for a request that is no question.
     *
     * @param quiet whether the radio sends nothing by itself now, so that a call must be the operator's
     */
    Prompt prompt(Request request, boolean quiet) {
        if (request instanceof Request.Change change) {
            return plain(setting(change.setting(), change.value()), List.of(), false);
        }
        boolean endsOnCall = quiet && request.transmits();
        if (request instanceof Request.Compose compose) {
            List<String> details = new ArrayList<>();
            compose.entries().forEach(entered -> details.add(entered.entry().title() + ": " + value(entered)));
            details.add("Leave all else as the radio offers it.");
            String then = compose.send() ? ", and send it." : ", but do not send it yet.";
            return plain("Prepare " + compose.draft().title() + then, details, endsOnCall);
        }
        Request.Press press = (Request.Press) request;
        String headline = press.function().instruction(argument(press.function(), press.argument())) + ".";
        if (!press.stopAtWarning()) {
            return plain(headline, List.of(), endsOnCall);
        }
        return new Prompt(
                headline,
                List.of("If the radio shows a warning and waits, leave it so."),
                "Type done if it went through, or warning if it waits;\n" + NOT_OFFERED,
                Instructions::tried,
                false);
    }

    static String setting(Setting setting, String value) {
        if (setting == Setting.POSITION && value.equals("none")) {
            return "Erase any position that the radio holds.";
        }
        return "Set " + setting.title() + (setting.title().contains(",") ? "," : "") + " to " + value + ".";
    }

    static Optional<Reply> done(String line) {
        return List.of("", "done", "d", "ok").contains(line.toLowerCase(Locale.ROOT))
                ? Prompt.ok("")
                : Optional.empty();
    }

    private static Prompt plain(String headline, List<String> details, boolean endsOnCall) {
        String when = endsOnCall
                ? "The run goes on when a call is heard.\nPress Enter if none comes; "
                : "Press Enter when done; ";
        return new Prompt(
                headline, details, when + NOT_OFFERED, line -> done(line).or(() -> refused(line)), endsOnCall);
    }

    private static Optional<Reply> tried(String line) {
        if (List.of("warning", "w").contains(line.toLowerCase(Locale.ROOT))) {
            return Optional.of(new Reply(Reply.Status.WARNED, ""));
        }
        return line.isEmpty() ? Optional.empty() : done(line).or(() -> refused(line));
    }

    /** What follows the word is the operator's note, and goes into the evidence. */
    private static Optional<Reply> refused(String line) {
        String[] words = line.split("[ ,:]+", 2);
        return words[0].equalsIgnoreCase("no") || words[0].equalsIgnoreCase("n")
                ? Optional.of(new Reply(Reply.Status.REFUSED, words.length > 1 ? words[1] : ""))
                : Optional.empty();
    }

    private String argument(Key key, String argument) {
        return switch (key) {
            case REFUSE -> symbol(Field.TC2, argument);
            case PROPOSE, VOICE, TUNE -> working(argument);
            case SELECT -> argument.equals("voice") ? "speech" : argument;
            case CANCEL ->
                argument.equals("all")
                        ? "every frequency that it was sent on, going through the voice cancels too"
                        : frequencies(argument) + " only, and stop where the radio asks for the voice cancel";
            case TEST_SIGNAL ->
                switch (argument) {
                    case "y" -> "a steady Y, the lower tone";
                    case "b" -> "a steady B, the higher tone";
                    case "dots" -> "continuous dots";
                    default -> argument;
                };
            default -> argument;
        };
    }

    private String value(Request.Entered entered) {
        String value = entered.value();
        Entry entry = entered.entry();
        return switch (entry) {
            case FORMAT, CATEGORY, TC1, TC2, NATURE, MODE -> symbol(Questions.field(entry.name()), value);
            case WORKING -> value.equals("position") ? "none; send the radio's position instead" : working(value);
            case AREA -> value + area(value);
            case ON -> frequencies(value);
            case METHOD -> value + "-frequency";
            default -> value;
        };
    }

    private String symbol(Field field, String number) {
        return number.matches("[0-9]{1,3}")
                ? Words.meaning(field, Integer.parseInt(number), radio.edition())
                                .orElse("an unassigned value") + " (" + number + ")"
                : number;
    }

    private String working(String value) {
        String[] elements = value.split("/", -1);
        return elements.length == 2
                ? element(elements[0]) + " (the called station receives) and " + element(elements[1])
                        + " (it transmits)"
                : element(value);
    }

    private String element(String text) {
        if (text.matches("ch[0-9]+")) {
            return "channel " + text.substring(2);
        }
        if (!text.matches("[0-9.]+")) {
            return text;
        }
        return radio.band() == Band.VHF ? "channel " + text : text + " kHz";
    }

    private String frequencies(String kilohertz) {
        return Arrays.stream(kilohertz.split(" +"))
                .map(one -> one.equals("156525") ? "channel 70" : one + " kHz")
                .collect(Collectors.joining(", "));
    }

    private static String area(String digits) {
        if (!digits.matches("[0-9]{10}")) {
            return "";
        }
        return Area.of(new ArrayList<>(Symbols.parse(digits.replaceAll("..", "$0 "))))
                .map(area -> ", which is from " + area.corner() + ", " + area.height() + "° southwards and "
                        + area.width() + "° eastwards")
                .orElse("");
    }
}
