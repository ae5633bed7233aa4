package dsc.bench.sdr;

import dsc.bench.io.BenchException;
import dsc.bench.link.LevelRange;
import dsc.protocol.text.Plain;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;

/**
 * What an SDR's full scale gives at the radio's antenna socket, at one fixed gain. Lower levels are made digitally.
 *
 * @param fullScaleDbuv the e.m.f. on each assigned frequency at which it was measured
 */
public record SdrLevels(NavigableMap<Long, Double> fullScaleDbuv, double uncertaintyDb) {
    /** Leaves room for a second signal as strong as the first. */
    private static final double HIGHEST_DBFS = -6;
    /** A dozen steps of a 12-bit converter; below this its errors would be the signal. */
    private static final double LOWEST_DBFS = -50;

    private static final double MOST_ABOVE_WANTED_DB = 40;
    private static final double MOST_OFFSET_HZ = 3000;

    /**
     * The levels that can be had on every one of the frequencies.
     *
     * @param duplex a second signal never pauses, and would keep any other device from hearing the radio's answers
     */
    public LevelRange range(boolean duplex) {
        double highest = Collections.min(fullScaleDbuv.values()) + HIGHEST_DBFS;
        return new LevelRange(
                Collections.max(fullScaleDbuv.values()) + LOWEST_DBFS,
                highest,
                uncertaintyDb,
                List.copyOf(fullScaleDbuv.keySet()),
                duplex ? new LevelRange.Second(highest, MOST_ABOVE_WANTED_DB, MOST_OFFSET_HZ) : null);
    }

    double amplitude(long hertz, double dbuv) {
        Double fullScale = fullScaleDbuv.get(hertz);
        if (fullScale == null) {
            throw new BenchException("the SDR's level is not calibrated on " + Plain.kilohertz(hertz) + " kHz");
        }
        return Math.pow(10, (dbuv - fullScale) / 20);
    }
}
