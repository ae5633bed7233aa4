package dsc.bench.link;

/** Between the modem's samples (full scale ±1) and the link's 16-bit ones. */
public final class Pcm {
    private static final float FULL_SCALE = 32768f;

    /** Near this float the last bits count whole numbers. Without the optimising compiler, that is quicker than a cast. */
    private static final float WHOLE = 0x1.8p23f;

    private static final int WHOLE_BITS = Float.floatToRawIntBits(WHOLE);

    private Pcm() {}

    public static short[] of(float[] samples) {
        short[] pcm = new short[samples.length];
        for (int i = 0; i < pcm.length; i++) {
            pcm[i] = clipped(samples[i] * FULL_SCALE);
        }
        return pcm;
    }

    /** To the nearest, and from half way to the even one. */
    public static short clipped(float sample) {
        if (sample > Short.MIN_VALUE && sample < Short.MAX_VALUE) {
            return (short) Float.floatToRawIntBits(sample + WHOLE);
        }
        return sample > 0 ? Short.MAX_VALUE : sample < 0 ? Short.MIN_VALUE : 0;
    }

    public static float[] samples(short[] pcm) {
        float[] samples = new float[pcm.length];
        for (int i = 0; i < pcm.length; i++) {
            samples[i] = (Float.intBitsToFloat(WHOLE_BITS + pcm[i]) - WHOLE) * (1 / FULL_SCALE);
        }
        return samples;
    }
}
