package dsc.modem.audio;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a recording says of itself, in its header or its name.
 *
 * @param iq whether it says that its two channels are I and Q
 * @param centreHz the radio frequency at its centre
 * @param centreRounded whether that is known only to 100 Hz or worse, as from a name in kHz
 * @param start the time of its first sample
 */
public record RecordingMetadata(
        boolean iq,
        @Nullable Double centreHz,
        boolean centreRounded,
        @Nullable Instant start) {
    public static final RecordingMetadata NONE = new RecordingMetadata(false, null, false, null);

    /** This, with its gaps filled from a source that is trusted less. */
    public RecordingMetadata or(RecordingMetadata other) {
        RecordingMetadata tuned = centreHz != null ? this : other;
        return new RecordingMetadata(
                iq || other.iq, tuned.centreHz, tuned.centreRounded, start != null ? start : other.start);
    }
}
