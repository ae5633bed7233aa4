package dsc.bench.link;

/** Between the modem's samples (full scale ±1) and the link's 16-bit ones. */
public final class Pcm {
    private static final float FULL_SCALE = 32768f;

    private Pcm() {}

    public static short[] of(float[] samples) {
        short[] pcm = new short[samples.length];
        for (int i = 0; i < pcm.length; i++) {
            pcm[i] = clipped(samples[i] * FULL_SCALE);
        }
        return pcm;
    }

    public static short clipped(double sample) {
        // Rounds as Math.round does, which is slow without the optimising compiler.
        if (sample > Short.MIN_VALUE && sample < Short.MAX_VALUE) {
            return (short) ((int) (sample + (0.5 - Short.MIN_VALUE)) + Short.MIN_VALUE);
        }
        return sample > 0 ? Short.MAX_VALUE : sample < 0 ? Short.MIN_VALUE : 0;
    }

    public static float[] samples(short[] pcm) {
        float[] samples = new float[pcm.length];
        for (int i = 0; i < pcm.length; i++) {
            samples[i] = pcm[i] * (1 / FULL_SCALE);
        }
        return samples;
    }
}
