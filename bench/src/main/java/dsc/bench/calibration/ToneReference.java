package dsc.bench.calibration;

import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;

/** A steady tone of known frequency. Its phase, block by block, tells the true time. */
final class ToneReference implements ClockReference {
    private static final int LOWEST_HZ = 100;
    /** In a block this short, a clock 1 % out still turns the phase by less than half a cycle. */
    private static final int CYCLES = 40;
    /** The share of a block's power that must be in the tone. */
    private static final double LEAST_SHARE = 0.3;

    private static final double GRAIN_SAMPLES = 0.3;

    private final double hertz;
    private final int rate;
    private final double[] window;
    private final float[] block;
    private int filled;
    private long blocks;
    private ClockMarks longest = new ClockMarks();
    private ClockMarks current = new ClockMarks();
    private int heardInARow;
    private double phase;

    ToneReference(double hertz, int rate) {
        if (!(hertz >= LOWEST_HZ && hertz <= 0.4 * rate)) {
            throw new InputException("the tone must be from " + LOWEST_HZ + " to " + Math.round(0.4 * rate) + " Hz");
        }
        this.hertz = hertz;
        this.rate = rate;
        this.block = new float[(int) (CYCLES * rate / hertz)];
        this.window = new double[block.length];
        for (int i = 0; i < window.length; i++) {
            window[i] = 1 - Math.cos(2 * Math.PI * (i + 0.5) / window.length);
        }
    }

    @Override
    public void accept(float sample) {
        block[filled++] = sample;
        if (filled == block.length) {
            measure((double) blocks++ * block.length / rate);
            filled = 0;
        }
    }

    @Override
    public Measurement clockPpm() {
        if (longest.spanS() < ClockMarks.SHORTEST_S) {
            throw new InputException("no steady tone of " + Plain.number(hertz) + " Hz lasts over "
                    + ClockMarks.SHORTEST_S + " s in it; check the frequency, the channel and the cable");
        }
        return longest.gain(GRAIN_SAMPLES / rate, 2);
    }

    private void measure(double startS) {
        double turn = 2 * Math.PI * hertz / rate;
        double re = 0;
        double im = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < block.length; i++) {
            re += window[i] * block[i] * Math.cos(turn * i);
            im -= window[i] * block[i] * Math.sin(turn * i);
            sum += block[i];
            squares += (double) block[i] * block[i];
        }
        double energy = squares - sum * sum / block.length;
        if (!(energy > 0 && 2 * (re * re + im * im) / block.length > LEAST_SHARE * energy)) {
            current = new ClockMarks();
            heardInARow = 0;
            return;
        }
        // A block counts only between two others, since the tone may start or stop within those at the ends.
        if (++heardInARow > 2) {
            double cardS = startS - 0.5 * block.length / rate;
            current.add(cardS + phase / (2 * Math.PI * hertz), cardS);
            longest = current.spanS() > longest.spanS() ? current : longest;
        }
        double measured = Math.atan2(im, re) - 2 * Math.PI * (hertz * startS % 1);
        phase += Math.IEEEremainder(measured - phase, 2 * Math.PI);
    }
}
