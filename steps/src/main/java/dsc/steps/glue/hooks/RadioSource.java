package dsc.steps.glue.hooks;

import dsc.steps.runner.Runner;

/** The radio for a Cucumber that the user started. It is a service, since the steps know of no simulator. */
public interface RadioSource {
    /** A runner for one scenario. */
    Runner runner();

    /** Whether each scenario has a radio of its own, so that several may run at once. */
    boolean simulated();

    /** Whether NOT_RUN counts against a pass. */
    boolean strict();
}
