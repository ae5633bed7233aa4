package dsc.bench.sdr.driver;

import dsc.bench.io.Glitch;
import java.util.List;

/** Decides where the receiver listens. On several frequencies it takes turns, and stays wherever there is a signal. */
final class FrequencyScanner {
    private static final int DWELL_TICKS = 4;
    /** Bridges the gap between two calls on one frequency. */
    private static final int HANG_TICKS = 15;
    /** A call must be found within its 2 s of dots. */
    private static final int LONGEST_ROUND_TICKS = 170;

    private final List<Long> hertz;
    private int at;
    private int left = DWELL_TICKS;
    private int roundTicks;

    FrequencyScanner(List<Long> hertz) {
        this.hertz = hertz;
    }

    long hertz() {
        return hertz.get(at);
    }

    /**
     * Takes a tick, and tells whether to move on to {@link #hertz}.
     *
     * @param heard false while the receiver was retuning
     * @throws Glitch if a round took so long that a call could have begun unnoticed
     */
    boolean movesOn(boolean heard, boolean loud) {
        roundTicks = loud || hertz.size() == 1 ? 0 : roundTicks + 1;
        if (roundTicks > LONGEST_ROUND_TICKS) {
            roundTicks = 0;
            throw new Glitch("the SDR took too long to scan " + hertz.size() + " frequencies; close other programs");
        }
        left = loud ? HANG_TICKS : heard ? left - 1 : left;
        if (left > 0 || hertz.size() == 1) {
            return false;
        }
        at = (at + 1) % hertz.size();
        left = DWELL_TICKS;
        roundTicks = at == 0 ? 0 : roundTicks;
        return true;
    }
}
