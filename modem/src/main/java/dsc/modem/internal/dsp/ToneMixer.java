package dsc.modem.internal.dsp;

/**
 * Correlates successive short runs of samples with the two tones, whose phases run on from call to call.
 * About its middle a cosine is even and a sine odd, so a run is folded first, which halves the work.
 */
public final class ToneMixer {
    public double yRe;
    public double yIm;
    public double bRe;
    public double bIm;

    private final int shortest;
    /** For runs of odd and of even length: cosine and sine of Y, then of B, outwards from the middle. */
    private final float[][] waves = new float[2][];
    /** The same four for the distance between the middles of two runs. */
    private final double[] turns = new double[3 * 4];

    private int last;
    private double yCos;
    private double ySin;
    private double bCos;
    private double bSin;

    /** Takes runs of {@code shortest} samples, or one more. Phases are zero at the first sample. */
    public ToneMixer(Tuning tuning, int shortest) {
        this.shortest = shortest;
        for (int extra = 0; extra < 2; extra++) {
            int length = shortest + extra;
            waves[extra] = new float[4 * ((length + 1) / 2)];
            for (int n = 0; 2 * n < length; n++) {
                double[] wave = phasors(tuning, n - (length - 1) / 2.0);
                for (int i = 0; i < wave.length; i++) {
                    // The middle sample of an odd run is folded onto itself.
                    waves[extra][4 * n + i] = (float) (2 * n + 1 == length ? wave[i] / 2 : wave[i]);
                }
            }
        }
        for (int extras = 0; extras < 3; extras++) {
            System.arraycopy(phasors(tuning, shortest + extras / 2.0), 0, turns, 4 * extras, 4);
        }
        double[] before = phasors(tuning, -(shortest + 1) / 2.0);
        yCos = before[0];
        ySin = before[1];
        bCos = before[2];
        bSin = before[3];
    }

    public void mix(float[] samples, int from, int count, float bias) {
        float yc = 0;
        float ys = 0;
        float bc = 0;
        float bs = 0;
        float[] wave = waves[count - shortest];
        float twiceBias = 2 * bias;
        for (int i = from, j = from + count - 1, w = 0; i <= j; i++, j--, w += 4) {
            float even = samples[i] + samples[j] - twiceBias;
            float odd = samples[i] - samples[j];
            yc += even * wave[w];
            ys += odd * wave[w + 1];
            bc += even * wave[w + 2];
            bs += odd * wave[w + 3];
        }
        int at = 4 * (last + count - shortest);
        last = count - shortest;
        double cos = yCos * turns[at] - ySin * turns[at + 1];
        ySin = yCos * turns[at + 1] + ySin * turns[at];
        yCos = cos;
        cos = bCos * turns[at + 2] - bSin * turns[at + 3];
        bSin = bCos * turns[at + 3] + bSin * turns[at + 2];
        bCos = cos;
        yRe = yc * yCos - ys * ySin;
        yIm = yc * ySin + ys * yCos;
        bRe = bc * bCos - bs * bSin;
        bIm = bc * bSin + bs * bCos;
    }

    private static double[] phasors(Tuning tuning, double samples) {
        double y = tuning.step(true) * samples;
        double b = tuning.step(false) * samples;
        return new double[] {Math.cos(y), -Math.sin(y), Math.cos(b), -Math.sin(b)};
    }
}
