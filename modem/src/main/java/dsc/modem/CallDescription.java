package dsc.modem;

import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.lock.SignalLock;
import dsc.modem.internal.measure.CallMeter;
import dsc.modem.internal.measure.DotCount;
import dsc.modem.internal.read.CallReading;
import dsc.modem.internal.read.PhaseBreaks;
import dsc.protocol.Band;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures a call that has been read, counts its dots, and puts it in the terms of the recording. */
final class CallDescription {
    private static final int BITS_BEFORE_DOTS = 4; // a gap ends the count, and a step of phase spans two bits

    private CallDescription() {}

    /** {@code lostBits} of the reading are missing on the tape. */
    static FoundCall of(
            Band band, SampleHistory tape, CallReading reading, double lostBits, @Nullable FoundCall earlier) {
        SignalLock lock = reading.lock();
        ToneLevels levels = lock.levels();
        int bits = reading.guess().count();
        CallMeter.Result measured =
                new CallMeter(lock.audio(), reading.guess(), levels).measure(lock.tuning(), lock.coherent());
        Tuning tuning = measured.tuning();
        // A broken call seems to go on through the dots of the next, which fit as damaged characters.
        double notBefore = earlier == null
                ? Double.NEGATIVE_INFINITY
                : earlier.isClosed() ? earlier.end() : earlier.tuning().edge(Phasing.BITS);
        double known = Math.max(notBefore, (double) tape.knownFrom());
        int lead = Math.max(0, Math.min(CandidateReader.LEAD_BITS, (int)
                ((tuning.start() - known) / tuning.bitLength() + 0.5)));
        BitTones before = BitTones.before(lock.audio(), tuning, lead);
        DotCount dots =
                DotCount.before(before, levels, lead < CandidateReader.LEAD_BITS && notBefore > tape.knownFrom());
        int beforeDots = lead - dots.count() - 1;
        boolean keyed = beforeDots >= 0 && before.energy(beforeDots) > levels.power() / 2;
        if (earlier != null && !earlier.isClosed() && keyed) {
            dots = dots.afterKeying();
        }
        if (dots.certain() && !dots.isStandard() && mayHaveLostDots(lock, tuning, dots)) {
            dots = new DotCount(dots.count(), false);
        }
        double from = tuning.edge(-dots.count());
        List<Float> softBits = new ArrayList<>();
        addSoftBits(softBits, before, levels, lead - dots.count(), lead);
        addSoftBits(softBits, reading.heard().odds().tones(), levels, 0, bits);
        Signal signal = new Signal(
                measured.yHz(),
                measured.bHz(),
                measured.baud(),
                dots.count(),
                dots.certain(),
                tuning.yHz() > tuning.bHz(),
                10 * Math.log10(measured.ratio()));
        double end = tuning.edge(bits - lostBits);
        HeardCall heard = new HeardCall(
                Math.max(0, tape.seconds(from)),
                tape.seconds(end),
                new Reception(band, reading.call(), reading.expansion(), signal),
                Math.max(0, tape.seconds(tuning.start())),
                softBits);
        return new FoundCall(heard, tuning, from, end, levels.power());
    }

    private static boolean mayHaveLostDots(SignalLock lock, Tuning tuning, DotCount dots) {
        double amplitude = Math.sqrt(lock.levels().power());
        return !PhaseBreaks.in(lock.audio(), tuning, amplitude, -dots.count() - BITS_BEFORE_DOTS, Phasing.BITS)
                .bits()
                .isEmpty();
    }

    private static void addSoftBits(List<Float> softBits, BitTones tones, ToneLevels levels, int from, int to) {
        for (int k = from; k < to; k++) {
            double y = tones.misfit(k, true, levels.y());
            double b = tones.misfit(k, false, levels.b());
            softBits.add((float) ((b - y) / (b + y)));
        }
    }
}
