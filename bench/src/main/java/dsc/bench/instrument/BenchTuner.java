package dsc.bench.instrument;

import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;

/** Something that tunes the bench's transmitter and receiver. It throws {@link dsc.bench.io.BenchException} when it cannot. */
public interface BenchTuner {

    void tune(long assignedHz);

    /** Where an upper-sideband transceiver's dial stands, so that the tones fall either side of the assigned frequency. */
    static long dialHz(long assignedHz) {
        return FrequencyPlan.bandOf(assignedHz) == Band.VHF
                ? assignedHz
                : assignedHz - (Band.HF.yHz() + Band.HF.bHz()) / 2;
    }
}
