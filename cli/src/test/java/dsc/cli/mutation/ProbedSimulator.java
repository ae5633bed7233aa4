package dsc.cli.mutation;

import dsc.bench.radio.RadioDescription;
import dsc.steps.runner.RadioConnector;
import java.util.BitSet;

/** A copy of the simulator, perhaps mutated, whose lines are counted. It serves one thread. */
public interface ProbedSimulator {
    RadioConnector connector(RadioDescription radio);

    /** After so many more lines, the radio is taken to hang. Returns what was left of the last allowance. */
    long allow(long lines);

    /** The lines reached since this was last asked, as {@link SimulatorClasses#probeOf} numbers them. */
    BitSet takeReached();
}
