package dsc.modem;

import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.search.SyncCandidate;
import dsc.protocol.Sequence;

/**
 * A call that has been read, and where it lies on the tape.
 *
 * @param tuning its clock and tones, from the first phasing bit
 * @param from the position of its first dot
 * @param power its level
 */
record FoundCall(HeardCall heard, Tuning tuning, double from, double end, double power) {
    private static final double LEAK = 1.0 / 30; // power: a sidelobe outside the channel is weaker [interference]
    private static final double HARMONIC = 1.0 / 5; // power: the third harmonic of a square wave has a ninth

    /** Whether its end is known: one that is broken may seem to go on into whatever follows. */
    boolean isClosed() {
        return call().complete() && call().sure();
    }

    /** Whether a signal about some centre lies on this call's channel. */
    boolean covers(double centreHz) {
        double beyond = SyncCandidate.CHANNEL * tuning.baud() + Math.abs(tuning.bHz() - tuning.yHz()) / 2;
        return Math.abs(centreHz - tuning.centreHz()) < beyond;
    }

    /** Whether it is only another call again: heard by another scanner, or as a leak or a harmonic of it. */
    boolean isEchoOf(FoundCall other) {
        double shared = Math.min(end, other.end) - Math.max(tuning.start(), other.tuning.start());
        if (shared < (end - tuning.start()) / 2) {
            return false;
        }
        if (other.covers(tuning.centreHz()) || covers(other.tuning.centreHz())) {
            boolean together = Math.abs(tuning.start() - other.tuning.start()) < Phasing.BITS * tuning.bitLength();
            return together && (call().eccOk() == other.call().eccOk() ? power <= other.power : !call().eccOk());
        }
        return call().symbols().equals(other.call().symbols())
                ? power < HARMONIC * other.power
                : !call().sure() && power < LEAK * other.power;
    }

    private Sequence call() {
        return heard.reception().call();
    }
}
