package dsc.bench.wiring;

import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.lockstep.LockStepLink;
import java.util.List;

/** The way to the radio. No method has a default, so that a new wiring has to answer each question. */
public sealed interface Wiring permits Wiring.Simulator, LockStepWiring, SoundCardWiring, SdrWiring {
    /** Whether the bench, or the radio on it, can put a signal on the air. If so, the RF path must be closed. */
    boolean radiates();

    /** What the link will be able to show, told without opening anything. It may turn out to offer less. */
    LinkTraits plannedTraits();

    /** The wiring in words, for a report. */
    List<Detail> details();

    /** Opens the devices or starts the program. Only {@link Benches#link} can ask for it, once the guard is passed. */
    RadioLink open(Benches.Opening opening);

    /** A labelled line. */
    record Detail(String label, String value) {}

    /** The built-in simulated radio; such a file serves only to fill in the report. */
    record Simulator() implements Wiring {
        @Override
        public boolean radiates() {
            return false;
        }

        @Override
        public LinkTraits plannedTraits() {
            return LockStepLink.bestTraits();
        }

        @Override
        public List<Detail> details() {
            return List.of(new Detail("Link", "simulated radio"));
        }

        @Override
        public RadioLink open(Benches.Opening opening) {
            throw new IllegalStateException("the simulator is not reached through a bench");
        }
    }
}
