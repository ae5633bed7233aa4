package dsc.cli.run;

import dsc.bench.control.SentenceControls;
import dsc.bench.radio.RadioDescription;
import dsc.simulator.SimulatedRadio;
import dsc.simulator.Variant;
import dsc.simulator.fault.Fault;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Scenario;
import java.util.Set;

/** A new simulated radio for each scenario, so that scenarios can be played side by side. */
public record Simulation(RadioDescription radio, Variant variant) implements RadioConnector {
    public Simulation(RadioDescription radio, Set<Fault> faults) {
        this(radio, new Variant(faults, Set.of()));
    }

    /** A runner on all cores. */
    public Runner runner(long seed) {
        return new Runner(radio, this, seed, Runner.allCores());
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
