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
    private static final int FRACTION = 32; // binary places of cellLength
    private static final double POWER_MEMORY = 1.0 / (PHASES * Phasing.BITS / 2.0); // a cell: half the sequence
    private static final float BIAS_MEMORY = 1f / 256; // a cell: 64 bits [StreamTest]

    private final Tuning tuning;
    private final Consumer<SyncCandidate> listener;
    private final @Nullable BandStop filter;
    private final ToneMixer mixer;
    private final PhasingMatcher[] matchers =
            Stream.generate(PhasingMatcher::new).limit(PHASES).toArray(PhasingMatcher[]::new);
    private final double[] cells = new double[4 * PHASES];
    /** In samples, as a fixed-point number, so that the cells never drift. */
    private final long cellLength;

    private long fraction;
    private int phase;
    private long position;
    private double power;
    private float bias;

    /** Scans from the start of a tuning on, through a filter if one is given. */
    PhasingScanner(Tuning tuning, @Nullable BandStop filter, Consumer<SyncCandidate> listener) {
        this.tuning = tuning;
        this.filter = filter;
        this.listener = listener;
        this.cellLength = Math.round(Math.scalb(tuning.bitLength() / PHASES, FRACTION));
        this.mixer = new ToneMixer(tuning, (int) (cellLength >> FRACTION));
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
        double[] c = cells;
        float memory = filter == null ? BIAS_MEMORY : 0; // a filter has taken the bias out
        // A damaged sample must not poison the averages, nor silence decay them to slow subnormal numbers.
        boolean biasSound = filter != null || (Math.abs(bias) > 1e-20 && Math.abs(bias) < 1e20);
        if (!(power > 1e-30 && power < 1e30 && biasSound) && position < until) {
            power = 0;
            bias = filter == null ? samples[(int) (position - first)] : 0;
        }
        while (position + ((fraction + cellLength) >> FRACTION) <= until) {
            int length = (int) ((fraction + cellLength) >> FRACTION);
            fraction += cellLength - ((long) length << FRACTION);
            int from = (int) (position - first);
            mixer.mix(samples, from, length, bias);
            bias += (samples[from] - bias) * memory;
            position += length;
            phase = (phase + 1) & (PHASES - 1);
            c[phase] = mixer.yRe;
            c[4 + phase] = mixer.yIm;
            c[8 + phase] = mixer.bRe;
            c[12 + phase] = mixer.bIm;
            double y = Maths.norm((c[0] + c[1]) + (c[2] + c[3]), (c[4] + c[5]) + (c[6] + c[7]));
            double b = Maths.norm((c[8] + c[9]) + (c[10] + c[11]), (c[12] + c[13]) + (c[14] + c[15]));
            power += (y + b - power) * POWER_MEMORY;
            if (matchers[phase].shiftIn(Double.doubleToRawLongBits(b - y) >>> 63)) {
                weigh(matchers[phase]);
            }
        }
    }

    private void weigh(PhasingMatcher matcher) {
        double phasing = matcher.phasing();
        double copies = matcher.copies();
        if (phasing != 0) {
            listener.accept(new SyncCandidate(startingAt(Phasing.BITS, phasing < 0), Math.abs(phasing), power, true));
        }
        if (copies != 0) {
            listener.accept(new SyncCandidate(startingAt(2 * Phasing.BITS, false), copies, power, false));
        }
    }

    private Tuning startingAt(int bitsAgo, boolean inverted) {
        Tuning seen = tuning.startingAt(position - 0.5 - bitsAgo * tuning.bitLength());
        return inverted ? seen.withTones(seen.bHz(), seen.yHz()) : seen;
    }
}
