package dsc.bench.calibration;

import dsc.modem.audio.AudioSource;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import org.jspecify.annotations.Nullable;

/** A signal whose timing is known better than a sound card's. */
public sealed interface ClockReference permits ToneReference, PulseReference {
    /** Past this a crystal's drift outweighs anything more that could be learned. */
    int LONGEST_S = 3600;

    /**
     * Listens to one channel, counted from 0, until the source ends or the time is up.
     *
     * @param toneHz the frequency of the reference; null for a pulse per second
     * @return how fast the card's clock runs, in ppm, with the uncertainty of the fit alone
     * @throws InputException if the reference is not there, or samples are missing
     */
    public static Measurement measure(AudioSource source, int channel, @Nullable Double toneHz, double seconds) {
        ClockReference reference =
                toneHz == null ? new PulseReference(source.rate()) : new ToneReference(toneHz, source.rate());
        float[] samples = new float[4096 * source.channels()];
        long left = Math.round(Math.min(seconds, LONGEST_S) * source.rate());
        int frames = 0;
        while (left > 0 && frames >= 0) {
            frames = source.read(samples);
            for (int i = 0; i < frames && left > 0; i++, left--) {
                reference.accept(samples[i * source.channels() + channel]);
            }
        }
        if (!source.warnings().isEmpty()) {
            throw new InputException("cannot be trusted: " + source.warnings().get(0));
        }
        return reference.clockPpm();
    }

    /** Takes the next sample. */
    void accept(float sample);

    Measurement clockPpm();
}
