package dsc.modem.internal.dsp;

/** A unit phasor that turns in equal steps, and rotates values by its angle. */
public final class Phasor {
    private final double stepCos;
    private final double stepSin;
    private double cos;
    private double sin;

    public Phasor(double angle, double step) {
        cos = Math.cos(angle);
        sin = Math.sin(angle);
        stepCos = Math.cos(step);
        stepSin = Math.sin(step);
    }

    public double re(double re, double im) {
        return re * cos - im * sin;
    }

    public double im(double re, double im) {
        return re * sin + im * cos;
    }

    public void advance() {
        advanceAs(this);
    }

    /** Turns by another phasor's step. */
    public void advanceAs(Phasor other) {
        double next = re(other.stepCos, other.stepSin);
        sin = im(other.stepCos, other.stepSin);
        cos = next;
    }
}
