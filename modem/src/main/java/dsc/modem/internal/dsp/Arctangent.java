package dsc.modem.internal.dsp;

import java.util.stream.IntStream;

/** {@link Math#atan2} within 1e-15, for inner loops: Java 17 leaves the virtual machine for each call of its own. */
public final class Arctangent {
    private static final int STEPS = 64; // leaves under 1/128, whose ninth power is negligible
    private static final double[] ANGLES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> Math.atan((double) i / STEPS))
            .toArray();

    private Arctangent() {}

    public static double of(double im, double re) {
        double across = Math.abs(im);
        double along = Math.abs(re);
        double tangent = across > along ? along / across : across / along;
        if (!(tangent >= 0) || im == 0) {
            return Math.atan2(im, re);
        }
        int step = (int) (tangent * STEPS + 0.5);
        double near = (double) step / STEPS;
        double rest = (tangent - near) / (1 + tangent * near);
        double square = rest * rest;
        double angle = ANGLES[step] + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
        angle = across > along ? Math.PI / 2 - angle : angle;
        angle = re < 0 ? Math.PI - angle : angle;
        return im < 0 ? -angle : angle;
    }
}
