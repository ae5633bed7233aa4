package dsc.steps.runner;

import dsc.bench.control.Controls;
import dsc.bench.link.RadioLink;
import dsc.steps.runner.suite.Scenario;

/** What scenarios are played on: a bench, a simulated radio, or the recordings of an earlier run. */
@FunctionalInterface
public interface RadioConnector {
    /**
     * The way to the radio for one scenario. The runner never closes the link.
     *
     * @param seed the scenario's own
     */
    Connection connect(Scenario scenario, long seed);

    /** A link, and the driver for the radio's controls. */
    record Connection(RadioLink link, Controls controls) {}
}
