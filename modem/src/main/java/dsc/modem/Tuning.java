package dsc.modem;

/**
 * The clock and tones of one transmission.
 *
 * @param rate samples a second
 * @param start the position, in samples, at which bit 0 (the first of the phasing sequence) starts
 * @param bitLength samples a bit
 */
record Tuning(double rate, double start, double bitLength, double yHz, double bHz) {
    double edge(double bit) {
        return start + bit * bitLength;
    }

    /** How many whole bits lie between the start and a position. */
    int bitsUntil(double position) {
        return (int) Math.floor((position - start) / bitLength);
    }

    double baud() {
        return rate / bitLength;
    }

    /** Radians a sample. */
    double step(boolean y) {
        return 2 * Math.PI * (y ? yHz : bHz) / rate;
    }

    /** Radians a bit. */
    double turn(boolean y) {
        return step(y) * bitLength;
    }

    Tuning startingAt(double position) {
        return new Tuning(rate, position, bitLength, yHz, bHz);
    }

    Tuning withTones(double newYHz, double newBHz) {
        return new Tuning(rate, start, bitLength, newYHz, newBHz);
    }

    /** Delays bit 0 by some bits, and makes each bit longer by a fraction. */
    Tuning retimed(double delay, double stretch) {
        return new Tuning(rate, edge(delay), bitLength * (1 + stretch), yHz, bHz);
    }

    /** Raises each tone by some radians a bit. */
    Tuning retuned(double yTurn, double bTurn) {
        double hz = baud() / (2 * Math.PI);
        return new Tuning(rate, start, bitLength, yHz + yTurn * hz, bHz + bTurn * hz);
    }
}
