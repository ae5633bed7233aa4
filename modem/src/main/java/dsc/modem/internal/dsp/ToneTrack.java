package dsc.modem.internal.dsp;

/** Running correlations with both tones, from which that of any stretch follows at once. */
public final class ToneTrack {
    private static final int CELLS_A_BIT = 10; // [speed, sensitivity]
    private static final int MARGIN_BITS = 8; // more than Acquisition moves the clock

    /** The correlations last asked for, scaled so that a tone of amplitude 1 gives 1. */
    public double yRe;

    public double yIm;
    public double bRe;
    public double bIm;

    private final double[] sums;
    private final long origin;
    private final double cellsASample;
    private final int cells;

    public ToneTrack(CallAudio audio, Tuning tuning, int fromBit, int toBit) {
        int cell = Math.max(1, (int) (tuning.bitLength() / CELLS_A_BIT));
        origin = Math.max(audio.origin(), (long) tuning.edge(fromBit - MARGIN_BITS));
        int from = (int) (origin - audio.origin());
        int to = (int) Math.min(audio.size(), tuning.edge(toBit + MARGIN_BITS) - audio.origin());
        cellsASample = 1.0 / cell;
        cells = Math.max(0, (to - from) / cell);
        sums = new double[4 * (cells + 2)];
        ToneMixer mixer = new ToneMixer(tuning, cell);
        for (int i = 0; i < cells; i++) {
            mixer.mix(audio.samples(), from + i * cell, cell, 0);
            sums[4 * i + 4] = sums[4 * i] + mixer.yRe;
            sums[4 * i + 5] = sums[4 * i + 1] + mixer.yIm;
            sums[4 * i + 6] = sums[4 * i + 2] + mixer.bRe;
            sums[4 * i + 7] = sums[4 * i + 3] + mixer.bIm;
        }
    }

    /** The position at which both tones have phase zero. */
    public long origin() {
        return origin;
    }

    public void correlate(double from, double length) {
        double first = place(from);
        double last = place(from + length);
        int i = 4 * (int) first;
        int j = 4 * (int) last;
        double u = first - (int) first;
        double v = last - (int) last;
        double scale = 2 / length;
        yRe = scale * (between(j, v) - between(i, u));
        yIm = scale * (between(j + 1, v) - between(i + 1, u));
        bRe = scale * (between(j + 2, v) - between(i + 2, u));
        bIm = scale * (between(j + 3, v) - between(i + 3, u));
    }

    /** How much more of Y than of B a stretch holds. */
    public double contrast(double from, double length) {
        correlate(from, length);
        return Maths.abs(yRe, yIm) - Maths.abs(bRe, bIm);
    }

    private double place(double position) {
        double place = (position + 0.5 - origin) * cellsASample;
        return place > 0 ? (place < cells ? place : cells) : 0;
    }

    private double between(int index, double fraction) {
        return sums[index] + fraction * (sums[index + 4] - sums[index]);
    }
}
