package dsc.modem;

/** Correlates successive short runs of samples with the two tones, whose phases run on from call to call. */
final class Mixer {
    double yRe;
    double yIm;
    double bRe;
    double bIm;

    /** Cosine and sine of Y, then of B, for each sample of a run. */
    private final float[] waves;

    private final double[] turns;
    private double yCos = 1;
    private double ySin;
    private double bCos = 1;
    private double bSin;

    /** The tones are in radians a sample. */
    Mixer(double yStep, double bStep, int longestRun) {
        waves = new float[4 * (longestRun + 1)];
        turns = new double[waves.length];
        for (int n = 0; n <= longestRun; n++) {
            turns[4 * n] = Math.cos(yStep * n);
            turns[4 * n + 1] = -Math.sin(yStep * n);
            turns[4 * n + 2] = Math.cos(bStep * n);
            turns[4 * n + 3] = -Math.sin(bStep * n);
        }
        for (int i = 0; i < waves.length; i++) {
            waves[i] = (float) turns[i];
        }
    }

    void mix(float[] samples, int from, int count, float bias) {
        float yc = 0;
        float ys = 0;
        float bc = 0;
        float bs = 0;
        float[] w = waves;
        for (int n = 0; n < count; n++) {
            float x = samples[from + n] - bias;
            yc += x * w[4 * n];
            ys += x * w[4 * n + 1];
            bc += x * w[4 * n + 2];
            bs += x * w[4 * n + 3];
        }
        yRe = yc * yCos - ys * ySin;
        yIm = yc * ySin + ys * yCos;
        bRe = bc * bCos - bs * bSin;
        bIm = bc * bSin + bs * bCos;
        int at = 4 * count;
        double cos = yCos * turns[at] - ySin * turns[at + 1];
        ySin = yCos * turns[at + 1] + ySin * turns[at];
        yCos = cos;
        cos = bCos * turns[at + 2] - bSin * turns[at + 3];
        bSin = bCos * turns[at + 3] + bSin * turns[at + 2];
        bCos = cos;
    }
}
