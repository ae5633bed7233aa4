package dsc.modem;

import dsc.modem.internal.demod.BitTones;
import dsc.modem.internal.demod.Demodulation;
import dsc.modem.internal.demod.SoftSlot;
import dsc.modem.internal.demod.ToneLevels;
import dsc.modem.internal.dsp.CallAudio;
import dsc.modem.internal.dsp.CodeWords;
import dsc.modem.internal.dsp.SampleHistory;
import dsc.modem.internal.dsp.Tuning;
import dsc.modem.internal.lock.SignalLock;
import dsc.modem.internal.measure.CallMeter;
import dsc.modem.internal.measure.DotCount;
import dsc.modem.internal.read.CallFraming;
import dsc.modem.internal.read.CallReading;
import dsc.modem.internal.read.Rereading;
import dsc.modem.internal.read.SoftSlots;
import dsc.modem.internal.search.SyncCandidate;
import dsc.protocol.Band;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the call behind one sighting, as its audio arrives. */
final class CandidateReader {
    /** How far before the phasing sequence dots are looked for. */
    static final int LEAD_BITS = 480; // over twice the longest pattern, 200

    /** The shortest standard call, and enough after it to see that no expansion follows. */
    private static final int FIRST_LOOK_SLOTS = 60;

    static final int FIRST_LOOK_BITS = FIRST_LOOK_SLOTS * CodeWords.BITS;

    // Log-likelihoods that a call must reach, as in CallFraming; noise stays far below them.
    private static final double LEAST_EVIDENCE = 40; // nats [errors]
    private static final double LEAST_ORDER = 22; // nats [errors]
    private static final double WORTH_REVIEW = 20; // nats [sensitivity]

    private final Band band;
    private final SampleHistory tape;
    private final double notBefore;
    private final CallAudio audio;
    private final boolean unmistakable;
    private final SignalLock plain;
    private SignalLock lock;
    private int followed;

    private int wanted = FIRST_LOOK_SLOTS;
    private @Nullable HeardCall call;
    private double end;

    /** Starts on a sighting; the dots cannot reach back before {@code notBefore}, where the last call ended. */
    CandidateReader(Band band, SampleHistory tape, SyncCandidate sighting, double notBefore, long now) {
        this.band = band;
        this.tape = tape;
        this.notBefore = notBefore;
        this.unmistakable = sighting.isUnmistakable();
        audio = new CallAudio(tape, sighting.tuning(), LEAD_BITS, now);
        audio.extend(tape, now);
        plain = SignalLock.acquire(audio, sighting, notBefore);
        lock = plain.pristine() ? plain : plain.withPhase();
    }

    /** The position up to which audio is needed for the next step. */
    double dueAt() {
        return lock.tuning().edge(wanted * CodeWords.BITS - 1);
    }

    /** Null if the sighting was no call. */
    @Nullable
    HeardCall call() {
        return call;
    }

    double end() {
        return end;
    }

    /** Reads on; true once there is no more to wait for. */
    boolean advance(AudioLimit horizon) {
        audio.extend(tape, horizon.position());
        boolean growing = horizon.kind() == AudioLimit.Kind.MORE_TO_COME;
        while (!growing || horizon.position() >= dueAt()) {
            // A last bit that is more than half there counts.
            double heardUntil = horizon.position() + 0.6 * lock.tuning().bitLength();
            int available = Math.max(0, lock.tuning().bitsUntil(heardUntil) / CodeWords.BITS);
            int count = growing ? wanted : Math.min(wanted, available);
            lock = lock.follow(followed, count);
            followed = count;
            Demodulation heard = lock.demodulate(count);
            boolean more = growing || count < available;
            boolean unseen = more || horizon.kind() == AudioLimit.Kind.END_OF_RECORDING;
            SoftSlots slots = new SoftSlots(heard.slots(), unseen ? SoftSlot.UNKNOWN : SoftSlot.EMPTY, more);
            CallFraming framing = CallFraming.of(slots);
            wanted = framing.wanted();
            if (wanted <= count) {
                CallReading reading = CallReading.of(lock, heard, slots, framing);
                wanted = band == Band.HF && more && !reading.isSettled() ? wantedIfFading(heard, slots) : 0;
                if (wanted <= count) {
                    conclude(reading);
                    return true;
                }
            }
            lock = lock.refit(heard, heard.guess());
        }
        return false;
    }

    /** A call that seems to have stopped may only have faded. */
    private static int wantedIfFading(Demodulation heard, SoftSlots slots) {
        return CallFraming.of(slots.heardAs(heard.throughFading().slots())).wanted();
    }

    private void conclude(CallReading first) {
        CallReading best =
                first.framing().evidence() > WORTH_REVIEW ? Rereading.of(first, plain, band == Band.HF) : first;
        if (best.framing().evidence() > LEAST_EVIDENCE && (best.framing().order() > LEAST_ORDER || unmistakable)) {
            call = describe(best);
        }
    }

    private HeardCall describe(CallReading reading) {
        SignalLock read = reading.lock();
        ToneLevels levels = read.levels();
        int bits = reading.guess().count();
        CallMeter.Result measured =
                new CallMeter(audio, reading.guess(), levels).measure(read.tuning(), read.coherent());
        Tuning tuning = measured.tuning();
        double known = Math.max(notBefore, (double) tape.knownFrom());
        int lead = Math.max(0, Math.min(LEAD_BITS, (int) ((tuning.start() - known) / tuning.bitLength() + 0.5)));
        BitTones before = BitTones.before(audio, tuning, lead);
        DotCount dots = DotCount.before(before, levels, lead < LEAD_BITS && notBefore > tape.knownFrom());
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
        end = tuning.edge(bits);
        return new HeardCall(
                Math.max(0, tape.seconds(tuning.edge(-dots.count()))),
                tape.seconds(end),
                new Reception(band, reading.call(), reading.expansion(), signal),
                Math.max(0, tape.seconds(tuning.start())),
                softBits);
    }

    private static void addSoftBits(List<Float> softBits, BitTones tones, ToneLevels levels, int from, int to) {
        for (int k = from; k < to; k++) {
            double y = tones.misfit(k, true, levels.y());
            double b = tones.misfit(k, false, levels.b());
            softBits.add((float) ((b - y) / (b + y)));
        }
    }
}
