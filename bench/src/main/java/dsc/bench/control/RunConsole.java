package dsc.bench.control;

import java.util.List;
import java.util.Optional;

/** What the run as a whole has to do with the person at the bench. With nobody there, it does nothing. */
public interface RunConsole extends AutoCloseable {
    RunConsole NOBODY = new RunConsole() {};

    /** Before each scenario. */
    default void progress(RunProgress progress) {}

    /** After each scenario. The reason is empty for a pass. */
    default void result(String id, String verdict, String reason) {}

    /** After each scenario: the operator's reason, if it is to be played again. */
    default Optional<String> takeRedo() {
        return Optional.empty();
    }

    /** After each scenario: what the operator has added to the evidence since the last time. */
    default List<Exhibit> takeExhibits() {
        return List.of();
    }

    /** Once, when the record is written. */
    default void finished(String summary) {}

    @Override
    default void close() {}
}
