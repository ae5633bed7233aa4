package dsc.modem.iq;

import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import java.util.List;

/** Radio signals straight from their definition, sharing nothing with the modulator or the transmitters. */
final class Textbook {
    static final List<Integer> ALERT = Symbols.parse("112 112 44 01 23 45 60 101 03 50 61 29 04 14 30 100 127");
    static final double LEAD_S = 0.05;

    private static final boolean[] BITS = Frame.of(ALERT, 20).bits();
    private static final double FINE_RATE = 960_000;

    /** The frequency of a carrier at one instant, given the bit being sent and the sub-carrier's phase. */
    interface Keying {
        double hz(boolean y, double subCarrierPhase);
    }

    private Textbook() {}

    /** FM whose peak deviation on each tone is the index times the tone's frequency. */
    static Keying fm(double yIndex, double bIndex, double carrierHz) {
        return (y, phase) -> carrierHz + (y ? yIndex * 1300 : bIndex * 2100) * Math.cos(phase);
    }

    /** Direct FSK, 85 Hz either side of the carrier. */
    static Keying f1b(double carrierHz) {
        return (y, phase) -> carrierHz + (y ? -85 : 85);
    }

    /** The alert, by summing its frequency in small steps, between two silences. */
    static Iq alert(Keying keying, double baud, int rate) {
        float[] iq = new float[2 * (int) ((BITS.length / baud + 2 * LEAD_S) * rate)];
        int steps = (int) Math.ceil(FINE_RATE * baud / 1200 / rate);
        double stepS = 1.0 / rate / steps;
        double subCarrier = 0;
        double carrier = 1;
        for (int n = (int) Math.ceil(LEAD_S * rate); n < (BITS.length / baud + LEAD_S) * rate - 1; n++) {
            iq[2 * n] = (float) (0.5 * Math.cos(carrier));
            iq[2 * n + 1] = (float) (0.5 * Math.sin(carrier));
            for (int step = 0; step < steps; step++) {
                boolean y = BITS[(int) (((double) n / rate + (step + 0.5) * stepS - LEAD_S) * baud)];
                double turn = 2 * Math.PI * (y ? 1300 : 2100) * stepS;
                carrier += 2 * Math.PI * keying.hz(y, subCarrier + turn / 2) * stepS;
                subCarrier += turn;
            }
        }
        return new Iq(rate, iq);
    }

    /** What a flat discriminator gives for the alert. */
    static float[] discriminator(Keying keying, int rate, double hzPerFullScale) {
        float[] audio = new float[(int) ((BITS.length / 1200.0 + 2 * LEAD_S) * rate)];
        double phase = 0;
        int n = (int) Math.ceil(LEAD_S * rate);
        for (int bit = 0; bit < BITS.length; bit++) {
            double startS = LEAD_S + bit / 1200.0;
            double radiansPerS = 2 * Math.PI * (BITS[bit] ? 1300 : 2100);
            for (; n < (startS + 1 / 1200.0) * rate; n++) {
                audio[n] = (float) (keying.hz(BITS[bit], phase + radiansPerS * ((double) n / rate - startS))
                        / hzPerFullScale);
            }
            phase += radiansPerS / 1200;
        }
        return audio;
    }

    /** One steady tone, phase-modulated, for half a second. */
    static Iq steady(double hz, double index, double carrierHz, int rate) {
        float[] iq = new float[rate];
        for (int n = 0; n < rate / 2; n++) {
            double phase = 2 * Math.PI * carrierHz * n / rate + index * Math.sin(2 * Math.PI * hz * n / rate);
            iq[2 * n] = (float) (0.5 * Math.cos(phase));
            iq[2 * n + 1] = (float) (0.5 * Math.sin(phase));
        }
        return new Iq(rate, iq);
    }
}
