package dsc.bench.instrument;

import dsc.protocol.Band;

/** Something that tunes the bench's transmitter and receiver. It throws {@link dsc.bench.io.BenchException} when it cannot. */
public interface BenchTuner {
    /** For equipment that is set by hand. */
    BenchTuner NONE = assignedHz -> {};

    void tune(long assignedHz);

    static boolean isVhf(long hertz) {
        return hertz > 30_000_000;
    }

    /** Where an upper-sideband transceiver's dial stands, so that the tones fall either side of the assigned frequency. */
    static long dialHz(long assignedHz) {
        return isVhf(assignedHz) ? assignedHz : assignedHz - (Band.HF.yHz() + Band.HF.bHz()) / 2;
    }
}
