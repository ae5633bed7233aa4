package dsc.bench.operator;

import dsc.bench.control.Draft;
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
        Kind kind = quiet && request.transmits() ? Kind.SEND : Kind.STEP;
        if (request instanceof Request.Change change) {
            return new Instruction(
                    kind, setting(change.setting(), change.value().text()), List.of());
        }
        if (request instanceof Request.Compose compose) {
            List<String> details = new ArrayList<>();
            compose.call().entries().forEach(entry -> details.add(title(entry.field()) + ": " + value(entry)));
            details.add("Leave all else as the radio offers it.");
            String then = compose.send() ? ", and send it." : ", but do not send it yet.";
            return new Instruction(kind, "Prepare " + title(compose.draft()) + then, details);
        }
        Request.Press press = (Request.Press) request;
        String headline = function(press.function(), press.argument()) + ".";
        return press.stopAtWarning()
                ? new Instruction(Kind.TRY, headline, List.of("If the radio shows a warning and waits, leave it so."))
                : new Instruction(kind, headline, List.of());
    }

    static String setting(Setting setting, String value) {
        if (setting == Setting.POSITION && value.equals(Word.NONE.text())) {
            return "Erase any position that the radio holds.";
        }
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
            case TIMEOUT -> "the time after which a procedure ends by itself, in minutes";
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
            case RESET -> "Stop any alert, end every procedure and leave the radio in standby";
            case POWER_OFF -> "Switch the radio off";
            case POWER_ON -> "Switch the radio on";
            case DISTRESS -> "Hold the distress button for " + argument.text() + " seconds, then let go";
            case SEND -> "Send the call that is prepared";
            case SILENCE -> "Silence the alarm";
            case CANCEL -> "Cancel the distress alert on " + cancelled(argument);
            case CONFIRM -> "Go on past the warning or instruction on the display";
            case BACK -> "Go back from the warning or menu on the display";
            case RESEND -> "Send the last call of this procedure again";
            case PAUSE -> "Stop the countdown on the display";
            case ACKNOWLEDGE -> "Acknowledge the call of the active procedure, as able to comply";
            case PROPOSE -> "Acknowledge the call, proposing " + working(argument) + " instead";
            case PROPOSE_MODE ->
                "Acknowledge the call, proposing the mode "
                        + argument.as(CallValue.Symbol.class)
                                .map(mode -> symbol(Field.TC1, mode))
                                .orElse(argument.text())
                        + " instead";
            case REFUSE -> "Answer the call as unable to comply, with the reason " + reason(argument);
            case END -> "End the active procedure";
            case HOLD -> "Put the active procedure on hold";
            case SELECT ->
                "Make the procedure that concerns " + (argument == Word.VOICE ? "speech" : argument.text())
                        + " the active one";
            case MENU -> "Open the setup menu and leave it open";
            case VOICE -> "Start using " + working(argument) + " for speech, without a call";
            case TUNE -> "Within the active procedure, tune to " + working(argument);
            case TEST_SIGNAL -> "Set the transmitter's test signal to " + signal(argument);
        };
    }

    private static String title(Draft draft) {
        return switch (draft) {
            case ALERT -> "a distress alert";
            case CALL -> "a new call";
            case RELAY -> "a relay of the distress in the active procedure";
            case RELAY_FOR -> "a distress relay on behalf of someone else";
            case AMEND -> "a correction of the call that is prepared";
        };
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
