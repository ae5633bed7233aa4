package dsc.modem.internal.dsp;

import java.util.Arrays;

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
    /** For each tone, its turn between the middles of two runs, by how many of them are the longer kind. */
    private final Phasor[] yTurns = new Phasor[3];

    private final Phasor[] bTurns = new Phasor[3];
    private final Phasor y;
    private final Phasor b;
    private int last;

    /** Takes runs of {@code shortest} samples, or one more. Phases are zero at the first sample. */
    public ToneMixer(Tuning tuning, int shortest) {
        this.shortest = shortest;
        for (int extra = 0; extra < 2; extra++) {
            int length = shortest + extra;
            waves[extra] = new float[4 * ((length + 1) / 2)];
            for (int n = 0; 2 * n < length; n++) {
                // The middle sample of an odd run is folded onto itself.
                double share = 2 * n + 1 == length ? 0.5 : 1;
                for (int tone = 0; tone < 2; tone++) {
                    double angle = tuning.step(tone == 0) * (n - (length - 1) / 2.0);
                    waves[extra][4 * n + 2 * tone] = (float) (share * Math.cos(angle));
                    waves[extra][4 * n + 2 * tone + 1] = (float) (-share * Math.sin(angle));
                }
            }
        }
        Arrays.setAll(yTurns, extras -> new Phasor(0, -tuning.step(true) * (shortest + extras / 2.0)));
        Arrays.setAll(bTurns, extras -> new Phasor(0, -tuning.step(false) * (shortest + extras / 2.0)));
        y = new Phasor(tuning.step(true) * ((shortest + 1) / 2.0), 0);
        b = new Phasor(tuning.step(false) * ((shortest + 1) / 2.0), 0);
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
        y.advanceAs(yTurns[last + count - shortest]);
        b.advanceAs(bTurns[last + count - shortest]);
        last = count - shortest;
        yRe = y.re(yc, ys);
        yIm = y.im(yc, ys);
        bRe = b.re(bc, bs);
        bIm = b.im(bc, bs);
    }
}
