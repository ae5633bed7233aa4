package dsc.steps.runner;

import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Result;
import dsc.evidence.StandingFaults;
import dsc.steps.ScenarioContext;
import dsc.steps.runner.cucumber.CucumberEngine;
import dsc.steps.runner.cucumber.RunningScenario;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Plays scenarios on one radio. It writes nothing. */
public final class Runner {
    /** What one scenario may need at the most, with its audio. */
    private static final long HEAP_PER_THREAD = 128L << 20;

    private final RadioDescription radio;
    private final RadioConnector connector;
    private final long seed;
    private final int threads;
    private final CucumberEngine engine = new CucumberEngine();
    private volatile boolean stopped;

    /** More than one thread is for a connector that gives each scenario a radio of its own. */
    public Runner(RadioDescription radio, RadioConnector connector, long seed, int threads) {
        this.radio = radio;
        this.connector = connector;
        this.seed = seed;
        this.threads = threads;
    }

    /** As many threads as the cores and the heap allow. */
    public static int allCores() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD));
    }

    /** Hands over each scenario as it ends, on the thread that played it. Those that do not apply come first. */
    public void run(List<Scenario> scenarios, Consumer<FinishedScenario> ended) {
        List<Scenario> applicable = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Applicability.exclusion(scenario, radio)
                    .ifPresentOrElse(
                            reason -> ended.accept(FinishedScenario.notApplicable(scenario, reason)),
                            () -> applicable.add(scenario));
        }
        engine.run(applicable, chained(applicable) ? 1 : threads, scenario -> begin(scenario, ended));
    }

    /** Whether some go on from where the one before left the radio, so that one thread must play them all. */
    public static boolean chained(List<Scenario> scenarios) {
        return scenarios.stream().anyMatch(scenario -> scenario.tags().noReset());
    }

    /** For a Cucumber that runs the steps itself. */
    public RunningScenario begin(Scenario scenario, Consumer<FinishedScenario> ended) {
        return new ScenarioExecution(scenario, this, ended);
    }

    public RadioDescription radio() {
        return radio;
    }

    /** The results in the order of the scenarios, without audio or timelines; then the standing faults. */
    public List<Result> results(List<Scenario> scenarios) {
        Map<String, Result> results = new ConcurrentHashMap<>();
        run(scenarios, played -> results.put(played.scenario().id(), played.summary()));
        return StandingFaults.addedTo(scenarios.stream()
                .map(scenario -> results.get(scenario.id()))
                .filter(Objects::nonNull)
                .toList());
    }

    /** Ends the run, from any thread. A scenario under way puts the radio in standby and gives no result. */
    public void stop() {
        stopped = true;
        engine.cancel();
    }

    public boolean stopped() {
        return stopped;
    }

    ScenarioContext contextFor(Scenario scenario, UnaryOperator<RadioLink> around) {
        long own = scenario.seed(seed);
        RadioConnector.Connection connection = connector.connect(scenario, own);
        return new ScenarioContext(around.apply(connection.link()), radio, connection.controls(), own);
    }
}
