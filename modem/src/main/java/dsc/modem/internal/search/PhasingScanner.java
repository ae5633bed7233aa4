package dsc.modem.internal.search;

import dsc.modem.internal.dsp.BandStop;
import dsc.modem.internal.dsp.Maths;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.ToneMixer;
import dsc.modem.internal.dsp.Tuning;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the phasing sequence on one pair of tones. It decides a bit four times in each bit period
 * and compares the last 160 with the sequence by counting bits, which is all that idle audio costs.
 */
final class PhasingScanner {
    private static final int PHASES = 4; // decisions a bit, so the clock is within 1/8 bit
    private static final int BATCH = 64; // cells: more than a step of the watch has
    private static final double POWER_MEMORY = 1.0 / (PHASES * Phasing.BITS / 2.0); // a cell: half the sequence
    private static final float BIAS_MEMORY = 1f / 256; // a cell: 64 bits [StreamTest]

    private final Tuning tuning;
    private final Consumer<SyncCandidate> listener;
    private final @Nullable BandStop filter;
    private final ToneMixer mixer;
    private final PhasingMatcher[] matchers =
            Stream.generate(PhasingMatcher::new).limit(PHASES).toArray(PhasingMatcher[]::new);

    /** Running sums of the mixer: after each cell of the last bit, and on through a batch. */
    private final double[] sums = new double[ToneMixer.PARTS * (PHASES + BATCH)];

    private int phase;
    private long position;
    private double power;

    /** Scans from the start of a tuning on, through a filter if one is given. */
    PhasingScanner(Tuning tuning, @Nullable BandStop filter, Consumer<SyncCandidate> listener) {
        this.tuning = tuning;
        this.filter = filter;
        this.listener = listener;
        // A filter takes the bias out.
        this.mixer = new ToneMixer(tuning, tuning.bitLength() / PHASES, filter == null ? BIAS_MEMORY : 0);
        this.position = (long) tuning.start();
    }

    double centreHz() {
        return tuning.centreHz();
    }

    double baud() {
        return tuning.baud();
    }

    boolean isFiltered() {
        return filter != null;
    }

    /** Scans up to a position; a filter leaves the last of that for later, unless no more will come. */
    void scan(SampleHistory tape, long until, boolean last) {
        if (filter == null) {
            scan(tape.samples(), tape.first(), until);
        } else if (last || until - filter.reach() - position >= filter.block()) {
            long end = last ? until : until - filter.reach() - (until - filter.reach() - position) % filter.block();
            scan(filter.apply(tape, position, end, until), position, end);
        }
    }

    private void scan(float[] samples, long first, long until) {
        while (true) {
            int cells = Math.min(BATCH, mixer.cellsIn((int) (until - position)));
            if (cells == 0) {
                return;
            }
            int from = (int) (position - first);
            // A damaged sample must not poison the averages, nor silence decay them to slow subnormal numbers.
            boolean biasSound = filter != null || (Math.abs(mixer.bias()) > 1e-20 && Math.abs(mixer.bias()) < 1e20);
            if (!(power > 1e-30 && power < 1e30 && biasSound)) {
                power = 0;
                mixer.assumeBias(filter == null ? samples[from] : 0);
            }
            position += mixer.span(cells);
            mixer.mix(samples, from, cells, sums, ToneMixer.PARTS * (PHASES - 1));
            for (int cell = decide(0, cells); cell < cells; cell = decide(cell + 1, cells)) {
                weigh(matchers[phase], position + mixer.span(cell + 1 - cells));
            }
            keepLastBit(cells);
        }
    }

    /** Decides the bit that ends with each cell, up to one that is worth a closer look. */
    private int decide(int from, int cells) {
        double[] s = sums;
        for (int cell = from; cell < cells; cell++) {
            int start = ToneMixer.PARTS * cell;
            int end = start + ToneMixer.PARTS * PHASES;
            double y = Maths.norm(s[end] - s[start], s[end + 1] - s[start + 1]);
            double b = Maths.norm(s[end + 2] - s[start + 2], s[end + 3] - s[start + 3]);
            power += (y + b - power) * POWER_MEMORY;
            phase = (phase + 1) & (PHASES - 1);
            if (matchers[phase].shiftIn(Double.doubleToRawLongBits(b - y) >>> 63)) {
                return cell;
            }
        }
        return cells;
    }

    /** Starts the sums from zero again, so that they keep their precision and forget a damaged sample. */
    private void keepLastBit(int cells) {
        int last = ToneMixer.PARTS * (cells + PHASES - 1);
        for (int i = 0; i < ToneMixer.PARTS * PHASES; i++) {
            double sum = sums[ToneMixer.PARTS * cells + i] - sums[last + (i & (ToneMixer.PARTS - 1))];
            sums[i] = Double.isFinite(sum) ? sum : 0;
        }
    }

    private void weigh(PhasingMatcher matcher, long end) {
        double phasing = matcher.phasing();
        double copies = matcher.copies();
        if (phasing != 0) {
            listener.accept(
                    new SyncCandidate(startingAt(end, Phasing.BITS, phasing < 0), Math.abs(phasing), power, true));
        }
        if (copies != 0) {
            listener.accept(new SyncCandidate(startingAt(end, 2 * Phasing.BITS, false), copies, power, false));
        }
    }

    private Tuning startingAt(long end, int bitsAgo, boolean inverted) {
        Tuning seen = tuning.startingAt(end - 0.5 - bitsAgo * tuning.bitLength());
        return inverted ? seen.withTones(seen.bHz(), seen.yHz()) : seen;
    }
}
