package dsc.modem.iq;

import dsc.modem.audio.Audio;
import dsc.modem.internal.dsp.Maths;
import dsc.protocol.Band;

/** An MF/HF transmitter on the upper sideband (J2B), which on the air is the same as F1B (M.493-16 A1 §1.3.1). */
public record SsbTransmitter(double carrierErrorHz) {
    /** The radio signal, with the amplitude and the rate of the audio; 1700 Hz comes out on the assigned frequency. */
    public Iq transmit(Audio audio) {
        float[] iq = Maths.floats(2 * audio.samples().length, n -> n % 2 == 0 ? 2 * audio.samples()[n / 2] : 0);
        float[] upper =
                SsbReceiver.tuner(audio.rate(), Band.CENTRE_HZ, audio.rate()).accept(iq, true);
        return new Iq(audio.rate(), new IqMixer(carrierErrorHz / audio.rate()).mix(upper));
    }
}
