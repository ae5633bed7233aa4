package dsc.modem.internal.dsp;

/**
 * Correlates successive short runs of samples, the cells, with the two tones, whose phases run on from cell to cell.
 * About its middle a cosine is even and a sine odd, so a cell is folded first, which halves the work.
 */
public final class ToneMixer {
    /** The values that a cell gives: the real and imaginary parts of Y, then of B. */
    public static final int PARTS = 4;

    private static final int FRACTION = 32; // binary places of cellLength

    /** In samples, as a fixed-point number, so that the cells never drift. */
    private final long cellLength;

    private final int shortest;
    private final float biasMemory;

    /** For the shorter cells and the longer: cosine and sine of Y, then of B, inwards from the first sample. */
    private final float[][] waves = new float[2][];

    /** What a steady offset of 1 adds to each of those. */
    private final float[] offsets = new float[2 * PARTS];

    /** The same four for the distance between the middles of two cells. */
    private final double[] turns = new double[3 * PARTS];

    private final double[] phases;
    private long fraction;
    private int lastExtra;
    private float bias;

    /**
     * Phases are zero at the first sample.
     *
     * @param cell its mean length in samples
     * @param biasMemory the weight of each cell in the estimate of a steady offset; 0 if there is none
     */
    public ToneMixer(Tuning tuning, double cell, float biasMemory) {
        this.biasMemory = biasMemory;
        cellLength = Math.round(Math.scalb(cell, FRACTION));
        shortest = (int) (cellLength >> FRACTION);
        waves[0] = wave(tuning, 0);
        waves[1] = cell == shortest ? waves[0] : wave(tuning, 1);
        for (int extras = 0; extras < 3; extras++) {
            System.arraycopy(phasors(tuning, shortest + extras / 2.0), 0, turns, PARTS * extras, PARTS);
        }
        phases = phasors(tuning, -(shortest + 1) / 2.0);
    }

    /** How many whole cells the next samples hold. */
    public int cellsIn(int samples) {
        return (int) Math.max(0, (((samples + 1L) << FRACTION) - 1 - fraction) / cellLength);
    }

    /** How many samples the next cells take; for a negative count, minus what the last ones took. */
    public int span(int cells) {
        return (int) ((fraction + cells * cellLength) >> FRACTION);
    }

    public float bias() {
        return bias;
    }

    public void assumeBias(float assumed) {
        bias = assumed;
    }

    /** Goes on from the running sums at an index, and puts those after each of the next cells behind them. */
    public void mix(float[] samples, int from, int cells, double[] sums, int index) {
        // The state is held in locals, as this loop is most of what idle audio costs.
        double yCos = phases[0];
        double ySin = phases[1];
        double bCos = phases[2];
        double bSin = phases[3];
        float offset = bias;
        long place = fraction;
        int before = lastExtra;
        for (int at = index, end = index + PARTS * cells; at < end; at += PARTS) {
            int first = from + (int) (place >> FRACTION);
            place += cellLength;
            int last = from + (int) (place >> FRACTION) - 1;
            int extra = last - first + 1 - shortest;
            float[] wave = waves[extra];
            float yc = -offset * offsets[PARTS * extra];
            float ys = 0;
            float bc = -offset * offsets[PARTS * extra + 2];
            float bs = 0;
            for (int n = 0, half = wave.length >> 2; n < half; n++) {
                float early = samples[first + n];
                float late = samples[last - n];
                yc += (early + late) * wave[PARTS * n];
                ys += (early - late) * wave[PARTS * n + 1];
                bc += (early + late) * wave[PARTS * n + 2];
                bs += (early - late) * wave[PARTS * n + 3];
            }
            offset = biasMemory == 0 ? 0 : offset + (samples[first] - offset) * biasMemory;
            int turn = PARTS * (before + extra);
            before = extra;
            double cos = yCos * turns[turn] - ySin * turns[turn + 1];
            ySin = yCos * turns[turn + 1] + ySin * turns[turn];
            yCos = cos;
            cos = bCos * turns[turn + 2] - bSin * turns[turn + 3];
            bSin = bCos * turns[turn + 3] + bSin * turns[turn + 2];
            bCos = cos;
            sums[at + 4] = sums[at] + (yc * yCos - ys * ySin);
            sums[at + 5] = sums[at + 1] + (yc * ySin + ys * yCos);
            sums[at + 6] = sums[at + 2] + (bc * bCos - bs * bSin);
            sums[at + 7] = sums[at + 3] + (bc * bSin + bs * bCos);
        }
        phases[0] = yCos;
        phases[1] = ySin;
        phases[2] = bCos;
        phases[3] = bSin;
        bias = offset;
        fraction = place - (place >> FRACTION << FRACTION);
        lastExtra = before;
    }

    private float[] wave(Tuning tuning, int extra) {
        int length = shortest + extra;
        float[] wave = new float[PARTS * ((length + 1) / 2)];
        Phasor y = new Phasor(tuning.step(true) * (length - 1) / 2, -tuning.step(true));
        Phasor b = new Phasor(tuning.step(false) * (length - 1) / 2, -tuning.step(false));
        for (int n = 0; 2 * n < length; n++) {
            // The middle sample of an odd cell is folded onto itself.
            double size = 2 * n + 1 == length ? 0.5 : 1;
            wave[PARTS * n] = (float) y.re(size, 0);
            wave[PARTS * n + 1] = (float) y.im(size, 0);
            wave[PARTS * n + 2] = (float) b.re(size, 0);
            wave[PARTS * n + 3] = (float) b.im(size, 0);
            offsets[PARTS * extra] += 2 * wave[PARTS * n];
            offsets[PARTS * extra + 2] += 2 * wave[PARTS * n + 2];
            y.advance();
            b.advance();
        }
        return wave;
    }

    private static double[] phasors(Tuning tuning, double samples) {
        double y = tuning.step(true) * samples;
        double b = tuning.step(false) * samples;
        return new double[] {Math.cos(y), -Math.sin(y), Math.cos(b), -Math.sin(b)};
    }
}
