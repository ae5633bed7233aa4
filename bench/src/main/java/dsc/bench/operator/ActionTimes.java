package dsc.bench.operator;

import dsc.bench.control.PanelValue;
import dsc.bench.control.Request;
import dsc.protocol.notation.CallSpec;

/**
 * How long a practised operator takes, in seconds, reading the prompt and answering it included. These are estimates
 * for a panel with a knob and soft keys, at about 2 s for each digit; none was timed on a physical radio.
 */
final class ActionTimes {
    private static final double READING_THE_PROMPT = 5;
    private static final double KEY = 5;
    private static final double MENU = 15;
    private static final double DIGIT = 2;
    private static final double CHOICE = 5;
    private static final double STANDBY = 10;
    private static final double STOPPING_AN_ALERT = 40;
    private static final double SERVICE_OR_SIMULATOR = 120;

    private ActionTimes() {}

    static double of(Request request) {
        if (request instanceof Request.Compose compose) {
            return READING_THE_PROMPT
                    + MENU
                    + compose.call().entries().stream()
                            .mapToDouble(ActionTimes::of)
                            .sum();
        }
        if (request instanceof Request.Change change) {
            return READING_THE_PROMPT
                    + switch (change.setting()) {
                        case SERVICE_MMSI, GNSS -> SERVICE_OR_SIMULATOR;
                        default -> MENU + entering(change.value());
                    };
        }
        if (request instanceof Request.Press press) {
            return READING_THE_PROMPT
                    + switch (press.function()) {
                        case CANCEL -> STOPPING_AN_ALERT;
                        case POWER_ON, MENU, TEST_SIGNAL, SELECT -> MENU;
                        default ->
                            KEY
                                    + (press.argument() instanceof PanelValue.Seconds held
                                            ? held.seconds()
                                            : entering(press.argument()));
                    };
        }
        if (request instanceof Request.Read read) {
            return switch (read.readout().form()) {
                case POSITION -> 25;
                case IDENTITY, DIGITS, FREQUENCIES -> 15;
                default ->
                    READING_THE_PROMPT + CHOICE * Math.max(1, read.concerning().size());
            };
        }
        return READING_THE_PROMPT + MENU;
    }

    /** Every detail after the first is a setting to see to. */
    static double ofStandby(Instruction prompt) {
        return READING_THE_PROMPT
                + (prompt.kind() == Instruction.Kind.STOP_ALERT ? STOPPING_AN_ALERT : STANDBY)
                + MENU * (prompt.details().size() - 1);
    }

    private static double of(CallSpec.Entry entry) {
        return switch (entry.field()) {
            case FORMAT, CATEGORY, TC1, TC2, NATURE, SUBSEQUENT -> CHOICE;
            default -> entering(PanelValue.of(entry.value()));
        };
    }

    private static double entering(PanelValue value) {
        long digits = value.text().chars().filter(Character::isDigit).count();
        return value.text().isEmpty() ? 0 : Math.max(CHOICE, DIGIT * digits);
    }
}
