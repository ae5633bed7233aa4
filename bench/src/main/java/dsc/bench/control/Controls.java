package dsc.bench.control;

import dsc.protocol.Band;
import dsc.protocol.Call;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A driver for a radio's keys and display: an operator, the control sentences or a command. */
public interface Controls {
    /** For a bench with nobody at it. */
    Controls NONE =
            (request, bench) -> new Reply(Reply.Status.UNAVAILABLE, "it needs an operator, and this bench has none");

    /** Carries out a request. While it waits, a driver keeps the stream going through {@code bench}. */
    Reply ask(Request request, Waiting bench);

    /** Whether a program answers, and not a person. */
    default boolean automatic() {
        return false;
    }

    /**
     * Hears again and again of a long wait between requests. It must not run the bench.
     *
     * @param leftS the most that is left of it; 0 once it is over
     */
    default void waiting(double waitedS, double leftS, Waiting bench) {}

    /** Hears why a scenario does not pass, before the radio is returned to standby. */
    default void doubted(String finding) {}

    default RunConsole console() {
        return RunConsole.NOBODY;
    }

    /** The running bench, as a driver sees it during one request. */
    interface Waiting {
        /** Whether the wall clock paces the bench. If not, a driver that waits for the outside simply blocks. */
        boolean realTime();

        Band band();

        /** Bench seconds since the scenario began. */
        double now();

        /** Runs the bench until the condition holds, at most for so many bench seconds; tells whether it held. */
        boolean await(BooleanSupplier condition, double seconds);

        /** Whether the radio has transmitted a call since the request began. */
        boolean callHeard();

        /** Whether nothing has been asked before in this scenario. */
        boolean opening();

        Agenda agenda();

        /** The calls that the bench has sent in this scenario. */
        List<Call> sent();

        /** The calls that the radio has sent in this scenario. */
        List<Call> heard();

        /** Sends a line on the serial link. */
        void send(String line);

        /** The lines that the radio has sent since the request began. */
        List<String> lines();
    }

    /** The operator ended the run. */
    final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Stopped() {
            super("stopped by the operator");
        }
    }
}
