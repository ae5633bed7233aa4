package dsc.bench.sdr.driver;

import java.util.List;

/** The driver's own scanner, for a bench model that has no device. */
public final class ModelTuner {
    /** The receiver is deaf for so long after each retune. */
    private static final int SETTLING_TICKS = 4;

    private final FrequencyScanner scanner;
    private int deafTicks;

    public ModelTuner(List<Long> hertz) {
        scanner = new FrequencyScanner(hertz);
    }

    /** Where it listens in this tick; 0 while it retunes. */
    public long hertz() {
        return deafTicks > 0 ? 0 : scanner.hertz();
    }

    public void endTick(boolean loud) {
        deafTicks = scanner.movesOn(deafTicks == 0, loud) ? SETTLING_TICKS : Math.max(0, deafTicks - 1);
    }
}
