package dsc.cli.mutation;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.BitSet;

/** What the simulator calls once {@link ProbeInserter} has changed it. It serves one thread. */
public final class BlockProbes {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long PATIENCE_NS = 4_000_000_000L;
    private static final int TURNS_PER_LOOK = 1 << 14;
    private static final boolean[] REACHED = new boolean[1 << 15];

    private static long blocks;
    private static int turns;
    private static long deadline = Long.MAX_VALUE;
    private static boolean timedOut;

    /** @param work how many blocks were run, which stands for the time and does not vary */
    record Trace(BitSet blocks, long work) {}

    private BlockProbes() {}

    public static void reach(int block) {
        REACHED[block] = true;
        blocks++;
    }

    /** At each turn of a loop, so that a mutant that hangs can be stopped. */
    public static void turn() {
        if (++turns % TURNS_PER_LOOK == 0 && THREADS.getCurrentThreadCpuTime() > deadline) {
            timedOut = true;
            throw new IllegalStateException("the radio hangs");
        }
    }

    /** Gives the next scenario its time, and tells whether the last one ran out of it. */
    static boolean restartTimer() {
        boolean late = timedOut;
        timedOut = false;
        deadline = THREADS.getCurrentThreadCpuTime() + PATIENCE_NS;
        return late;
    }

    /** What has run since this was last asked. */
    static Trace take() {
        Trace trace = new Trace(new BitSet(), blocks);
        blocks = 0;
        for (int block = 0; block < REACHED.length; block++) {
            if (REACHED[block]) {
                trace.blocks().set(block);
                REACHED[block] = false;
            }
        }
        return trace;
    }
}
