package dsc.bench.operator;

import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.operator.Instruction.Kind;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Symbols;
import dsc.protocol.Words;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says in plain words what the operator is to do. */
public record Instructions(Edition edition) {
    /**
     * The prompt for a request that is no question.
     *
     * @param quiet whether the radio sends nothing by itself now, so that a call must be the operator's
     */
    Instruction prompt(Request request, boolean quiet) {
        // Only a man-overboard device sends anything as it is switched off.
        boolean off = request instanceof Request.Press key && key.function() == Key.POWER_OFF;
        Kind kind = quiet && request.transmits() && !off ? Kind.SEND : Kind.STEP;
        if (request instanceof Request.Change change) {
            return new Instruction(kind, headline(change), details(change));
        }
        if (request instanceof Request.Compose compose) {
            List<String> details = new ArrayList<>();
            compose.call().entries().forEach(entry -> details.add(title(entry.field()) + ": " + value(entry)));
            details.add("Leave all else as the radio offers it. If it does not offer this, back out.");
            String then = compose.send() ? ", and send it." : ", but do not send it yet.";
            return new Instruction(kind, "Prepare " + title(compose) + then, details);
        }
        Request.Press press = (Request.Press) request;
        String headline = function(press.function(), press.argument()) + ".";
        return press.stopAtWarning()
                ? new Instruction(Kind.TRY, headline, List.of("If the radio shows a warning and waits, leave it so."))
                : new Instruction(kind, headline, ifNothingToDo(press.function()));
    }

    /** Panels tidy up by themselves, and "not offered" would be held against the radio. */
    private static List<String> ifNothingToDo(Key key) {
        return switch (key) {
            case SILENCE -> List.of("If none is sounding, this is done.");
            case END -> List.of("If the radio has ended it by itself, this is done.");
            case CONFIRM, BACK -> List.of("If the display has none, this is done.");
            default -> List.of();
        };
    }

    private static String headline(Request.Change change) {
        boolean none = change.value() == Word.NONE;
        return switch (change.setting()) {
            case POSITION ->
                none ? "Erase the position that the radio holds." : "Enter this position and time by hand.";
            case GNSS ->
                change.value() == Word.ON
                        ? "Let the radio's own GNSS receiver get a fix from the sky."
                        : none
                                ? "See that the radio's own GNSS receiver gets no fix."
                                : "Give the radio's own receiver this fix from a GNSS simulator.";
            default -> setting(change.setting(), change.value().text());
        };
    }

    private static List<String> details(Request.Change change) {
        boolean receiver = change.setting() == Setting.GNSS;
        if (change.value() instanceof PanelValue.Fix fix) {
            return List.of(
                    "position: " + fix.position(),
                    "time: " + fix.time(),
                    receiver
                            ? "It is done when the radio shows the position."
                            : "If a fix from the radio's own receiver would replace it, shield that first.");
        }
        if (receiver) {
            return List.of(
                    change.value() == Word.ON
                            ? "Only its GNSS antenna may see the sky. It is done when the radio shows a position."
                            : "Shield or unplug its antenna, or switch the GNSS simulator off, and leave it so.");
        }
        return change.setting() == Setting.POSITION
                ? List.of("Switching it off and on often does.")
                : List.of("Then leave the menu.");
    }

    /** Why a scenario that rests on a setting cannot run when it is refused. */
    public static String refused(Request.Change change) {
        return Lack.of(change)
                .map(lack -> "it needs " + lack.words())
                .orElse("it needs a setting that the radio does not offer. " + headline(change));
    }

    static String setting(Setting setting, String value) {
        return "Set " + title(setting) + (title(setting).contains(",") ? "," : "") + " to " + value + ".";
    }

    public static String title(Setting setting) {
        return switch (setting) {
            case AUTO_TEST -> "automatic acknowledgement of test calls";
            case AUTO_POLL -> "automatic acknowledgement of polling calls";
            case AUTO_POSITION -> "automatic acknowledgement of position requests";
            case AUTO_INDIVIDUAL -> "automatic acknowledgement of individual calls";
            case QUIET -> "the muting of every alarm but those for distress and urgency";
            case CHANNEL_SWITCHING -> "automatic channel switching";
            case ACS_SWITCHING -> "ACS frequency switching";
            case MEDICAL_NEUTRAL -> "medical transport and neutral craft calls";
            case TIMEOUT -> "the time after which an open call ends by itself, in minutes";
            case MENU_TIMEOUT -> "the time after which a menu closes, in minutes";
            case MMSI -> "the radio's own MMSI, using only what the user's manual offers";
            case SERVICE_MMSI -> "the radio's own MMSI, using the maker's service procedure";
            case POSITION -> "the position, by hand";
            case GNSS -> "the fix that a GNSS simulator gives the radio's own receiver";
            case LOOP -> "the identity that the device calls in closed loop";
        };
    }

    private String function(Key key, PanelValue argument) {
        return switch (key) {
            case RESET -> "Put the radio in standby";
            case POWER_OFF -> "Switch the radio off";
            case POWER_ON -> "Switch the radio on";
            case DISTRESS -> "Hold the distress button for " + argument.text() + " seconds, then let go";
            case SEND -> "Send the call that is prepared";
            case SILENCE -> "Silence the alarm";
            case CANCEL -> "Cancel the distress alert on " + cancelled(argument);
            case CONFIRM -> "Go on past the warning or instruction on the display";
            case BACK -> "Go back from the warning or menu on the display";
            case RESEND -> "Send the last call or answer again, from the call on the display";
            case PAUSE -> "Stop the countdown on the display";
            case ACKNOWLEDGE -> "Acknowledge the call on the display, as able to comply";
            case PROPOSE -> "Acknowledge the call, proposing " + working(argument) + " instead";
            case PROPOSE_MODE ->
                "Acknowledge the call, proposing the mode "
                        + argument.as(CallValue.Symbol.class)
                                .map(mode -> symbol(Field.TC1, mode))
                                .orElse(argument.text())
                        + " instead";
            case REFUSE -> "Answer the call as unable to comply, with the reason " + reason(argument);
            case END -> "End the call or the speech that is on the display";
            case HOLD -> "Put the call or the speech that is on the display on hold";
            case SELECT ->
                "Of what is open or on hold, bring up "
                        + (argument == Word.VOICE ? "the speech" : "the call or distress of " + argument.text());
            case MENU -> "Open the setup menu and leave it open";
            case VOICE -> "Start using " + working(argument) + " for speech, without a call";
            case TUNE -> "Without ending what is on the display, tune to " + working(argument);
            case TEST_SIGNAL -> "Set the transmitter's test signal to " + signal(argument);
        };
    }

    private static String title(Request.Compose compose) {
        return switch (compose.draft()) {
            case ALERT -> "a distress alert";
            case CALL ->
                asks(compose, Symbols.TC1_TEST)
                        ? "a test call"
                        : asks(compose, Symbols.TC1_POSITION) ? "a position request" : "a new call";
            case RELAY -> "a relay of the distress on the display";
            case RELAY_FOR -> "a distress relay on behalf of someone else";
            case AMEND -> "a correction of the call that is prepared";
        };
    }

    private static boolean asks(Request.Compose compose, int telecommand) {
        return compose.call().entries().stream()
                .anyMatch(entry ->
                        entry.field() == CallField.TC1 && entry.value().equals(new CallValue.Symbol(telecommand)));
    }

    private static String title(CallField field) {
        return switch (field) {
            case FORMAT -> "kind of call";
            case ADDRESS -> "identity to call";
            case AREA -> "area (quadrant, latitude, longitude, height, width)";
            case RANGE -> "range around the centre (own position, unless another is given), in nautical miles";
            case CENTRE -> "centre of the area";
            case WORKING -> "working channel or frequency";
            case NUMBER -> "telephone number";
            case STEP -> "step of the automatic service";
            case POSITION -> "position";
            case TIME -> "time of the position (UTC)";
            case METHOD -> "attempt";
            case ON -> "DSC frequency";
            default -> field.onAir().orElseThrow().title();
        };
    }

    private String value(CallSpec.Entry entry) {
        CallValue value = entry.value();
        if (value instanceof CallValue.Symbol symbol) {
            return symbol(entry.field().onAir().orElseThrow(), symbol);
        }
        if (value instanceof CallValue.Region region) {
            return value.text() + ", which is from " + region.area().corner() + ", "
                    + region.area().height() + "° southwards and "
                    + region.area().width() + "° eastwards";
        }
        PanelValue keyed = PanelValue.of(value);
        return switch (entry.field()) {
            case WORKING ->
                value == CallValue.Keyword.POSITION ? "none; send the radio's position instead" : working(keyed);
            case ON -> frequencies(keyed);
            case METHOD -> value.text() + "-frequency";
            default -> value.text();
        };
    }

    private String reason(PanelValue argument) {
        return argument.as(CallValue.Symbol.class)
                .map(symbol -> symbol(Field.TC2, symbol))
                .orElse("that it offers");
    }

    private String symbol(Field field, CallValue.Symbol symbol) {
        return Words.meaning(field, symbol.symbol(), edition).orElse("an unassigned value") + " (" + symbol.text()
                + ")";
    }

    private static String cancelled(PanelValue where) {
        return where == Word.ALL
                ? "every frequency that it was sent on, going through the voice cancels too"
                : frequencies(where) + " only, and stop where the radio asks for the voice cancel";
    }

    private static String signal(PanelValue signal) {
        return switch ((Word) signal) {
            case Y -> "a steady Y, the lower tone";
            case B -> "a steady B, the higher tone";
            case DOTS -> "continuous dots";
            default -> signal.text();
        };
    }

    private static String working(PanelValue value) {
        List<FrequencyElement> both =
                value.as(CallValue.Working.class).orElseThrow().channel().elements();
        return both.size() == 2
                ? both.get(0) + " (the called station receives) and " + both.get(1) + " (it transmits)"
                : both.get(0).toString();
    }

    private static String frequencies(PanelValue value) {
        return value.as(CallValue.Frequencies.class).orElseThrow().hertz().stream()
                .map(hertz -> hertz == FrequencyPlan.CHANNEL_70 ? "channel 70" : Plain.kilohertz(hertz) + " kHz")
                .collect(Collectors.joining(", "));
    }
}
