package dsc.modem.iq;

import dsc.modem.HeardCall;
import dsc.modem.audio.Excerpt;

/**
 * A call found in a radio signal.
 *
 * @param excerpt its demodulated audio
 */
public record IqCall(HeardCall call, Emission emission, Excerpt excerpt) {}
