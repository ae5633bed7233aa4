package dsc.bench.operator;

import dsc.bench.control.Exhibit;
import dsc.bench.control.RunProgress;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Where the operator is prompted. It shows and reads; what to ask, and when, is not its business. */
public interface OperatorConsole extends AutoCloseable {
    /** The bench while a prompt is open. */
    interface Meanwhile {
        /** Runs the bench until the operator is ready. It gives a response if the prompt ended otherwise first. */
        Optional<Response> until(BooleanSupplier ready);

        double nowS();
    }

    Response ask(Prompt prompt, Meanwhile meanwhile);

    void announce(Announcement announcement);

    default void progress(RunProgress progress) {}

    /** Whether the operator has asked, with no prompt open, to end the run. */
    default boolean takeStop() {
        return false;
    }

    default List<Exhibit> takeExhibits() {
        return List.of();
    }

    @Override
    default void close() {}
}
