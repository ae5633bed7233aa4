package dsc.simulator.radio;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.ROUTINE;

import dsc.bench.control.Setting;
import dsc.bench.link.AirSignal;
import dsc.simulator.call.Field;
import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import dsc.simulator.call.Repertoire;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends bursts one after another, each when it gets the channel. */
public final class Transmitter {
    /** Whether the radio has an identity to send with (M.493-16 A1 §12.4). */
    public static final Seam<Message, Boolean> IDENTIFIED =
            new Seam<>((radio, call) -> radio.settings().mmsi().isPresent());

    /** Whether a call is one that this radio may send as it is set up. */
    public static final Seam<Outgoing, Boolean> MAY_SEND = new Seam<>(Transmitter::allowed);

    /** The frequency that a burst really goes out on. */
    public static final Seam<Burst, Long> FREQUENCY = new Seam<>((radio, burst) -> burst.hertz());

    private static final int PAUSE_TICKS = 10;

    /** A whole number of cycles of either tone, so that the signal can go round without a seam. */
    private static final int TEST_SIGNAL_S = 30;

    private final Radio radio;
    private final Deque<Job> queue = new ArrayDeque<>();
    private @Nullable ChannelAccess access;
    private @Nullable Waveform onAir;
    private @Nullable Waveform testSignal;
    private Runnable onEnd = () -> {};
    private long readyAt;

    private record Job(Burst burst, @Nullable Procedure owner, Runnable onStart, Runnable onEnd) {}

    Transmitter(Radio radio) {
        this.radio = radio;
    }

    /** Whether a call is free of errors, and the radio may send it. */
    boolean maySend(Outgoing outgoing) {
        return !outgoing.call().symbols().contains(DAMAGED)
                && IDENTIFIED.decide(radio, outgoing.call())
                && MAY_SEND.decide(radio, outgoing);
    }

    /** Queues a call that nothing will take back. */
    public void send(Outgoing outgoing) {
        send(new Burst(outgoing), null, () -> {}, () -> {});
    }

    void send(Burst burst, @Nullable Procedure owner, Runnable onStart, Runnable afterwards) {
        stopTestSignal();
        queue.add(new Job(burst, owner, onStart, afterwards));
    }

    /** Drops a procedure's bursts that have not begun. One that is on the air is finished. */
    void withdraw(Procedure owner) {
        if (!queue.isEmpty() && owner.equals(queue.getFirst().owner())) {
            access = null;
        }
        queue.removeIf(job -> owner.equals(job.owner()));
    }

    void withdrawAll() {
        queue.clear();
        access = null;
    }

    /** Stops in the middle of whatever is on the air. */
    public void cutOff() {
        onAir = null;
    }

    void startTestSignal(String name) {
        testSignal = new Waveform(
                radio, testBits(name), radio.tuner().distressFrequencies().get(0), 0);
    }

    void stopTestSignal() {
        testSignal = null;
    }

    public boolean idle() {
        return onAir == null && testSignal == null && queue.isEmpty();
    }

    @Nullable
    AirSignal tick(@Nullable AirSignal heard, boolean wantIq) {
        if (onAir == null && !queue.isEmpty() && radio.clock().now() >= readyAt) {
            if (access == null) {
                access = new ChannelAccess(radio, queue.getFirst().burst());
            }
            access.tick(heard).ifPresent(this::key);
        }
        if (onAir != null) {
            AirSignal emission = onAir.nextTick(wantIq);
            if (onAir.ended()) {
                onAir = null;
                readyAt = radio.clock().now() + PAUSE_TICKS;
                onEnd.run();
            }
            return emission;
        }
        if (testSignal != null && testSignal.ended()) {
            testSignal.rewind();
        }
        return testSignal == null ? null : testSignal.nextTick(wantIq);
    }

    private void key(double delayS) {
        Job job = queue.removeFirst();
        access = null;
        onEnd = job.onEnd();
        onAir = new Waveform(
                radio, Encoder.bits(radio, job.burst().calls()), FREQUENCY.decide(radio, job.burst()), delayS);
        job.onStart().run();
    }

    private static boolean allowed(Radio radio, Outgoing outgoing) {
        Message call = outgoing.call();
        boolean hidden =
                call.is(Field.TC2, MEDICAL, NEUTRAL) && !radio.settings().isOn(Setting.MEDICAL_NEUTRAL);
        boolean routineOnDistressChannel = call.is(Field.CATEGORY, ROUTINE, ACS)
                && call.concernsTraffic()
                && call.working().filter(Tuner::isForDistress).isPresent();
        return Repertoire.allows(radio.description(), outgoing)
                && (radio.legacy() || !(hidden || routineOnDistressChannel));
    }

    private boolean[] testBits(String name) {
        Refusal.unless(List.of("y", "b", "dots").contains(name), "the test signals are y, b and dots");
        boolean[] bits = new boolean[TEST_SIGNAL_S * radio.description().band().baud()];
        boolean dots = name.equals("dots");
        boolean steadyY = name.equals("y");
        for (int i = 0; i < bits.length; i++) {
            bits[i] = dots ? i % 2 == 0 : steadyY;
        }
        return bits;
    }
}
