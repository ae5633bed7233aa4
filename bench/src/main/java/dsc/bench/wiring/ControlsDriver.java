package dsc.bench.wiring;

import java.util.List;

/**
 * Who works the radio's keys and reads its display.
 *
 * @param command the program and its arguments; empty for the other kinds
 * @param timeoutS how long that program may take over one request
 */
public record ControlsDriver(Kind kind, List<String> command, double timeoutS) {
    public enum Kind {
        OPERATOR,
        SENTENCES,
        COMMAND,
        NONE
    }
}
