package dsc.bench.link;

import org.jspecify.annotations.Nullable;

/**
 * A signal on the air, for one tick or for a whole burst. The arrays are never changed once handed over.
 *
 * @param frequencyHz the assigned frequency; {@link #UNKNOWN_FREQUENCY} where the link cannot tell
 * @param audio the modulation as a receiver would give it; zeros are a bare carrier
 * @param iq I and Q by turns at the audio's sample rate, centred on the assigned frequency
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are too many to box or copy.
public record AirSignal(long frequencyHz, short[] audio, short @Nullable [] iq) {
    public static final long UNKNOWN_FREQUENCY = 0;

    public AirSignal(long frequencyHz, short[] audio) {
        this(frequencyHz, audio, null);
    }
}
