package dsc.modem;

import dsc.protocol.Band;
import java.util.function.Consumer;

/**
 * Looks for the phasing sequence on one pair of tones. It decides a bit four times in each bit period
 * and compares the last 160 with the sequence by counting bits, which is all that idle audio costs.
 */
final class Scanner {
    private static final int PHASES = 4;
    private static final double LEAST_CORRELATION = 0.39;
    private static final double LEAST_INVERTED_CORRELATION = 0.5;
    private static final int MOST_ERRORS = 47;
    private static final int LEAST_INTACT = 3;
    private static final double POWER_MEMORY = 1.0 / (PHASES * Phasing.BITS / 2.0);
    private static final float BIAS_MEMORY = 1f / 2048;

    // The register is three longs of 40, 60 and 60 bits, oldest first, so that no word straddles two.
    private static final int PART = 60;
    private static final long OLD = bits(0, 40, 1);
    private static final long MID = bits(40, 100, 1);
    private static final long NEW = bits(100, 160, 1);
    private static final long OLD_MASK = OLD | bits(0, 40, -1);
    private static final long MID_MASK = MID | bits(40, 100, -1);
    private static final long NEW_MASK = NEW | bits(100, 160, -1);
    private static final int ONES = Long.bitCount(OLD) + Long.bitCount(MID) + Long.bitCount(NEW);
    private static final long WORD_TOPS = 0x0802008020080200L;
    private static final long WORD_RESTS = WORD_TOPS - (WORD_TOPS >>> 9);
    private static final long RX_TOPS = 0x0002000020000200L;

    private final Tuning tuning;
    private final Consumer<Sighting> listener;
    private final Mixer mixer;
    private final long[] registers = new long[3 * PHASES];
    private final double[] cells = new double[4 * PHASES];
    private final double cellLength;
    private long count;
    private long position;
    private double power;
    private float bias;

    Scanner(Band band, double centreHz, double rate, long from, Consumer<Sighting> listener) {
        double half = (band.bHz() - band.yHz()) / 2.0;
        this.tuning = new Tuning(rate, from, rate / band.baud(), centreHz - half, centreHz + half);
        this.listener = listener;
        this.cellLength = tuning.bitLength() / PHASES;
        this.mixer = new Mixer(tuning.step(true), tuning.step(false), (int) cellLength + 2);
        this.position = from;
    }

    double centreHz() {
        return (tuning.yHz() + tuning.bHz()) / 2;
    }

    void scan(Tape tape, long until) {
        float[] samples = tape.samples();
        long first = tape.first();
        long origin = (long) tuning.start();
        double[] c = cells;
        for (long next = origin + (long) ((count + 1) * cellLength);
                next <= until;
                next = origin + (long) ((count + 1) * cellLength)) {
            int from = (int) (position - first);
            mixer.mix(samples, from, (int) (next - position), bias);
            bias += (samples[from] - bias) * BIAS_MEMORY;
            position = next;
            int phase = (int) count++ & (PHASES - 1);
            c[phase] = mixer.yRe;
            c[4 + phase] = mixer.yIm;
            c[8 + phase] = mixer.bRe;
            c[12 + phase] = mixer.bIm;
            double y = Maths.norm((c[0] + c[1]) + (c[2] + c[3]), (c[4] + c[5]) + (c[6] + c[7]));
            double b = Maths.norm((c[8] + c[9]) + (c[10] + c[11]), (c[12] + c[13]) + (c[14] + c[15]));
            power += (y + b - power) * POWER_MEMORY;
            shiftIn(3 * phase, Double.doubleToRawLongBits(b - y) >>> 63);
        }
        // A damaged sample must not poison the averages, nor silence decay them to slow subnormal numbers.
        if (!(power > 1e-30 && power < 1e30 && Math.abs(bias) > 1e-20 && Math.abs(bias) < 1e20)) {
            power = 0;
            bias = 0;
        }
    }

    private void shiftIn(int at, long bit) {
        long old = registers[at] << 1 | (registers[at + 1] >>> (PART - 1) & 1);
        long mid = registers[at + 1] << 1 | (registers[at + 2] >>> (PART - 1) & 1);
        long recent = registers[at + 2] << 1 | bit;
        registers[at] = old;
        registers[at + 1] = mid;
        registers[at + 2] = recent;
        int errors = count(old ^ OLD, mid ^ MID, recent ^ NEW);
        long oldIntact = intact(old ^ OLD) & OLD_MASK;
        long midIntact = intact(mid ^ MID);
        long newIntact = intact(recent ^ NEW) & NEW_MASK;
        int intact = Long.bitCount(oldIntact | midIntact >>> 1 | newIntact >>> 2);
        if (errors <= MOST_ERRORS || errors >= Phasing.KNOWN_BITS - MOST_ERRORS || intact >= LEAST_INTACT) {
            boolean phased = intact >= LEAST_INTACT && ((oldIntact | midIntact | newIntact) & RX_TOPS) != 0;
            weigh(count(old, mid, recent), count(old & OLD, mid & MID, recent & NEW), phased ? intact : 0);
        }
    }

    /** The sequence has more Y than B, so only a true correlation tells it from a steady tone. */
    private void weigh(int ones, int shared, int intact) {
        int n = Phasing.KNOWN_BITS;
        double correlation = (shared * n - ones * ONES) / Math.sqrt(1 + (double) ones * (n - ones) * ONES * (n - ONES));
        double strength = intact > 0 ? Math.max(correlation, LEAST_CORRELATION) + 0.02 * intact : correlation;
        double start = position - 0.5 - Phasing.BITS * tuning.bitLength();
        if (strength >= LEAST_CORRELATION) {
            Tuning seen = new Tuning(tuning.rate(), start, tuning.bitLength(), tuning.yHz(), tuning.bHz());
            listener.accept(new Sighting(seen, strength, power));
        } else if (-correlation >= LEAST_INVERTED_CORRELATION) {
            Tuning seen = new Tuning(tuning.rate(), start, tuning.bitLength(), tuning.bHz(), tuning.yHz());
            listener.accept(new Sighting(seen, -correlation, power));
        }
    }

    private static int count(long old, long mid, long recent) {
        return Long.bitCount(old & OLD_MASK) + Long.bitCount(mid & MID_MASK) + Long.bitCount(recent & NEW_MASK);
    }

    /** The top bit of each word that has no error. */
    private static long intact(long errors) {
        return ~(((errors & WORD_RESTS) + WORD_RESTS) | errors) & WORD_TOPS;
    }

    private static long bits(int from, int to, int sign) {
        long bits = 0;
        for (int k = from; k < to; k++) {
            bits = bits << 1 | (Phasing.sign(k) == sign ? 1 : 0);
        }
        return bits;
    }
}
