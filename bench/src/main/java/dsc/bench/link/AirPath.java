package dsc.bench.link;

import dsc.protocol.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * The radio equipment between a link and the antenna socket.
 *
 * @param transmits false for a bench that only listens
 * @param delayS how much later than its tick a signal reaches the radio; null unless that is known to a millisecond
 * @param tunedByClock one oscillator drives both tuning and sampling, so the clock's doubt is the carrier's too
 * @param outputPpm how fast the clock of the bench's own signal runs; null when it is not calibrated
 */
public record AirPath(
        Hearing hearing,
        boolean transmits,
        @Nullable Measurement delayS,
        boolean tunedByClock,
        @Nullable Measurement outputPpm) {
    /** On which frequencies the bench hears the radio. */
    public enum Hearing {
        EVERYWHERE,
        /** A program that names no frequencies may be heard on all, or on one. */
        UNKNOWN,
        /** On the watch frequency alone. */
        FIXED,
        /** The transmitter is tuned, and the bench file does not say whether the receiver follows. */
        MAYBE_TUNED,
        /** On one frequency at a time, as it is told. */
        TUNED,
        /** The same, or on several by turns, which loses the first dots of a call. */
        SCANNING;

        /** Whether the bench must be told where to listen, and hears nothing elsewhere. */
        public boolean oneReceiver() {
            return this != EVERYWHERE && this != UNKNOWN;
        }
    }

    /** Of a link that is a program, and so has no such equipment. */
    public static AirPath none(boolean knowsFrequency, @Nullable Measurement clockPpm) {
        return new AirPath(knowsFrequency ? Hearing.EVERYWHERE : Hearing.UNKNOWN, true, null, false, clockPpm);
    }
}
