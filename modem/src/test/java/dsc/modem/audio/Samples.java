package dsc.modem.audio;

import java.util.stream.IntStream;

/** Compares long signals, on which AssertJ's array assertions take quadratic time. */
public final class Samples {
    private Samples() {}

    public static double largestDifference(float[] a, float[] b, int from, int to) {
        return IntStream.range(from, to).mapToDouble(n -> Math.abs(a[n] - b[n])).reduce(0, Math::max);
    }
}
