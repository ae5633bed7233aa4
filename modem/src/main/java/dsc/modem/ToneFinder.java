package dsc.modem;

import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Finds where an SSB receiver has put an MF/HF signal: pairs of peaks 170 Hz apart in the spectrum
 * of the last few seconds.
 */
final class ToneFinder {
    /** Frames between reports; each report covers twice as many. */
    static final int FRAMES = 24;

    private static final double LOWEST_HZ = 400;
    private static final double HIGHEST_HZ = 2700;
    private static final double STEP_HZ = 10;
    private static final double HALF_SHIFT_HZ = (Band.HF.bHz() - Band.HF.yHz()) / 2.0;
    private static final double SKIRT_HZ = 240;
    private static final double WIDEST_BIN_HZ = 50;
    private static final double LEAST_CONTRAST = 1.7;
    private static final double WEAKEST_BESIDE_STRONGEST = 1e-2;
    private static final int MOST_SIGNALS = 3;
    private static final Map<Integer, Transform> TRANSFORMS = new ConcurrentHashMap<>();

    private final Transform transform;
    private final double binHz;
    private final float[] frame;
    private double[] recent;
    private double[] earlier;

    ToneFinder(double rate) {
        int size = Integer.highestOneBit((int) (rate / WIDEST_BIN_HZ)) * 2;
        transform = TRANSFORMS.computeIfAbsent(size, Transform::new);
        binHz = rate / size;
        frame = new float[size];
        recent = new double[Math.min(size / 2, (int) ((HIGHEST_HZ + SKIRT_HZ) / binHz) + 2)];
        earlier = new double[recent.length];
    }

    /** Adds the spectrum of the samples just before a position. */
    void add(Tape tape, long until) {
        int from = (int) (until - tape.first()) - frame.length;
        float[] samples = tape.samples();
        for (int n = 0; n < frame.length; n++) {
            frame[n] = samples[from + n] * transform.window[n];
        }
        transform.fft.realForward(frame);
        for (int bin = 1; bin < recent.length; bin++) {
            recent[bin] += Maths.norm(frame[2 * bin], frame[2 * bin + 1]);
        }
    }

    /** The centres of the signals heard lately, strongest first. */
    List<Double> report() {
        double[] spectrum = earlier;
        for (int bin = 0; bin < spectrum.length; bin++) {
            spectrum[bin] += recent[bin];
        }
        double[] scores = new double[(int) ((HIGHEST_HZ - LOWEST_HZ) / STEP_HZ)];
        for (int i = 0; i < scores.length; i++) {
            double centre = LOWEST_HZ + i * STEP_HZ;
            double y = at(spectrum, centre - HALF_SHIFT_HZ);
            double b = at(spectrum, centre + HALF_SHIFT_HZ);
            double skirt = (at(spectrum, centre - SKIRT_HZ) + at(spectrum, centre + SKIRT_HZ)) / 2;
            scores[i] = Math.min(y, b) > LEAST_CONTRAST * skirt ? Math.sqrt(y * b) : 0;
        }
        earlier = recent;
        recent = spectrum;
        Arrays.fill(recent, 0);
        return peaks(scores);
    }

    private static List<Double> peaks(double[] scores) {
        List<Double> centres = new ArrayList<>();
        int best = Maths.indexOfMax(scores);
        double least = scores[best] * WEAKEST_BESIDE_STRONGEST;
        int reach = (int) (SKIRT_HZ / STEP_HZ);
        while (centres.size() < MOST_SIGNALS && scores[best] > least) {
            centres.add(LOWEST_HZ + best * STEP_HZ);
            Arrays.fill(scores, Math.max(0, best - reach), Math.min(scores.length, best + reach), 0);
            best = Maths.indexOfMax(scores);
        }
        return centres;
    }

    private double at(double[] spectrum, double hz) {
        double place = Math.min(hz / binHz, spectrum.length - 1.001);
        int bin = (int) place;
        return spectrum[bin] + (place - bin) * (spectrum[bin + 1] - spectrum[bin]);
    }

    private static final class Transform {
        private final FloatFFT_1D fft;
        private final float[] window;

        Transform(int size) {
            fft = new FloatFFT_1D(size);
            window = new float[size];
            for (int n = 0; n < size; n++) {
                window[n] = (float) Maths.square(Math.sin(Math.PI * (n + 0.5) / size));
            }
        }
    }
}
