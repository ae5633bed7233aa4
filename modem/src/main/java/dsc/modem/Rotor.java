package dsc.modem;

/** A unit phasor that turns in equal steps, and rotates values by its angle. */
final class Rotor {
    private final double stepCos;
    private final double stepSin;
    private double cos;
    private double sin;

    Rotor(double angle, double step) {
        cos = Math.cos(angle);
        sin = Math.sin(angle);
        stepCos = Math.cos(step);
        stepSin = Math.sin(step);
    }

    double re(double re, double im) {
        return re * cos - im * sin;
    }

    double im(double re, double im) {
        return re * sin + im * cos;
    }

    void advance() {
        advanceAs(this);
    }

    /** Turns by another rotor's step. */
    void advanceAs(Rotor other) {
        double next = re(other.stepCos, other.stepSin);
        sin = im(other.stepCos, other.stepSin);
        cos = next;
    }
}
