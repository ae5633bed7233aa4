package dsc.simulator.panel;

import dsc.bench.control.Draft;
import dsc.bench.control.Key;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Setting;
import dsc.protocol.InputException;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Procedure;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Settings;
import java.util.Objects;
import java.util.Optional;

/** Answers the control sentences, other than RESET. */
public final class ControlResponder {
    public static final Decision<ControlCommand, Reply> REPLY = new Decision<>(ControlResponder::reply);

    /** How long the reply takes to come. */
    public static final DesignValue<Double> REPLY_S = new DesignValue<>(0.0);

    public static final Reply DONE = new Reply(Reply.Status.OK, "");

    private ControlResponder() {}

    private static Reply reply(Radio radio, ControlCommand command) {
        try {
            return obey(radio, command).orElse(new Reply(Reply.Status.UNAVAILABLE, ""));
        } catch (Refusal | InputException refusal) {
            return new Reply(Reply.Status.REFUSED, Objects.requireNonNullElse(refusal.getMessage(), ""));
        }
    }

    private static Optional<Reply> obey(Radio radio, ControlCommand command) {
        Panel panel = Panel.of(radio);
        String value = command.value();
        boolean awake = radio.isOn() || command.presses(Key.POWER_ON) || command.presses(Key.POWER_OFF);
        return switch (command.verb()) {
            case "READ" -> command.as(Readout.class).map(readout -> read(radio, readout));
            case "PRESS", "TRY" ->
                command.as(Key.class).map(key -> {
                    Refusal.unless(awake, "the radio is off");
                    boolean done = panel.press(key, value, command.verb().equals("PRESS"));
                    return done ? DONE : new Reply(Reply.Status.WARNED, "");
                });
            case "DRAFT" -> command.as(Draft.class).map(draft -> done(awake, () -> panel.open(draft)));
            case "ENTER" -> command.field().map(entry -> done(awake, () -> panel.enter(entry, value)));
            case "SET" -> command.as(Setting.class).map(setting -> done(true, () -> set(radio, setting, value)));
            default -> Optional.empty();
        };
    }

    private static void set(Radio radio, Setting setting, String value) {
        switch (setting) {
            case POSITION -> OwnPosition.of(radio).enter(value);
            case GNSS -> OwnPosition.of(radio).receiveOwnFix(value);
            default -> Settings.of(radio).change(setting, value);
        }
        if (setting == Setting.TIMEOUT) {
            Procedures.of(radio).all().forEach(Procedure::touch);
        }
    }

    private static Reply read(Radio radio, Readout readout) {
        return new Reply(Reply.Status.OK, radio.isOn() ? PanelDisplay.SHOWN.decide(radio, readout) : Readout.NONE);
    }

    private static Reply done(boolean awake, Runnable action) {
        Refusal.unless(awake, "the radio is off");
        action.run();
        return DONE;
    }
}
