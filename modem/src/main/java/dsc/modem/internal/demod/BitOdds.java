package dsc.modem.internal.demod;

import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Maths;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of each bit being Y, B or absent, whatever its phase. A bit may also have been lost in
 * a squelch gap or under a click; one that fits neither tone then says little, however loud it is.
 */
public final class BitOdds {
    private static final double LOST = 0.005; // the chance that a bit is lost [recordings, channels]
    /** The share of a fading tone's power that its neighbours do not foretell. */
    private static final double FADE_DOUBT = 0.05; // [channels]

    private final BitTones tones;
    private final ToneLevels levels;
    private final double[] y;
    private final double[] b;
    private final double[] lost;
    private final double[] absent;
    private final double[] anyWord;

    public BitOdds(BitTones tones, ToneLevels levels) {
        this(tones, levels, null, null);
    }

    /** With the amplitude of each tone at each bit, where the link fades. */
    public BitOdds(BitTones tones, ToneLevels levels, double @Nullable [] yLevels, double @Nullable [] bLevels) {
        this.tones = tones;
        this.levels = levels;
        int count = tones.count();
        y = new double[count];
        b = new double[count];
        lost = new double[count];
        absent = new double[count / CodeWords.BITS + 1];
        Arrays.fill(absent, 1);
        anyWord = absent.clone();
        double noise = levels.noise();
        for (int k = 0; k < count; k++) {
            double yLevel = yLevels == null ? levels.y() : yLevels[k];
            double bLevel = bLevels == null ? levels.b() : bLevels[k];
            double loud = noise + (yLevel * yLevel + bLevel * bLevel) / 2;
            double gap = Maths.exp(-tones.energy(k) / noise);
            // A click is a density with a long tail, three times as wide as the signal. [channels]
            double tail = 1 / (1 + Maths.clamp(tones.energy(k) / (3 * loud), 1e3));
            double click = 4.0 / 3 * Maths.square(noise / loud * tail * tail) * tail;
            lost[k] = LOST * (gap + click);
            absent[k / CodeWords.BITS] *= 0.8 * gap + 0.2 * click; // chances [recordings]
            y[k] = tone(k, true, yLevel, yLevels == null ? 0 : FADE_DOUBT) + lost[k];
            b[k] = tone(k, false, bLevel, bLevels == null ? 0 : FADE_DOUBT) + lost[k];
            anyWord[k / CodeWords.BITS] *= (y[k] + b[k]) / 2;
        }
    }

    public BitTones tones() {
        return tones;
    }

    public ToneLevels levels() {
        return levels;
    }

    public double of(int bit, boolean isY) {
        return isY ? y[bit] : b[bit];
    }

    /** The likelihood of a slot holding any ten bits. */
    public double anyWord(int slot) {
        return anyWord[slot];
    }

    /** The likelihood of a slot holding no signal. */
    public double absent(int slot) {
        return absent[slot];
    }

    double lost(int bit) {
        return lost[bit];
    }

    public boolean isLost(int bit) {
        return 4 * lost[bit] > y[bit] + b[bit];
    }

    public boolean isY(int bit) {
        return y[bit] > b[bit];
    }

    /** The ten bits from one on, each decided by itself. */
    public int word(int firstBit) {
        int word = 0;
        for (int k = firstBit; k < firstBit + CodeWords.BITS; k++) {
            word = word << 1 | (isY(k) ? 1 : 0);
        }
        return word;
    }

    private double tone(int bit, boolean isY, double level, double doubt) {
        double noise = levels.noise();
        double spread = noise + doubt * level * level;
        double magnitude = tones.magnitude(bit, isY);
        double fit = Maths.exp(-tones.remainder(bit, isY) / noise - Maths.square(magnitude - level) / spread);
        return fit == 0 ? 0 : fit * noise / spread * Maths.scaledBessel(2 * level * magnitude / spread);
    }
}
