package dsc.bench.sdr;

import dsc.bench.io.Glitch;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.modem.iq.Receiver;
import dsc.protocol.Band;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the radio's bursts in the channel, and gives their audio. It looks ahead, so that a burst begins on the very
 * sample at which its carrier comes up: before that one the audio is zero.
 */
final class BurstDemodulator {
    private static final int LOOK_AHEAD_TICKS = 2;
    /** Covers what the receivers' filters hold back. */
    private static final int FILTER_TICKS = 3;

    static final int DELAY_TICKS = LOOK_AHEAD_TICKS + FILTER_TICKS;

    /** Audio at about -12 dBFS, whatever the signal's strength. */
    private static final double VHF_AMPLITUDE = 0.55;

    private static final double HF_AMPLITUDE = 0.25;
    /** The fourth moment of a steady envelope is 1, and that of noise is 2. */
    private static final double NOISY = 1.5;

    private static final int MOST_NOISY_TICKS = 3 * RadioLink.TICKS_PER_SECOND;
    /** A burst this close to the gate breaks up; 6 dB. */
    private static final double LEAST_MARGIN = 4;

    private static final int STEADY_TICKS = 30;

    private final Band band;
    private final int perTick;
    private final List<Heard> ahead = new ArrayList<>();
    private final Queue<Optional<Pending>> pending = new ArrayDeque<>();
    private @Nullable Burst burst;
    private int noisy;
    private double radioPower = Double.NaN;

    private record Heard(DriverMessage.Received tick, double power, double gate) {
        boolean loud() {
            return power > gate;
        }
    }

    /** @param onset the first sample of the tick that belongs to the burst; -1 after its first tick */
    private record Pending(Burst burst, DriverMessage.Received tick, int onset) {}

    BurstDemodulator(Band band) {
        this.band = band;
        perTick = DriverMessage.channelRate(band) / RadioLink.TICKS_PER_SECOND;
    }

    /** The mean square of the radio's last burst; NaN before the first. */
    double radioPower() {
        return radioPower;
    }

    /**
     * Takes the newest tick, and gives the one that is {@link #DELAY_TICKS} older; null if that is silence.
     *
     * @param gate the mean square up to which this tick is silence
     * @throws Glitch if the gate cannot tell the radio from the noise
     */
    @Nullable
    AirSignal accept(DriverMessage.Received tick, double gate, boolean wantIq) {
        ahead.add(new Heard(tick, tick.power(), gate));
        if (ahead.size() > LOOK_AHEAD_TICKS) {
            pending.add(sort(wantIq));
            ahead.remove(0);
        }
        AirSignal signal = pending.size() > FILTER_TICKS
                ? pending.remove().map(one -> one.burst().signal(one)).orElse(null)
                : null;
        checkNoise(ahead.get(ahead.size() - 1));
        return signal;
    }

    private Optional<Pending> sort(boolean wantIq) {
        Heard now = ahead.get(0);
        Burst open = burst;
        if (open != null
                && (now.tick().hertz() != open.hertz
                        || !(now.loud() || ahead.get(1).loud()))) {
            open.end();
            open = null;
        }
        int onset = -1;
        if (open == null
                && now.tick().hertz() != 0
                && ahead.get(1).loud()
                && ahead.get(2).loud()) {
            onset = onset(now.tick().iq(), ahead.get(2).power());
            open = onset < perTick ? new Burst(now.tick().hertz(), wantIq) : null;
        }
        burst = open;
        if (open == null) {
            return Optional.empty();
        }
        open.take(
                now,
                Math.max(
                        now.power(), Math.max(ahead.get(1).power(), ahead.get(2).power())));
        return Optional.of(new Pending(open, now.tick(), onset));
    }

    /** Where the amplitude passes half of what it comes to, which no filter moves. */
    private int onset(float[] iq, double power) {
        int n = 0;
        while (n < perTick && iq[2 * n] * iq[2 * n] + iq[2 * n + 1] * iq[2 * n + 1] < power / 4) {
            n++;
        }
        return n;
    }

    private void checkNoise(Heard newest) {
        float[] iq = newest.tick().iq();
        double fourth = 0;
        for (int n = 0; newest.loud() && n < iq.length; n += 2) {
            double square = iq[n] * iq[n] + iq[n + 1] * iq[n + 1];
            fourth += square * square / perTick;
        }
        noisy = fourth > NOISY * newest.power() * newest.power() ? noisy + 1 : Math.max(0, noisy - 1);
        Burst open = burst;
        if (noisy > MOST_NOISY_TICKS) {
            noisy = 0;
            throw new Glitch("the SDR hears noise above the gate; lower sdr.rx_gain_db, or raise sdr.gate_dbfs");
        }
        if (open != null && open.ticks == STEADY_TICKS) {
            radioPower = open.peakPower;
            if (open.peakPower < LEAST_MARGIN * open.leastGate) {
                throw new Glitch(
                        "the radio's signal is too close to the gate; raise sdr.rx_gain_db, or lower sdr.gate_dbfs");
            }
        }
    }

    /** Each burst has a receiver of its own, so that none colours the next. */
    private final class Burst {
        private final long hertz;
        private final boolean withIq;
        private final Receiver receiver = Receiver.of(band, DriverMessage.channelRate(band), 0);
        private final FloatBuffer audio = FloatBuffer.allocate(2 * (FILTER_TICKS + 1) * perTick);
        private double peakPower;
        private double leastGate = Double.POSITIVE_INFINITY;
        private int ticks;

        Burst(long hertz, boolean withIq) {
            this.hertz = hertz;
            this.withIq = withIq;
        }

        void take(Heard heard, double comingPower) {
            ticks++;
            peakPower = Math.max(peakPower, comingPower);
            leastGate = Math.min(leastGate, heard.gate());
            float gain = (float) ((band == Band.VHF ? VHF_AMPLITUDE : HF_AMPLITUDE) / Math.sqrt(peakPower));
            float[] iq = heard.tick().iq().clone();
            for (int n = 0; n < iq.length; n++) {
                iq[n] *= gain;
            }
            audio.put(receiver.accept(iq));
        }

        void end() {
            audio.put(receiver.finish(new float[0]));
        }

        AirSignal signal(Pending one) {
            float[] samples = new float[perTick];
            audio.flip().get(samples, 0, Math.min(perTick, audio.remaining())).compact();
            short[] pcm = Pcm.of(samples);
            if (one.onset() >= 0) {
                Arrays.fill(pcm, 0, one.onset(), (short) 0);
                pcm[one.onset()] |= 1;
            }
            return new AirSignal(hertz, pcm, withIq ? Pcm.of(one.tick().iq()) : null);
        }
    }
}
