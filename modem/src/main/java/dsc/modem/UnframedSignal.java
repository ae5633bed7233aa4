package dsc.modem;

import dsc.protocol.Band;

/**
 * Keying between two tones at about a band's rate, in which no call was found: it has no phasing sequence.
 * Times are in seconds from the first sample, and the figures are rough.
 */
public record UnframedSignal(Band band, double startS, double endS, double lowHz, double highHz, double baud) {
    /** The same in a recording that began some seconds earlier. */
    public UnframedSignal delayed(double seconds) {
        return new UnframedSignal(band, startS + seconds, endS + seconds, lowHz, highHz, baud);
    }
}
