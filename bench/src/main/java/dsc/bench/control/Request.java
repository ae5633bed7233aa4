package dsc.bench.control;

import dsc.protocol.notation.CallSpec;
import java.util.List;
import java.util.stream.Collectors;

/** One thing to do to a radio, or to read from it. */
public sealed interface Request {
    /**
     * Uses a function of the radio.
     *
     * @param argument what the key needs; empty for most
     * @param stopAtWarning stop at the first warning, where otherwise the operator goes on past them
     */
    record Press(Key function, PanelValue argument, boolean stopAtWarning) implements Request {
        public Press(Key function) {
            this(function, PanelValue.Text.EMPTY, false);
        }
    }

    /** Prepares a call, leaving all that is not entered as the radio offers it, and perhaps sends it. */
    record Compose(Draft draft, CallSpec call, boolean send) implements Request {}

    /**
     * Changes a setting.
     *
     * @param afresh the entering itself matters; otherwise the scenario only rests on the setting being so
     */
    record Change(Setting setting, PanelValue value, boolean afresh) implements Request {
        public Change(Setting setting, PanelValue value) {
            this(setting, value, false);
        }
    }

    /**
     * Reads the display or listens to the loudspeaker.
     *
     * @param concerning the readout's choices that will be judged, whether for or against; none for all of them
     */
    record Read(Readout readout, List<String> concerning) implements Request {
        public Read(Readout readout) {
            this(readout, List.of());
        }
    }

    /** Asks what only a person can see. The answer is one of the choices, which do not show the right one. */
    record Inspect(String question, List<String> choices) implements Request {}

    /**
     * What a stored reply is filed under: the request's orders in the published vocabulary, which only grows, such as
     * {@code DRAFT CALL;ENTER FORMAT 120;PRESS SEND}. An inspection's words are its scenario's, and are left out.
     */
    default String key() {
        return this instanceof Inspect
                ? "INSPECT"
                : Order.of(this).stream().map(Order::toString).collect(Collectors.joining(";"));
    }

    /** Whether the radio may answer this by transmitting. */
    default boolean transmits() {
        return (this instanceof Press press && press.function().transmits() && !press.stopAtWarning())
                || (this instanceof Compose compose && compose.send());
    }
}
