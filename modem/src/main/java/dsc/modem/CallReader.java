package dsc.modem;

import dsc.protocol.Band;
import dsc.protocol.Reception;
import dsc.protocol.Signal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the call behind one sighting, as its audio arrives. */
final class CallReader {
    /** How far before the phasing sequence dots are looked for. */
    static final int LEAD_BITS = 480;

    /** The shortest standard call, and enough after it to see that no expansion follows. */
    private static final int FIRST_LOOK_SLOTS = 60;

    static final int FIRST_LOOK_BITS = FIRST_LOOK_SLOTS * Words.BITS;

    // Log-likelihoods that a call must reach, as in Framing; noise stays far below them.
    private static final double LEAST_EVIDENCE = 40;
    private static final double LEAST_ORDER = 22;
    private static final double WORTH_REVIEW = 20;

    private final Band band;
    private final Tape tape;
    private final double notBefore;
    private final Excerpt audio;
    private final boolean unmistakable;
    private final Lock plain;
    private final Lock lock;

    private int wanted = FIRST_LOOK_SLOTS;
    private @Nullable HeardCall call;
    private double end;

    /** Starts on a sighting; the dots cannot reach back before {@code notBefore}, where the last call ended. */
    CallReader(Band band, Tape tape, Sighting sighting, double notBefore, long now) {
        this.band = band;
        this.tape = tape;
        this.notBefore = notBefore;
        this.unmistakable = sighting.isUnmistakable();
        audio = new Excerpt(tape, sighting.tuning(), LEAD_BITS, now);
        audio.extend(tape, now);
        plain = Lock.acquire(audio, sighting, notBefore);
        lock = plain.pristine() ? plain.restarted() : plain.withPhase();
    }

    /** The position up to which audio is needed for the next step. */
    double dueAt() {
        return lock.tuning().edge(wanted * Words.BITS - 1);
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
    boolean advance(Horizon horizon) {
        audio.extend(tape, horizon.position());
        boolean growing = horizon.kind() == Horizon.Kind.MORE_TO_COME;
        while (!growing || horizon.position() >= dueAt()) {
            // A last bit that is more than half there counts.
            double heardUntil = horizon.position() + 0.6 * lock.tuning().bitLength();
            int available = Math.max(0, lock.tuning().bitsUntil(heardUntil) / Words.BITS);
            int count = growing ? wanted : Math.min(wanted, available);
            lock.follow(count);
            Demodulation heard = lock.demodulate(count);
            boolean more = growing || count < available;
            boolean unseen = more || horizon.kind() == Horizon.Kind.END_OF_RECORDING;
            Slots slots = new Slots(heard.slots(), unseen ? Slot.UNKNOWN : Slot.EMPTY, more);
            Framing framing = Framing.of(slots);
            wanted = framing.wanted();
            if (wanted <= count) {
                Reading reading = Reading.of(lock, heard, slots, framing);
                wanted = band == Band.HF && more && !reading.isSettled() ? wantedIfFading(heard, slots) : 0;
                if (wanted <= count) {
                    conclude(reading);
                    return true;
                }
            }
            lock.refit(heard, heard.guess());
        }
        return false;
    }

    /** A call that seems to have stopped may only have faded. */
    private static int wantedIfFading(Demodulation heard, Slots slots) {
        return Framing.of(slots.heardAs(heard.throughFading().slots())).wanted();
    }

    private void conclude(Reading first) {
        Reading best = first.framing().evidence() > WORTH_REVIEW ? Review.of(first, plain, band == Band.HF) : first;
        if (best.framing().evidence() > LEAST_EVIDENCE && (best.framing().order() > LEAST_ORDER || unmistakable)) {
            call = describe(best);
        }
    }

    private HeardCall describe(Reading reading) {
        Levels levels = reading.lock().levels();
        CallMeter.Result measured = CallMeter.measure(
                audio,
                reading.lock().tuning(),
                reading.guess(),
                levels,
                reading.lock().coherent());
        Tuning tuning = measured.tuning();
        double known = Math.max(notBefore, (double) tape.knownFrom());
        int lead = Math.max(0, Math.min(LEAD_BITS, (int) ((tuning.start() - known) / tuning.bitLength() + 0.5)));
        BitTones before = new BitTones(new ToneTrack(audio, tuning, -lead, 0), tuning, -lead, lead);
        Dots dots = Dots.before(before, levels, lead < LEAD_BITS && notBefore > tape.knownFrom());
        List<Float> softBits = new ArrayList<>();
        addSoftBits(softBits, before, levels, lead - dots.count(), lead);
        addSoftBits(
                softBits,
                reading.heard().odds().tones(),
                levels,
                0,
                reading.guess().count());
        Signal signal = new Signal(
                measured.yHz(),
                measured.bHz(),
                measured.baud(),
                dots.count(),
                dots.certain(),
                tuning.yHz() > tuning.bHz(),
                10 * Math.log10(measured.ratio()));
        end = tuning.edge(reading.guess().count());
        return new HeardCall(
                Math.max(0, tape.seconds(tuning.edge(-dots.count()))),
                tape.seconds(end),
                new Reception(band, reading.call(), reading.expansion(), signal),
                Math.max(0, tape.seconds(tuning.start())),
                softBits);
    }

    private static void addSoftBits(List<Float> softBits, BitTones tones, Levels levels, int from, int to) {
        for (int k = from; k < to; k++) {
            double y = tones.misfit(k, true, levels.y());
            double b = tones.misfit(k, false, levels.b());
            softBits.add((float) ((b - y) / (b + y)));
        }
    }
}
