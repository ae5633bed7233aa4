package dsc.bench.calibration;

import dsc.modem.audio.AudioSource;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;

/** A signal whose timing is known better than a sound card's. */
public sealed interface ClockReference permits ToneReference, PulseReference {
    /** Past this a crystal's drift outweighs anything more that could be learned. */
    int LONGEST_S = 3600;

    /** Takes the next sample. */
    void accept(float sample);

    /**
     * How fast the card's clock runs, in ppm, with the uncertainty of the fit alone.
     *
     * @throws InputException if the reference is not there, or samples are missing
     */
    Measurement clockPpm();

    /** Listens to one channel, counted from 0, until the source ends or the time is up. */
    default void listen(AudioSource source, int channel, double seconds) {
        float[] samples = new float[4096 * source.channels()];
        long left = Math.round(Math.min(seconds, LONGEST_S) * source.rate());
        while (left > 0) {
            int frames = source.read(samples);
            if (frames < 0) {
                return;
            }
            for (int i = 0; i < frames && left > 0; i++, left--) {
                accept(samples[i * source.channels() + channel]);
            }
        }
    }
}
