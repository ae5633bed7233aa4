package dsc.modem;

import dsc.protocol.Reception;
import java.util.List;

/**
 * A call and its place in the audio, in seconds from the first sample.
 *
 * @param startS the start of the first dot
 * @param endS the end of the last character slot, of the expansion if there is one
 * @param phasingS the start of the first phasing character
 * @param softBits every bit from the first dot to the last slot, from +1 for a clean Y to -1 for a clean B
 */
public record HeardCall(double startS, double endS, Reception reception, double phasingS, List<Float> softBits) {
    public HeardCall {
        softBits = List.copyOf(softBits);
    }

    /** The same in a recording that began some seconds earlier. */
    public HeardCall delayed(double seconds) {
        return new HeardCall(startS + seconds, endS + seconds, reception, phasingS + seconds, softBits);
    }
}
