package dsc.steps.glue.hooks;

import dsc.evidence.Result;
import dsc.protocol.InputException;
import dsc.steps.runner.FinishedScenario;
import dsc.steps.runner.Runner;
import dsc.steps.runner.cucumber.CurrentScenario;
import dsc.steps.runner.cucumber.RunningScenario;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Inheritance;
import dsc.steps.runner.suite.Scenario;
import io.cucumber.java.After;
import io.cucumber.java.AfterStep;
import io.cucumber.java.Before;
import io.cucumber.plugin.event.Status;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Begins and judges a scenario where the user started Cucumber. Under {@code dsc run} the hooks do nothing. */
public final class ScenarioHooks {
    /** There is one real radio, however many threads Cucumber has. */
    private static final Lock BENCH = new ReentrantLock();

    private static @Nullable RadioSource shared;

    private @Nullable RunningScenario running;
    private @Nullable Result result;
    private int stepsLeft;
    private boolean holdsBench;

    /** Before the user's own hooks, which may need the radio. */
    @Before(order = Integer.MIN_VALUE / 2)
    public void begin(io.cucumber.java.Scenario found) {
        if (CurrentScenario.isSet()) {
            return;
        }
        RadioSource source = source();
        Runner runner = source.runner();
        Scenario scenario = UserFeatures.at(found.getUri()).scenariosFor(runner.radio()).stream()
                .filter(each -> each.line() == found.getLine())
                .findFirst()
                .orElseThrow(() -> new TestAbortedException("NOT_APPLICABLE: it is for another band or edition"));
        Applicability.exclusion(scenario, runner.radio()).ifPresent(reason -> {
            throw new TestAbortedException("NOT_APPLICABLE: " + reason);
        });
        if (!source.simulated()) {
            BENCH.lock();
            holdsBench = true;
        }
        if (scenario.tags().has(Inheritance.ADAPTED)) {
            // Cucumber would run the steps of the file, and can leave them out only as a skip.
            runner.run(List.of(scenario), this::keep);
            JunitOutcome.require(Objects.requireNonNull(result), source.strict());
            throw new TestAbortedException("PASS, with the steps that the radio's edition has in place of these");
        }
        stepsLeft = scenario.steps().size();
        running = runner.begin(scenario, this::keep);
        CurrentScenario.set(running);
    }

    @AfterStep
    public void stepEnded(io.cucumber.java.Scenario found) {
        if (running != null && stepsLeft > 0 && !found.isFailed()) {
            stepsLeft--;
            running.stepEnded(Status.PASSED, null);
        }
    }

    @After(order = Integer.MIN_VALUE / 2)
    public void end(io.cucumber.java.Scenario found) {
        boolean broke = found.getStatus() != io.cucumber.java.Status.PASSED
                && found.getStatus() != io.cucumber.java.Status.SKIPPED;
        RunningScenario begun = running;
        try {
            if (begun == null) {
                return;
            }
            for (; stepsLeft > 0; stepsLeft--) {
                begun.stepEnded(Status.SKIPPED, null);
            }
            CurrentScenario.clear();
            begun.ended(broke ? new InputException("a step broke off") : null);
        } finally {
            if (holdsBench) {
                BENCH.unlock();
            }
        }
        // Cucumber has already reported a step that broke off.
        if (!broke) {
            Result judged = Objects.requireNonNull(result, "the operator stopped the run");
            found.attach(JunitOutcome.checks(judged), "text/plain", "Checks");
            JunitOutcome.require(judged, source().strict());
        }
    }

    private void keep(FinishedScenario finished) {
        result = finished.summary();
    }

    private static synchronized RadioSource source() {
        if (shared == null) {
            shared = ServiceLoader.load(RadioSource.class)
                    .findFirst()
                    .orElseThrow(() -> new InputException("the steps need dsc-cli, or dsc.jar, on the class path"));
        }
        return shared;
    }
}
