package dsc.steps.runner.cucumber;

import dsc.steps.runner.suite.Scenario;
import io.cucumber.junit.platform.engine.Constants;
import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.CancellationToken;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherExecutionRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs scenarios with Cucumber's engine on the JUnit Platform, once. */
public final class CucumberEngine {
    /** The package of the step definitions. */
    public static final String GLUE = "dsc.steps.glue";

    private final CancellationToken cancellation = CancellationToken.create();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Runs the scenarios; on one thread, in their order. Whatever a play throws ends the run and is thrown on. */
    public void run(List<Scenario> scenarios, int threads, Function<Scenario, RunningScenario> plays) {
        execute(scenarios, threads, false, plays);
    }

    /** Matches each step with its definition, and runs none. */
    public void match(List<Scenario> scenarios, Function<Scenario, RunningScenario> plays) {
        execute(scenarios, 1, true, plays);
    }

    /** Starts no further scenario. */
    public void cancel() {
        cancellation.cancel();
    }

    private void execute(
            List<Scenario> scenarios, int threads, boolean dry, Function<Scenario, RunningScenario> plays) {
        if (scenarios.isEmpty()) {
            return;
        }
        Launcher launcher = launcher();
        FeatureSources sources = new FeatureSources(scenarios);
        TestPlan plan;
        try (sources) {
            plan = launcher.discover(request(sources, threads, dry));
        }
        long found = plan.countTestIdentifiers(TestIdentifier::isTest);
        if (found != scenarios.size()) {
            throw new IllegalStateException("Cucumber found " + found + " of " + scenarios.size() + " scenarios");
        }
        launcher.execute(LauncherExecutionRequestBuilder.request(plan)
                .cancellationToken(cancellation)
                .listeners(new Listener(sources, plays))
                .build());
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
        }
    }

    /** Nothing on the class path or in the environment may join in, as it could change a verdict. */
    private static Launcher launcher() {
        return LauncherFactory.create(LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .addTestEngines(new CucumberTestEngine())
                .build());
    }

    private static LauncherDiscoveryRequest request(FeatureSources sources, int threads, boolean dry) {
        PostDiscoveryFilter chosen = test -> FilterResult.includedIf(
                test.getSource().flatMap(sources::scenarioAt).isPresent());
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(sources.selectors())
                .filters(chosen)
                .enableImplicitConfigurationParameters(false)
                .configurationParameters(Map.of(
                        Constants.GLUE_PROPERTY_NAME, GLUE,
                        Constants.GLUE_HINT_ENABLED_PROPERTY_NAME, "false",
                        Constants.OBJECT_FACTORY_PROPERTY_NAME, GlueFactory.class.getName(),
                        Constants.PLUGIN_PROPERTY_NAME, StepWatcher.class.getName(),
                        Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, "true",
                        Constants.EXECUTION_DRY_RUN_PROPERTY_NAME, Boolean.toString(dry),
                        Constants.PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME, Boolean.toString(threads > 1),
                        Constants.PARALLEL_CONFIG_STRATEGY_PROPERTY_NAME, "fixed",
                        Constants.PARALLEL_CONFIG_FIXED_PARALLELISM_PROPERTY_NAME, Integer.toString(threads),
                        Constants.PARALLEL_CONFIG_FIXED_MAX_POOL_SIZE_PROPERTY_NAME, Integer.toString(threads)))
                .build();
    }

    /** JUnit would only log what a listener throws, so it is kept for the caller. */
    private final class Listener implements TestExecutionListener {
        private final FeatureSources sources;
        private final Function<Scenario, RunningScenario> plays;

        Listener(FeatureSources sources, Function<Scenario, RunningScenario> plays) {
            this.sources = sources;
            this.plays = plays;
        }

        @Override
        public void executionStarted(TestIdentifier test) {
            if (test.isTest()) {
                CurrentScenario.set(plays.apply(
                        test.getSource().flatMap(sources::scenarioAt).orElseThrow()));
            }
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (!test.isTest()) {
                return;
            }
            try {
                CurrentScenario.get().ended(result.getThrowable().orElse(null));
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                cancel();
            } finally {
                CurrentScenario.clear();
            }
        }
    }
}
