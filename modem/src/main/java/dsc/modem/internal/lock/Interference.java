package dsc.modem.internal.lock;

import dsc.modem.internal.dsp.BandStop;
import dsc.modem.internal.dsp.BandStop.Range;
import dsc.modem.internal.dsp.Fourier;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds hum, tones and neighbours beside a call. Only they are filtered out, since any filter costs the
 * call some of its own sidebands.
 */
public final class Interference {
    private static final double WIDEST_BIN_HZ = 16; // tells the harmonics of 50 Hz apart
    private static final int FRAMES = 6; // on VHF as many as a call holds; twice as many on MF/HF
    private static final double TRANSITION_HZ = 120; // the filter reaches 33 ms each way
    private static final double VHF_GUARD = 0.45; // of the bit rate beyond each tone: 760 to 2640 Hz
    private static final double HF_GUARD = 1.5; // likewise: 235 Hz from the centre, half way to the next channel
    private static final double HARMFUL = 0.15; // of the call's mean bin: a tone 28 dB under a VHF call [interference]
    private static final double OVER_FLOOR = 7; // times the median nearby: noise reaches it once in 1e11 bins
    private static final double OVER_CALL = 8; // times the call's mean bin, whatever the floor [interference]
    private static final int FLOOR_BINS = 64; // that share a floor
    private static final double MARGIN_BINS = 1; // each way, for a tone between two bins

    private Interference() {}

    /** A filter against what stands beside a signal between two positions; null if nothing does. */
    public static @Nullable BandStop beside(SampleHistory tape, Band band, Tuning tuning, long from, long to) {
        int size = 2 * Integer.highestOneBit((int) (tape.rate() / WIDEST_BIN_HZ));
        long first = Math.max(from, tape.first());
        if (to - first < 2L * size) {
            return null;
        }
        int frames = band == Band.HF ? 2 * FRAMES : FRAMES;
        double[] power = new double[size / 2];
        double[] workspace = new double[size];
        for (int i = 0; i < frames; i++) {
            long at = first + i * (to - first - size) / (frames - 1);
            Fourier.addPower(tape.samples(), (int) (at - tape.first()), workspace, power);
        }
        double binHz = tape.rate() / size;
        double guardHz = (band == Band.HF ? HF_GUARD : VHF_GUARD) * tuning.baud();
        int low = (int) Math.max(1, (Math.min(tuning.yHz(), tuning.bHz()) - guardHz) / binHz);
        int high = (int) Math.min(power.length - 1, (Math.max(tuning.yHz(), tuning.bHz()) + guardHz) / binHz);
        List<Range> ranges = high > low ? ranges(power, low, high, binHz) : List.of();
        return ranges.isEmpty() ? null : new BandStop(tape.rate(), ranges, TRANSITION_HZ);
    }

    private static List<Range> ranges(double[] power, int low, int high, double binHz) {
        double call = Maths.sum(Arrays.copyOfRange(power, low, high)) / (high - low);
        List<Range> ranges = new ArrayList<>();
        double[] floors = new double[power.length / FLOOR_BINS + 1];
        // A steady offset fills the first bin, and is taken off elsewhere.
        for (int bin = 2; bin < power.length; bin++) {
            if (power[bin] > HARMFUL * call && (bin < low || bin > high)) {
                int part = bin / FLOOR_BINS;
                floors[part] = floors[part] > 0 ? floors[part] : floor(power, part * FLOOR_BINS);
                if (power[bin] > OVER_FLOOR * floors[part] || power[bin] > OVER_CALL * call) {
                    add(ranges, (bin - MARGIN_BINS) * binHz, (bin + MARGIN_BINS) * binHz);
                }
            }
        }
        return ranges;
    }

    private static void add(List<Range> ranges, double fromHz, double toHz) {
        int last = ranges.size() - 1;
        if (last >= 0 && fromHz - ranges.get(last).toHz() < 2 * TRANSITION_HZ) {
            ranges.set(last, new Range(ranges.get(last).fromHz(), toHz));
        } else {
            ranges.add(new Range(fromHz, toHz));
        }
    }

    /** The median of some bins. */
    private static double floor(double[] power, int from) {
        return Maths.quantile(Arrays.copyOfRange(power, from, Math.min(power.length, from + FLOOR_BINS)), 0.5);
    }
}
