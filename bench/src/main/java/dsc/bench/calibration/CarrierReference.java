package dsc.bench.calibration;

import dsc.modem.audio.AudioSource;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A bare carrier of known frequency at an SDR's input. One crystal tunes and samples, so its offset gives both errors. */
public final class CarrierReference {
    /** The fourth moment of a steady envelope is 1, and that of noise is 2. This is 16 dB above the noise. */
    private static final double STEADY = 1.05;
    /** In 10 ms the phase of a bare carrier strays from a straight line by less than this, in radians. */
    private static final double MOST_STRAY = 0.5;

    private static final int TICKS = 100;

    private CarrierReference() {}

    /**
     * @param source IQ with the reference's frequency at 0 Hz, as the uncorrected device tunes it
     * @param leastPower a weaker carrier may be a spur of the device's own crystal, which would show no error
     * @return how fast the device's reference runs, in ppm, with its spread from second to second
     * @throws InputException if the reference is not there, or samples are missing
     */
    public static Measurement measure(AudioSource source, long hertz, double leastPower, int seconds) {
        SummaryStatistics ppm = new SummaryStatistics();
        float[] tick = new float[2 * source.rate() / TICKS];
        // A receiver settles first.
        for (int count = 0; count < TICKS; count++) {
            read(source, tick);
        }
        double last = Double.NaN;
        for (int second = 0; second < seconds; second++) {
            double turned = 0;
            for (int count = 0; count < TICKS; count++) {
                double[] phases = phases(read(source, tick), last);
                if (!steady(tick, leastPower) || stray(phases) > MOST_STRAY) {
                    throw new InputException("no bare, steady carrier above sdr.gate_dbfs is on "
                            + Plain.kilohertz(hertz) + " kHz after "
                            + Plain.number((double) (second * TICKS + count) / TICKS)
                            + " s; check its frequency, its level and the cable");
                }
                turned += phases[phases.length - 1] - (Double.isNaN(last) ? phases[0] - (phases[1] - phases[0]) : last);
                last = Math.IEEEremainder(phases[phases.length - 1], 2 * Math.PI);
            }
            ppm.addValue(1e6 * (hertz / (hertz + turned / (2 * Math.PI)) - 1));
        }
        if (!source.warnings().isEmpty()) {
            throw new InputException("cannot be trusted: " + source.warnings().get(0));
        }
        return new Measurement(ppm.getMean(), 2 * ppm.getStandardDeviation());
    }

    private static float[] read(AudioSource source, float[] tick) {
        for (int at = 0; at < tick.length; ) {
            float[] part = new float[tick.length - at];
            int frames = source.read(part);
            if (frames < 0) {
                throw new InputException("it ends too soon");
            }
            System.arraycopy(part, 0, tick, at, 2 * frames);
            at += 2 * frames;
        }
        return tick;
    }

    /** Unwrapped, from the one before. */
    private static double[] phases(float[] iq, double before) {
        double[] phases = new double[iq.length / 2];
        double phase = Double.isNaN(before) ? 0 : before;
        for (int n = 0; n < phases.length; n++) {
            phase += Math.IEEEremainder(Math.atan2(iq[2 * n + 1], iq[2 * n]) - phase, 2 * Math.PI);
            phases[n] = phase;
        }
        return phases;
    }

    private static boolean steady(float[] iq, double leastPower) {
        double power = 0;
        double fourth = 0;
        for (int n = 0; n < iq.length; n += 2) {
            double square = iq[n] * iq[n] + iq[n + 1] * iq[n + 1];
            power += 2 * square / iq.length;
            fourth += 2 * square * square / iq.length;
        }
        return power > leastPower && fourth < STEADY * power * power;
    }

    private static double stray(double[] phases) {
        double step = (phases[phases.length - 1] - phases[0]) / (phases.length - 1);
        double squares = 0;
        for (int n = 0; n < phases.length; n++) {
            squares += Math.pow(phases[n] - phases[0] - n * step, 2);
        }
        return Math.sqrt(squares / phases.length);
    }
}
