package dsc.modem.iq;

import dsc.modem.audio.Audio;
import dsc.protocol.Band;

/** Turns a stream of complex samples into the audio that a radio of one band would give, with no delay. */
public sealed interface Receiver permits FmReceiver, SsbReceiver {
    /**
     * FM with flat audio for VHF; upper sideband, with the assigned frequency at 1700 Hz, for MF/HF.
     *
     * @param offsetHz where the nominal carrier lies in the stream
     */
    static Receiver of(Band band, double rate, double offsetHz) {
        return band == Band.VHF ? new FmReceiver(rate, offsetHz) : new SsbReceiver(rate, offsetHz);
    }

    /** Demodulates a whole signal. */
    static Audio demodulate(Band band, Iq signal) {
        Receiver receiver = of(band, signal.rate(), 0);
        return new Audio(receiver.audioRate(), receiver.finish(signal.samples()));
    }

    int audioRate();

    /** The audio that this much of the stream completes. */
    float[] accept(float[] iq);

    /** Takes the last of the stream, and gives all the audio that is left. */
    float[] finish(float[] iq);
}
