package dsc.bench;

import dsc.protocol.Frame;
import java.util.List;

/**
 * A call that the bench transmitted.
 *
 * @param symbols the call before any damage
 * @param expansion empty when it had none
 * @param frame what went on the air, damage included
 */
public record SentCall(
        double startS, double endS, long frequencyHz, List<Integer> symbols, List<Integer> expansion, Frame frame) {
    SentCall delayedBy(double seconds) {
        return new SentCall(startS + seconds, endS + seconds, frequencyHz, symbols, expansion, frame);
    }
}
