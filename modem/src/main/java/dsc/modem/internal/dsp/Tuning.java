package dsc.modem.internal.dsp;

import dsc.protocol.Band;

/**
 * The clock and tones of one transmission.
 *
 * @param rate samples a second
 * @param start the position, in samples, at which bit 0 (the first of the phasing sequence) starts
 * @param bitLength samples a bit
 */
public record Tuning(double rate, double start, double bitLength, double yHz, double bHz) {
    /** A band's rate and shift, about any centre. */
    public static Tuning of(Band band, double rate, double start, double centreHz) {
        double half = (band.bHz() - band.yHz()) / 2.0;
        return new Tuning(rate, start, rate / band.baud(), centreHz - half, centreHz + half);
    }

    public double edge(double bit) {
        return start + bit * bitLength;
    }

    /** How many whole bits lie between the start and a position. */
    public int bitsUntil(double position) {
        return (int) Math.floor((position - start) / bitLength);
    }

    public double baud() {
        return rate / bitLength;
    }

    public double centreHz() {
        return (yHz + bHz) / 2;
    }

    /** Radians a sample. */
    public double step(boolean y) {
        return 2 * Math.PI * (y ? yHz : bHz) / rate;
    }

    /** Radians a bit. */
    public double turn(boolean y) {
        return step(y) * bitLength;
    }

    /** Radians a bit by which Y gains on B. */
    public double shift() {
        return turn(true) - turn(false);
    }

    public boolean hasTonesOf(Tuning other) {
        return yHz == other.yHz && bHz == other.bHz;
    }

    public Tuning startingAt(double position) {
        return new Tuning(rate, position, bitLength, yHz, bHz);
    }

    public Tuning withTones(double newYHz, double newBHz) {
        return new Tuning(rate, start, bitLength, newYHz, newBHz);
    }

    /** Delays bit 0 by some bits, and makes each bit longer by a fraction. */
    public Tuning retimed(double delay, double stretch) {
        return new Tuning(rate, edge(delay), bitLength * (1 + stretch), yHz, bHz);
    }

    /** Raises each tone by some radians a bit. */
    public Tuning retuned(double yTurn, double bTurn) {
        double hz = baud() / (2 * Math.PI);
        return new Tuning(rate, start, bitLength, yHz + yTurn * hz, bHz + bTurn * hz);
    }
}
