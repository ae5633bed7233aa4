package dsc.cli.run;

import dsc.bench.control.SentenceControls;
import dsc.bench.radio.RadioDescription;
import dsc.simulator.SimulatedRadio;
import dsc.simulator.Variant;
import dsc.simulator.fault.Fault;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A new simulated radio for each scenario, so that scenarios can be played side by side. */
public record Simulation(RadioDescription radio, Variant variant) implements RadioConnector {
    public Simulation(RadioDescription radio, Set<Fault> faults) {
        this(radio, new Variant(faults, Set.of()));
    }

    /** A runner on all cores. */
    public Runner runner(long seed) {
        return new Runner(radio, connector(), seed, Runner.allCores());
    }

    /** For one run, in which the scenarios without a RESET share one radio. */
    public RadioConnector connector() {
        AtomicReference<@Nullable Connection> kept = new AtomicReference<>();
        return (scenario, own) -> scenario.tags().noReset()
                ? Objects.requireNonNull(
                        kept.updateAndGet(earlier -> earlier == null ? connect(scenario, own) : earlier))
                : connect(scenario, own);
    }

    @Override
    public Connection connect(Scenario scenario, long seed) {
        // The radio must not draw the same numbers as the bench that tries it.
        long ownSeed = ~seed;
        return new Connection(
                new SimulatedRadio(radio, variant, ownSeed, SimulatedRadio.defaultSampleRate(radio.band())),
                new SentenceControls());
    }
}
