package dsc.modem.internal.dsp;

import java.util.Arrays;

/** Running correlations with both tones, from which that of any stretch follows at once. */
public final class ToneTrack {
    private static final int CELLS_A_BIT = 10; // [speed, sensitivity]
    private static final int MARGIN_BITS = 8; // more than Acquisition moves the clock

    /** The correlations last asked for, scaled so that a tone of amplitude 1 gives 1. */
    public double yRe;

    public double yIm;
    public double bRe;
    public double bIm;

    private final CallAudio audio;
    private final Tuning tones;
    private final ToneMixer mixer;
    private final long origin;
    private final int cell;
    private final double cellsASample;
    private double[] sums = new double[2 * ToneMixer.PARTS];
    private int cells;

    public ToneTrack(CallAudio audio, Tuning tuning, int fromBit, int toBit) {
        this.audio = audio;
        tones = tuning;
        // A rate a little over the nominal one must not make the cells a whole sample shorter.
        cell = Math.max(1, (int) (tuning.bitLength() * 1.01 / CELLS_A_BIT));
        origin = Math.max(audio.origin(), (long) tuning.edge(fromBit - MARGIN_BITS));
        cellsASample = 1.0 / cell;
        mixer = new ToneMixer(tuning, cell, 0);
        grow(tuning.edge(toBit + MARGIN_BITS));
    }

    /** A track of the same audio from bit 0 to another: this one made longer, if the tones are the same. */
    public ToneTrack reaching(Tuning tuning, int toBit) {
        boolean startsInTime = origin <= Math.max((double) audio.origin(), tuning.edge(-1));
        if (!startsInTime || !tuning.hasTonesOf(tones)) {
            return new ToneTrack(audio, tuning, 0, toBit);
        }
        grow(tuning.edge(toBit + MARGIN_BITS));
        return this;
    }

    private void grow(double until) {
        int from = (int) (origin - audio.origin());
        int wanted = ((int) Math.min(audio.size(), until - audio.origin()) - from) / cell;
        if (wanted > cells) {
            sums = Arrays.copyOf(sums, ToneMixer.PARTS * (wanted + 2));
            mixer.mix(audio.samples(), from + cells * cell, wanted - cells, sums, ToneMixer.PARTS * cells);
            cells = wanted;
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
        double[] s = sums;
        yRe = scale * (s[j] - s[i] + v * (s[j + 4] - s[j]) - u * (s[i + 4] - s[i]));
        yIm = scale * (s[j + 1] - s[i + 1] + v * (s[j + 5] - s[j + 1]) - u * (s[i + 5] - s[i + 1]));
        bRe = scale * (s[j + 2] - s[i + 2] + v * (s[j + 6] - s[j + 2]) - u * (s[i + 6] - s[i + 2]));
        bIm = scale * (s[j + 3] - s[i + 3] + v * (s[j + 7] - s[j + 3]) - u * (s[i + 7] - s[i + 3]));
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
}
