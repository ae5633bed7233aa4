package dsc.simulator.transmit;

import static dsc.simulator.call.Codes.ACS;
import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.MEDICAL;
import static dsc.simulator.call.Codes.NEUTRAL;
import static dsc.simulator.call.Codes.ROUTINE;

import dsc.bench.control.Setting;
import dsc.bench.link.AirSignal;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.call.OutgoingCall;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.Refusal;
import dsc.simulator.state.Settings;
import dsc.simulator.state.TrafficTuner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Sends bursts one after another, each when it gets the channel. */
public final class CallTransmitter {
    /** Whether the radio has an identity to send with (M.493-16 A1 §12.4). */
    public static final Decision<Message, Boolean> IDENTIFIED =
            new Decision<>((radio, call) -> Settings.of(radio).mmsi().isPresent());

    /** Whether a call is one that this radio may send as it is set up. */
    public static final Decision<OutgoingCall, Boolean> MAY_SEND = new Decision<>(CallTransmitter::allowed);

    /** The frequency that a burst really goes out on. */
    public static final Decision<CallBurst, Long> FREQUENCY = new Decision<>((radio, burst) -> burst.hertz());

    /** How long the radio takes over a call before it looks at the channel. */
    public static final Decision<Message, Double> DELAY_S = new Decision<>((radio, call) -> 0.0);

    /** How long it takes to move to another band between two bursts. */
    public static final DesignValue<Double> BAND_CHANGE_S = new DesignValue<>(0.0);

    private static final double PAUSE_S = 0.1;

    /** A whole number of cycles of either tone, so that the signal can go round without a break. */
    private static final int TEST_SIGNAL_S = 30;

    private final Radio radio;
    private final Deque<Job> queue = new ArrayDeque<>();
    private @Nullable ChannelAccess access;
    private @Nullable Waveform onAir;
    private @Nullable Waveform testSignal;
    /** Whose burst is on the air; null while it is the antenna tuner's. */
    private @Nullable Job sending;

    private double startDelayS;
    private long endedAt = Integer.MIN_VALUE;
    private long lastHz;

    private record Job(CallBurst burst, @Nullable Object owner, long queuedAt, Runnable onStart, Runnable onEnd) {}

    private CallTransmitter(Radio radio) {
        this.radio = radio;
    }

    public static CallTransmitter of(Radio radio) {
        return radio.part(CallTransmitter.class, CallTransmitter::new);
    }

    /** Whether a call is free of errors, and the radio may send it. */
    public boolean maySend(OutgoingCall outgoing) {
        return !outgoing.call().symbols().contains(DAMAGED)
                && IDENTIFIED.decide(radio, outgoing.call())
                && MAY_SEND.decide(radio, outgoing);
    }

    /** Queues a call that nothing will take back. */
    public void send(OutgoingCall outgoing) {
        send(new CallBurst(outgoing), null, () -> {}, () -> {});
    }

    public void send(CallBurst burst, @Nullable Object owner, Runnable onStart, Runnable afterwards) {
        stopTestSignal();
        queue.add(new Job(burst, owner, radio.clock().now(), onStart, afterwards));
    }

    /** Drops a procedure's bursts that have not begun. One that is on the air is finished. */
    public void withdraw(Object owner) {
        if (!queue.isEmpty() && owner.equals(queue.getFirst().owner())) {
            access = null;
        }
        queue.removeIf(job -> owner.equals(job.owner()));
    }

    public void withdrawAll() {
        queue.clear();
        access = null;
    }

    /** Stops in the middle of whatever is on the air. */
    public void cutOff() {
        onAir = null;
    }

    /** Finishes the call that is on the air, and leaves out those that would follow it in its burst. */
    public void stopAfterCall() {
        for (int count = 1;
                onAir != null
                        && sending != null
                        && count < sending.burst().calls().size();
                count++) {
            CallBurst fewer = new CallBurst(
                    sending.burst().calls().subList(0, count), sending.burst().hertz());
            Waveform shorter = Waveform.of(radio, fewer, FREQUENCY.decide(radio, fewer), startDelayS);
            if (shorter.takesOverFrom(onAir)) {
                onAir = shorter;
                return;
            }
        }
    }

    public boolean keyed() {
        return onAir != null;
    }

    public void startTestSignal(String name) {
        testSignal = Waveform.ofTestSignal(
                radio,
                testBits(name),
                TrafficTuner.of(radio).distressFrequencies().get(0));
    }

    public void stopTestSignal() {
        testSignal = null;
    }

    public boolean idle() {
        return onAir == null && testSignal == null && queue.isEmpty();
    }

    public @Nullable AirSignal tick(@Nullable AirSignal heard, boolean wantIq) {
        if (onAir == null && !queue.isEmpty() && ready(queue.getFirst())) {
            contend(queue.getFirst().burst(), heard);
        }
        if (onAir != null) {
            AirSignal emission = onAir.nextTick(wantIq);
            if (onAir.ended()) {
                onAir = null;
                endedAt = radio.clock().now();
                if (sending != null) {
                    sending.onEnd().run();
                }
            }
            return emission;
        }
        if (testSignal != null && testSignal.ended()) {
            testSignal.rewind();
        }
        return testSignal == null ? null : testSignal.nextTick(wantIq);
    }

    private boolean ready(Job job) {
        double pauseS = PAUSE_S + (AntennaTuner.sameBand(lastHz, job.burst().hertz()) ? 0 : BAND_CHANGE_S.of(radio));
        return radio.clock().secondsSince(endedAt) >= pauseS
                && radio.clock().secondsSince(job.queuedAt())
                        >= DELAY_S.decide(radio, job.burst().first());
    }

    private void contend(CallBurst burst, @Nullable AirSignal heard) {
        if (access == null) {
            access = new ChannelAccess(radio, burst);
        }
        OptionalDouble free = access.tick(heard);
        AntennaTuner tuner = AntennaTuner.FITTED.of(radio).orElse(null);
        if (tuner == null || AntennaTuner.sameBand(lastHz, burst.hertz())) {
            free.ifPresent(this::key);
        } else if (free.isPresent() || !tuner.waitsForChannel() || burst.first().kind() == Kind.ALERT) {
            sending = null;
            lastHz = burst.hertz();
            onAir = Waveform.ofTuning(radio, tuner, lastHz);
        }
    }

    private void key(double delayS) {
        Job job = queue.removeFirst();
        access = null;
        sending = job;
        startDelayS = delayS;
        lastHz = job.burst().hertz();
        onAir = Waveform.of(radio, job.burst(), FREQUENCY.decide(radio, job.burst()), delayS);
        job.onStart().run();
    }

    private static boolean allowed(Radio radio, OutgoingCall outgoing) {
        Message call = outgoing.call();
        boolean hidden =
                call.is(Field.TC2, MEDICAL, NEUTRAL) && !Settings.of(radio).isOn(Setting.MEDICAL_NEUTRAL);
        boolean routineOnDistressChannel = call.is(Field.CATEGORY, ROUTINE, ACS)
                && call.concernsTraffic()
                && call.working().filter(TrafficTuner::isForDistress).isPresent();
        return radio.edition().allows(radio.description(), radio::has, outgoing)
                && !(radio.has(Practice.MISUSE_GUARDS) && (hidden || routineOnDistressChannel));
    }

    private boolean[] testBits(String name) {
        Refusal.unless(List.of("y", "b", "dots").contains(name), "the test signals are y, b and dots");
        boolean[] bits = new boolean[TEST_SIGNAL_S * radio.band().baud()];
        boolean dots = name.equals("dots");
        boolean steadyY = name.equals("y");
        for (int i = 0; i < bits.length; i++) {
            bits[i] = dots ? i % 2 == 0 : steadyY;
        }
        return bits;
    }
}
