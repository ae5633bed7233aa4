package dsc.bench;

import dsc.modem.HeardCall;

/**
 * A call that the radio transmitted. Its times are the session's.
 *
 * @param burst the index of the burst in which it began
 */
public record RadioCall(HeardCall call, long frequencyHz, int burst) {}
