package dsc.cli.mutation;

import dsc.bench.radio.RadioDescription;
import dsc.cli.run.Simulation;
import dsc.simulator.Variant;
import dsc.steps.runner.RadioConnector;
import java.util.BitSet;

/** Called at each line of the simulator. Each {@link SimulatorLoader} has a copy of its own, and so its own counts. */
public final class LineProbes implements ProbedSimulator {
    private static final boolean[] REACHED = new boolean[1 << 16];
    private static long linesLeft = Long.MAX_VALUE;

    public static void reach(int line) {
        REACHED[line] = true;
        if (--linesLeft < 0) {
            throw new IllegalStateException("the radio hangs");
        }
    }

    @Override
    public RadioConnector connector(RadioDescription radio) {
        return new Simulation(radio, Variant.PLAIN).connector();
    }

    @Override
    public long allow(long lines) {
        long left = linesLeft;
        linesLeft = lines;
        return left;
    }

    @Override
    public BitSet takeReached() {
        BitSet lines = new BitSet();
        for (int line = 0; line < REACHED.length; line++) {
            if (REACHED[line]) {
                lines.set(line);
                REACHED[line] = false;
            }
        }
        return lines;
    }
}
