package dsc.modem.internal.search;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Phasing;
import dsc.protocol.Frame;
import dsc.protocol.TenBitCode;
import java.util.stream.IntStream;

/**
 * The last 160 bits at one sampling phase, compared with the opening of a call by counting bits. They
 * are held as three longs of 40, 60 and 60 bits, oldest first, so that no word straddles two.
 */
final class PhasingMatcher {
    private static final double LEAST_CORRELATION = 0.39; // 4.6 deviations of noise, 1/√140 [errors, sensitivity]
    private static final double LEAST_INVERTED_CORRELATION = 0.5; // 5.9 deviations [errors, tolerance]
    private static final int MOST_ERRORS = 47; // of 140 bits: a correlation of 0.33
    private static final int LEAST_INTACT = 3; // characters, as M.493-16 A1 §3.3 has a receiver phase
    private static final int LEAST_ALIKE = 3; // of 6 pairs of copies [recordings]
    private static final double COPIES_STRENGTH = 0.55; // as a correlation [recordings]

    private static final int PART = 60; // bits
    private static final int WORD = (1 << CodeWords.BITS) - 1;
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

    /** For each word, how many bits it is from a format specifier. */
    private static final int[] FROM_FORMAT =
            IntStream.rangeClosed(0, WORD).map(PhasingMatcher::fromFormat).toArray();

    private long old;
    private long mid;
    private long recent;

    /** Takes the next bit; true if the register is now worth a closer look. */
    boolean shiftIn(long bit) {
        old = old << 1 | (mid >>> (PART - 1) & 1);
        mid = mid << 1 | (recent >>> (PART - 1) & 1);
        recent = recent << 1 | bit;
        int errors = count(old ^ OLD, mid ^ MID, recent ^ NEW);
        return Math.abs(2 * errors - Phasing.KNOWN_BITS) >= Phasing.KNOWN_BITS - 2 * MOST_ERRORS
                || Long.bitCount(intactWords(WORD_TOPS)) >= LEAST_INTACT
                || formatErrors() <= 1;
    }

    /** How well the bits match the phasing sequence: negative if inverted, 0 if too little. */
    double phasing() {
        // The sequence has more Y than B, so only a true correlation tells it from a steady tone.
        int n = Phasing.KNOWN_BITS;
        int ones = count(old, mid, recent);
        int shared = count(old & OLD, mid & MID, recent & NEW);
        double correlation = (shared * n - ones * ONES) / Math.sqrt(1 + (double) ones * (n - ones) * ONES * (n - ONES));
        int intact = Long.bitCount(intactWords(WORD_TOPS));
        if (intact >= LEAST_INTACT && intactWords(RX_TOPS) != 0) {
            return Math.max(correlation, LEAST_CORRELATION) + 0.02 * intact; // only to rank the timings
        }
        return correlation >= LEAST_CORRELATION || correlation <= -LEAST_INVERTED_CORRELATION ? correlation : 0;
    }

    /**
     * How well the bits match what follows the phasing sequence: the RX copies of a format specifier,
     * and characters sent twice. A squelch that opens late leaves no more. 0 if too little.
     */
    double copies() {
        int errors = formatErrors();
        int alike = 0;
        for (int i = 2; i < 8; i++) {
            int dx = word(Frame.dxSlot(i) - Phasing.SLOTS);
            int rx = word(Frame.rxSlot(i) - Phasing.SLOTS);
            errors += Integer.bitCount(dx ^ rx);
            alike += dx == rx && TenBitCode.symbol(dx).isPresent() ? 1 : 0;
        }
        return formatErrors() <= 1 && alike >= LEAST_ALIKE ? COPIES_STRENGTH - 0.002 * errors : 0; // likewise
    }

    private int formatErrors() {
        return FROM_FORMAT[(int) (old >>> 20) & WORD] + FROM_FORMAT[(int) old & WORD];
    }

    private int word(int slot) {
        long part = slot < 4 ? old : slot < 10 ? mid : recent;
        int last = slot < 4 ? 3 : slot < 10 ? 9 : 15;
        return (int) (part >>> ((last - slot) * CodeWords.BITS)) & WORD;
    }

    /** One bit for each phasing character without an error, among the words whose top bits are given. */
    private long intactWords(long tops) {
        return (intact(old ^ OLD) & OLD_MASK & tops)
                | (intact(mid ^ MID) & tops) >>> 1
                | (intact(recent ^ NEW) & NEW_MASK & tops) >>> 2;
    }

    private static long intact(long errors) {
        return ~(((errors & WORD_RESTS) + WORD_RESTS) | errors);
    }

    private static int count(long old, long mid, long recent) {
        return Long.bitCount(old & OLD_MASK) + Long.bitCount(mid & MID_MASK) + Long.bitCount(recent & NEW_MASK);
    }

    private static long bits(int from, int to, int sign) {
        long bits = 0;
        for (int k = from; k < to; k++) {
            bits = bits << 1 | (Phasing.sign(k) == sign ? 1 : 0);
        }
        return bits;
    }

    private static int fromFormat(int word) {
        return CodeWords.FORMATS.stream()
                .mapToInt(format -> Integer.bitCount(word ^ CodeWords.of(format)))
                .min()
                .orElseThrow();
    }
}
