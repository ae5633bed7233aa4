package dsc.bench.wiring;

import dsc.bench.io.Endpoint;
import dsc.bench.operator.Lack;
import java.util.List;
import java.util.Set;

/**
 * Who works the radio's keys and reads its display.
 *
 * @param command the program and its arguments; empty for the other kinds
 * @param timeoutS how long that program may take over one request
 * @param lacks what a person at this bench need not be asked for
 * @param listen where the browser's console is served
 */
public record ControlsDriver(Kind kind, List<String> command, double timeoutS, Set<Lack> lacks, Endpoint listen) {
    public enum Kind {
        OPERATOR,
        BROWSER,
        SENTENCES,
        COMMAND,
        NONE;

        /** Whether it is a person. */
        public boolean attended() {
            return this == OPERATOR || this == BROWSER;
        }
    }
}
