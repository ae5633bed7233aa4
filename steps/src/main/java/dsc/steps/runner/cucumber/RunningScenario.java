package dsc.steps.runner.cucumber;

import dsc.steps.ScenarioContext;
import io.cucumber.plugin.event.Status;
import org.jspecify.annotations.Nullable;

/** One scenario while Cucumber runs it. All calls come on one thread. */
public interface RunningScenario {
    /** The state that the steps share. It is first asked for by the first step. */
    ScenarioContext context();

    /** Called for every step in turn, also for those that were skipped. */
    void stepEnded(Status status, @Nullable Throwable thrown);

    /** Called last, with whatever JUnit saw thrown. */
    void ended(@Nullable Throwable thrown);
}
