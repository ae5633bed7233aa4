package dsc.bench.sound;

import dsc.protocol.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the place in a received signal where a few samples were lost: too few for {@link dsc.bench.io.SampleClock}
 * to notice. The join is a click, far sharper than anything that came through a radio, and unless a
 * whole number of bits went, the bit clock steps there. A loss of whole bits that is also whole
 * cycles of the tone (4 or 8 bits within a VHF B tone) leaves neither.
 */
final class SpliceFinder {
    /** How far a click stands above the sharpest of the ordinary bit edges. */
    private static final double CLICK = 2.5;

    private static final double ORDINARY = 0.95;
    private static final int LEAST_BITS = 40;
    private static final int MARGIN_BITS = 2;
    private static final int FOLLOWING_EDGES = 8;
    private static final int LEAST_EDGES_A_SIDE = 12;
    /** A step counts at this many standard errors, and at half a sample. */
    private static final double SIGNIFICANT = 8;

    private final short[] audio;
    private final int rate;
    private final Band band;
    private final double perBit;

    private SpliceFinder(short[] audio, int rate, Band band) {
        this.audio = audio;
        this.rate = rate;
        this.band = band;
        this.perBit = (double) rate / band.baud();
    }

    /** When in the audio, in seconds; the audio holds at most one call, and may have silence around it. */
    static OptionalDouble find(short[] audio, int rate, Band band) {
        double loud = AudioLevel.of(List.of(audio)).peak() * Short.MAX_VALUE / 2;
        IntSummaryStatistics signal = IntStream.range(0, audio.length)
                .filter(n -> Math.abs(audio[n]) > loud)
                .summaryStatistics();
        int perBit = rate / band.baud() + 1;
        if (signal.getCount() == 0 || signal.getMax() - signal.getMin() < LEAST_BITS * perBit) {
            return OptionalDouble.empty();
        }
        int from = signal.getMin() + MARGIN_BITS * perBit;
        SpliceFinder splice =
                new SpliceFinder(Arrays.copyOfRange(audio, from, signal.getMax() - MARGIN_BITS * perBit), rate, band);
        OptionalDouble click = splice.click();
        return (click.isPresent() ? click : splice.clockStep())
                .stream().map(at -> (from + at) / rate).findFirst();
    }

    private OptionalDouble click() {
        double y = 2 * Math.cos(2 * Math.PI * band.yHz() / rate);
        double b = 2 * Math.cos(2 * Math.PI * band.bHz() / rate);
        double[] peaks = new double[(int) (audio.length / perBit) + 1];
        for (int n = 5; n < audio.length; n++) {
            // Nulls at both tones and at DC leave only what does not belong.
            double rest = audio[n]
                    - audio[n - 5]
                    - (y + b + 1) * (audio[n - 1] - audio[n - 4])
                    + (2 + y * b + y + b) * (audio[n - 2] - audio[n - 3]);
            int bit = (int) (n / perBit);
            peaks[bit] = Math.max(peaks[bit], Math.abs(rest));
        }
        double[] sorted = peaks.clone();
        Arrays.sort(sorted);
        // Rounding to whole samples alone can give the constant.
        double limit = CLICK * Math.max(16, sorted[(int) (ORDINARY * sorted.length)]);
        for (int bit = 0; bit < peaks.length; bit++) {
            if (peaks[bit] > limit) {
                return OptionalDouble.of(bit * perBit);
            }
        }
        return OptionalDouble.empty();
    }

    /** Tries a step at each edge, on top of a straight line through all of them. */
    private OptionalDouble clockStep() {
        double[] at = edges();
        int count = at.length;
        if (count < 2 * LEAST_EDGES_A_SIDE) {
            // A steady tone has no bit clock.
            return OptionalDouble.empty();
        }
        double[] late = new double[count];
        double usual = 0;
        for (int i = 0; i < count; i++) {
            // Against a running mean, which one stray edge cannot drag round by a whole bit.
            late[i] = usual + Math.IEEEremainder(at[i] - at[0] - usual, perBit);
            usual += (late[i] - usual) / Math.min(i + 1, FOLLOWING_EDGES);
        }
        double[] time = centred(at);
        double[] rest = centred(late);
        double spread = MathArrays.linearCombination(time, time);
        double slope = MathArrays.linearCombination(time, rest) / spread;
        Arrays.setAll(rest, i -> rest[i] - slope * time[i]);
        double squares = MathArrays.linearCombination(rest, rest);
        double restBefore = 0;
        double timeBefore = 0;
        double best = SIGNIFICANT * SIGNIFICANT;
        OptionalDouble found = OptionalDouble.empty();
        for (int k = 1; k <= count - LEAST_EDGES_A_SIDE; k++) {
            restBefore += rest[k - 1];
            timeBefore += time[k - 1];
            double step = restBefore / ((double) k * (count - k) / count - timeBefore * timeBefore / spread);
            double evidence = step * restBefore * (count - 3) / (squares - step * restBefore);
            if (k >= LEAST_EDGES_A_SIDE && Math.abs(step) > 0.5 && evidence > best) {
                best = evidence;
                found = OptionalDouble.of(at[k]);
            }
        }
        return found;
    }

    /** The changes of tone, in samples, from a discriminator centred between the tones. */
    private double[] edges() {
        double turn = Math.PI * (band.yHz() + band.bHz()) / rate;
        double[] re = new double[audio.length];
        double[] im = new double[audio.length];
        Arrays.setAll(re, n -> audio[n] * Math.cos(turn * n));
        Arrays.setAll(im, n -> -audio[n] * Math.sin(turn * n));
        for (double bits : new double[] {0.31, 0.35, 0.39, 0.43}) {
            smooth(re, (int) Math.max(1, Math.round(bits * perBit)));
            smooth(im, (int) Math.max(1, Math.round(bits * perBit)));
        }
        List<Double> edges = new ArrayList<>();
        double before = 0;
        for (int n = 1; n < audio.length - MARGIN_BITS * perBit; n++) {
            double now = im[n] * re[n - 1] - re[n] * im[n - 1];
            if (now * before < 0) {
                edges.add(n - now / (now - before));
            }
            before = now;
        }
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Each value becomes the sum of so many from it on. */
    private static void smooth(double[] values, int length) {
        double sum = Arrays.stream(values, 0, length).sum();
        for (int n = 0; n < values.length; n++) {
            double next = sum - values[n] + (n + length < values.length ? values[n + length] : 0);
            values[n] = sum;
            sum = next;
        }
    }

    private static double[] centred(double[] values) {
        double mean = StatUtils.mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
