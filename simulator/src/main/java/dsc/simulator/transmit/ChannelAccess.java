package dsc.simulator.transmit;

import static dsc.simulator.call.Codes.IN_DISTRESS;
import static dsc.simulator.call.Codes.ROUTINE;
import static dsc.simulator.call.Codes.SAFETY;
import static dsc.simulator.call.Codes.TESTING;
import static dsc.simulator.call.Codes.URGENT;

import dsc.bench.link.AirSignal;
import dsc.bench.link.RadioLink;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One burst's wait for a free channel (M.493-16 A4 §3.1.8). */
public final class ChannelAccess {
    /** Whether a signal on the call's frequency makes the channel busy. */
    public static final Decision<AirSignal, Boolean> BUSY =
            new Decision<>((radio, signal) -> radio.vhf() || hasDscTones(signal.audio()));

    /** After how long a call goes out though the channel is busy. */
    public static final Decision<Message, Double> PATIENCE_S = new Decision<>(
            (radio, call) -> call.kind() != Kind.ALERT ? Double.POSITIVE_INFINITY : radio.vhf() ? 1.0 : 10.0);

    /** For how long the channel must have been free. */
    public static final Decision<Message, Integer> WAIT_MS = new Decision<>(ChannelAccess::waitMs);

    /** Whether a signal that comes up during the wait makes it start again. */
    public static final DesignValue<Boolean> LOOKS_AGAIN = new DesignValue<>(true);

    /** Whether traffic on another frequency counts. */
    public static final DesignValue<Boolean> HEEDS_OTHER_BANDS = new DesignValue<>(false);

    private static final int TICK_MS = 1000 / RadioLink.TICKS_PER_SECOND;

    private final Radio radio;
    private final CallBurst burst;
    private final long since;
    private int waitMs;
    private int freeMs;

    ChannelAccess(Radio radio, CallBurst burst) {
        this.radio = radio;
        this.burst = burst;
        since = radio.clock().now();
        waitMs = WAIT_MS.decide(radio, burst.first());
    }

    /** Waits one tick. If the burst starts in it, tells how many seconds into the tick. */
    OptionalDouble tick(@Nullable AirSignal heard) {
        if (radio.clock().secondsSince(since) >= PATIENCE_S.decide(radio, burst.first())) {
            return OptionalDouble.of(0);
        }
        if (heard != null && (freeMs == 0 || LOOKS_AGAIN.of(radio)) && onChannel(heard) && BUSY.decide(radio, heard)) {
            if (freeMs > 0) {
                freeMs = 0;
                waitMs = WAIT_MS.decide(radio, burst.first());
            }
            return OptionalDouble.empty();
        }
        int leftMs = Math.max(0, waitMs - freeMs);
        freeMs += TICK_MS;
        return leftMs < TICK_MS ? OptionalDouble.of(leftMs / 1000.0) : OptionalDouble.empty();
    }

    private boolean onChannel(AirSignal heard) {
        return heard.frequencyHz() == AirSignal.UNKNOWN_FREQUENCY
                || heard.frequencyHz() == burst.hertz()
                || HEEDS_OTHER_BANDS.of(radio);
    }

    /** The fixed part of a call's wait. */
    public static int fixedMs(Radio radio, Message call) {
        if (call.kind() == Kind.ALERT) {
            return 0;
        }
        int units =
                switch (call.is(Field.TC1, TESTING) ? ROUTINE : call.category()) {
                    case IN_DISTRESS -> 1;
                    case URGENT -> 2;
                    case SAFETY -> 3;
                    default -> 4;
                };
        return units * unitMs(radio);
    }

    // The random part keeps a tick clear of both of its limits, since the channel is sensed by the tick.
    private static int waitMs(Radio radio, Message call) {
        int fixedMs = fixedMs(radio, call);
        return fixedMs == 0 ? 0 : fixedMs + radio.random().nextInt(TICK_MS + 1, unitMs(radio) - TICK_MS);
    }

    private static int unitMs(Radio radio) {
        return radio.vhf() ? 50 : 100;
    }

    /** Whether most of a tick's energy lies from 1500 to 1900 Hz. A tick's spectrum has a line every 100 Hz. */
    private static boolean hasDscTones(short[] audio) {
        double total = 0;
        for (short sample : audio) {
            total += (double) sample * sample;
        }
        double inBand = 0;
        for (int line = 15; line <= 19; line++) {
            double coefficient = 2 * Math.cos(2 * Math.PI * line / audio.length);
            double last = 0;
            double before = 0;
            for (short sample : audio) {
                double now = sample + coefficient * last - before;
                before = last;
                last = now;
            }
            inBand += 2 * (last * last + before * before - coefficient * last * before) / audio.length;
        }
        return inBand > 0.6 * total;
    }
}
