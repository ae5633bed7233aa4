package dsc.modem;

import dsc.protocol.Band;
import dsc.protocol.InputException;

/**
 * How a transmitter turns bits into tones, rightly or wrongly.
 *
 * @param yHz the tone of a binary 1
 * @param bHz the tone of a binary 0
 * @param baud bits per second
 * @param amplitude the peak of the louder tone; full scale is 1
 * @param tiltDb how far the B tone is above the Y tone
 * @param phaseJump the largest random jump of phase at a bit edge, in radians; 0 for continuous phase
 * @param startPhase the phase at the start of the first bit, in radians; it also seeds the jumps
 */
public record Modulation(
        double yHz, double bHz, double baud, double amplitude, double tiltDb, double phaseJump, double startPhase) {
    private static final double DEFAULT_AMPLITUDE = 0.5;

    public Modulation {
        if (!(yHz > 0 && bHz > 0 && baud > 0 && Double.isFinite(yHz + bHz + baud))) {
            throw new InputException("the tones and the rate must be above zero");
        }
    }

    /** The signal of M.493-16 A1 §1.3, at half of full scale. */
    public static Modulation of(Band band) {
        return new Modulation(band.yHz(), band.bHz(), band.baud(), DEFAULT_AMPLITUDE, 0, 0, 0);
    }

    public Modulation withTones(double newYHz, double newBHz) {
        return new Modulation(newYHz, newBHz, baud, amplitude, tiltDb, phaseJump, startPhase);
    }

    /** Moves both tones, as a tuning error does. */
    public Modulation withOffset(double hz) {
        return withTones(yHz + hz, bHz + hz);
    }

    /** Swaps the tones, as the wrong sideband does. */
    public Modulation inverted() {
        return withTones(bHz, yHz);
    }

    public Modulation withBaud(double newBaud) {
        return new Modulation(yHz, bHz, newBaud, amplitude, tiltDb, phaseJump, startPhase);
    }

    public Modulation withRateErrorPpm(double ppm) {
        return withBaud(baud * (1 + ppm * 1e-6));
    }

    public Modulation withAmplitude(double newAmplitude) {
        return new Modulation(yHz, bHz, baud, newAmplitude, tiltDb, phaseJump, startPhase);
    }

    public Modulation withTiltDb(double newTiltDb) {
        return new Modulation(yHz, bHz, baud, amplitude, newTiltDb, phaseJump, startPhase);
    }

    /** With {@code Math.PI}, each bit starts at a phase of its own. */
    public Modulation withPhaseJump(double radians) {
        return new Modulation(yHz, bHz, baud, amplitude, tiltDb, radians, startPhase);
    }

    public Modulation withStartPhase(double radians) {
        return new Modulation(yHz, bHz, baud, amplitude, tiltDb, phaseJump, radians);
    }
}
