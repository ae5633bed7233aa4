package dsc.cli.input;

import dsc.modem.HeardCall;
import dsc.modem.audio.Excerpt;
import dsc.modem.iq.Emission;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A call in one of the user's recordings.
 *
 * @param file the recording's name, as the user would write it
 * @param emission the transmitter's figures; null unless the recording is IQ
 * @param excerpt the call's audio; null unless it was asked for or the recording is IQ
 * @param frequencyHz the DSC frequency on which it was heard; null unless the recording is IQ with a known centre
 * @param centreAssumed whether the nominal carrier of IQ had to be assumed
 * @param time when its first dot was sent; null unless the recording states its start
 */
public record RecordedCall(
        String file,
        HeardCall call,
        @Nullable Emission emission,
        @Nullable Excerpt excerpt,
        @Nullable Long frequencyHz,
        boolean centreAssumed,
        @Nullable Instant time) {

    public RecordedCall withoutAudio() {
        return new RecordedCall(file, call, emission, null, frequencyHz, centreAssumed, time);
    }

    public RecordedCall sentAt(Instant sent) {
        return new RecordedCall(file, call, emission, excerpt, frequencyHz, centreAssumed, sent);
    }
}
