package dsc.modem.iq;

import dsc.modem.audio.Audio;
import dsc.protocol.Band;
import dsc.protocol.InputException;

/**
 * A VHF transmitter, right or wrong (M.493-16 A1 §1.3.2).
 *
 * @param index the modulation index; without pre-emphasis, the index that a 1700 Hz tone would get
 * @param preEmphasis 6 dB/octave, which makes it phase modulation
 */
public record FmTransmitter(double index, boolean preEmphasis, double carrierErrorHz) {
    public static final FmTransmitter NOMINAL = new FmTransmitter(2.0, true, 0);

    /** The lowest rate that holds the sidebands of a nominal call. */
    public static final int MIN_RATE = 24_000;

    /**
     * The radio signal, of amplitude 0.5 and at the audio's rate. Silence gives the bare carrier.
     *
     * @param amplitude the peak of the audio at which the index is reached
     */
    public Iq transmit(Audio audio, double amplitude) {
        if (audio.rate() < MIN_RATE) {
            throw new InputException("FM needs at least " + MIN_RATE + " samples a second, but got " + audio.rate());
        }
        float[] x = audio.samples();
        float[] iq = new float[2 * x.length];
        double radiansPerHz = 2 * Math.PI / audio.rate();
        double integral = 0;
        for (int n = 0; n < x.length; n++) {
            // Four points, since the trapezium rule would lose 0.6 % of the B tone at 48 kHz.
            integral += (13 * (at(x, n - 1) + x[n]) - at(x, n - 2) - at(x, n + 1)) / 24;
            double swing = preEmphasis ? x[n] : integral * Band.CENTRE_HZ * radiansPerHz;
            double phase = index * swing / amplitude + carrierErrorHz * radiansPerHz * n;
            iq[2 * n] = (float) (0.5 * Math.cos(phase));
            iq[2 * n + 1] = (float) (0.5 * Math.sin(phase));
        }
        return new Iq(audio.rate(), iq);
    }

    private static double at(float[] x, int n) {
        return n < 0 || n >= x.length ? 0 : x[n];
    }
}
