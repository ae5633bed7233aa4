package dsc.bench.control;

import dsc.protocol.Band;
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
