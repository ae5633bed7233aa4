package dsc.modem.internal.read;

import dsc.modem.internal.demod.BitGuess;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.Phasing;
import dsc.modem.internal.lock.SignalLock;
import dsc.protocol.AirCharacter;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.Sequence;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.Finding;
import dsc.protocol.check.RuleCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a transmitter from being blamed for audio that a stream lost, however much and however often, where the call
 * cannot be put back in step. The sign of it is a break in the phase just where the call goes wrong.
 */
public final class BrokenStream {
    private static final double READABLE = 10; // Eb/N0 under which nothing is certain anyway
    private static final int SLOTS_BEFORE = 5; // a gap takes the second copies of what was sent this far before it
    private static final int SLOTS_AFTER = 6; // and the first copies likewise, and one more
    private static final int EARLY = Phasing.SLOTS + 2; // slots: a gap so early leaves open where the call starts

    private final CallReading reading;
    private final List<AirCharacter> air;
    private final boolean[] vouched;

    private BrokenStream(CallReading reading) {
        this.reading = reading;
        air = new ArrayList<>(reading.call().air());
        if (reading.expansion() != null) {
            air.addAll(reading.expansion().air());
        }
        vouched = SlotConfidence.vouched(air, reading.framing());
        for (int i = 0; i < vouched.length; i++) {
            vouched[i] &= air.get(i).symbol().isPresent();
        }
    }

    /** The reading without its certainty about what a gap may have done; the same one if nothing shows a gap. */
    public static CallReading allowedFor(CallReading reading, SignalLock plain, Band band) {
        if (plain.levels().ratio() < READABLE) {
            return reading;
        }
        BrokenStream stream = new BrokenStream(reading);
        boolean amiss = stream.hasSlotAmiss(plain.pristine());
        boolean misshapen =
                (amiss || !CopyLayout.STANDARD.isCommon(reading.call().symbols().size()))
                        && hasWrongLength(reading.call(), band);
        if (!amiss && !misshapen) {
            return reading;
        }
        PhaseBreaks breaks = PhaseBreaks.in(
                plain.audio(),
                plain.tuning(),
                Math.sqrt(plain.levels().power()),
                0,
                stream.air.size() * CodeWords.BITS);
        for (int bit : breaks.bits()) {
            int slot = bit / CodeWords.BITS;
            if (misshapen || stream.isShifted() || stream.goesWrongNear(slot)) {
                CallReading doubted = stream.doubtedFrom(slot);
                return hasWrongLength(doubted.call(), band) ? doubted.unvouched() : doubted;
            }
        }
        return reading;
    }

    /** The same for a call that reads out of step after a slot, whatever its phase does. */
    public static CallReading from(int slot, CallReading reading) {
        return new BrokenStream(reading).doubtedFrom(slot);
    }

    /** Whether a slot is out of its place, or wrong with no noise to explain it, or missing at the end. */
    private boolean hasSlotAmiss(boolean noiseless) {
        boolean stops = !air.isEmpty() && air.get(air.size() - 1).confidence() == 0;
        return isShifted()
                || IntStream.range(0, air.size())
                        .anyMatch(i -> !vouched[i] && (noiseless || air.get(i).certain()))
                || (stops && air.stream().allMatch(slot -> slot.certain() || slot.confidence() == 0));
    }

    /** A gap can take whole characters whose ECC cancels, such as two of a run of 126, and leave the rest in order. */
    private static boolean hasWrongLength(Sequence call, Band band) {
        return call.sure()
                && RuleCheck.check(band, call.symbols(), CheckOptions.of(Edition.DEFAULT)).findings().stream()
                        .anyMatch(finding ->
                                finding.rule().equals("length") && finding.outcome() == Finding.Outcome.FAIL);
    }

    private boolean isShifted() {
        CopyLayout layout = reading.framing().call().layout();
        return layout.dx() != CopyLayout.STANDARD.dx() || layout.rx() != CopyLayout.STANDARD.rx();
    }

    private boolean goesWrongNear(int slot) {
        int from = slot < EARLY ? 0 : slot - SLOTS_BEFORE;
        return IntStream.range(from, Math.min(air.size(), slot + SLOTS_AFTER + 1))
                .anyMatch(i -> !vouched[i]);
    }

    private CallReading doubtedFrom(int slot) {
        boolean early = slot < EARLY;
        CallReading doubted = CallReading.of(
                reading.lock(),
                reading.heard(),
                reading.slots(),
                reading.framing(),
                i -> early || i >= slot - (vouched[i] ? 1 : SLOTS_BEFORE));
        // Only the longer side of the gap is measured.
        boolean before = measurable(0, slot) >= measurable(slot, air.size());
        BitGuess all = reading.guess();
        return doubted.measuredOn(new BitGuess(all.count(), all::y, k -> {
            int i = k / CodeWords.BITS;
            return all.used(k) && vouched[i] && (before ? i < slot : i > slot);
        }));
    }

    private long measurable(int from, int to) {
        return IntStream.range(from, Math.min(to, air.size()))
                .filter(i -> vouched[i]
                        && i * CodeWords.BITS < reading.guess().count()
                        && reading.guess().used(i * CodeWords.BITS))
                .count();
    }
}
