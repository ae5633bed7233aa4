package dsc.bench.wiring;

import dsc.bench.io.Endpoint;
import java.util.List;

/** The way to the radio. */
public sealed interface Wiring permits Wiring.Simulator, Wiring.LockStep, SoundCardWiring {
    /** The wiring in words, for a report. */
    List<Detail> details();

    /** A labelled line. */
    record Detail(String label, String value) {}

    /** The built-in simulated radio; such a file serves only to fill in the report. */
    record Simulator() implements Wiring {
        @Override
        public List<Detail> details() {
            return List.of(new Detail("Link", "simulated radio"));
        }
    }

    /** A program at the end of the lock-step stream. */
    record LockStep(Reach reach, double startS, double timeoutS) implements Wiring {
        @Override
        public List<Detail> details() {
            String how = reach instanceof Start start
                    ? String.join(" ", start.command())
                    : "TCP " + ((Tcp) reach).endpoint();
            return List.of(new Detail("Link", "lock-step stream, in simulated time"), new Detail("Program", how));
        }
    }

    /** How such a program is reached. */
    sealed interface Reach {}

    /** The harness starts it. */
    record Start(List<String> command) implements Reach {}

    /** It runs by itself, and either the harness listens or it does. */
    record Tcp(Endpoint endpoint, boolean harnessListens) implements Reach {}
}
