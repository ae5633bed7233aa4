package dsc.steps.runner.cucumber;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.TestStepFinished;

/** Tells the running scenario of each step as it ends; JUnit reports only whole scenarios. */
public final class StepWatcher implements ConcurrentEventListener {
    @Override
    public void setEventPublisher(EventPublisher publisher) {
        publisher.registerHandlerFor(TestStepFinished.class, event -> {
            if (event.getTestStep() instanceof PickleStepTestStep) {
                CurrentScenario.get()
                        .stepEnded(
                                event.getResult().getStatus(), event.getResult().getError());
            }
        });
    }
}
