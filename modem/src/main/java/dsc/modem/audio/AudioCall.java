package dsc.modem.audio;

import dsc.modem.HeardCall;
import org.jspecify.annotations.Nullable;

/**
 * A call found in a recording.
 *
 * @param channel the channel in which it read best, from 0
 * @param excerpt its audio in that channel, if the decoder was asked to keep it
 */
public record AudioCall(
        HeardCall call, int channel, @Nullable Excerpt excerpt) {}
