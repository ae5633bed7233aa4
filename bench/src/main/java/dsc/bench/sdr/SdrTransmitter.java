package dsc.bench.sdr;

import dsc.bench.link.AirSignal;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.bench.sdr.driver.SdrSettings;
import dsc.protocol.Band;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The harness's side of transmitting: it gives each tick its place in the stream, and remembers what is on the air. */
final class SdrTransmitter {
    /** The bench's own signal may be this much louder on another frequency, or with noise added; 10 dB. */
    private static final double ECHO_MARGIN = 10;
    /** The channel filter rings for a moment on either side of a burst. */
    private static final int RINGING_TICKS = 2;

    private final DriverProcess driver;
    private final Band band;
    private final int perTick;
    private final int leadTicks;
    private final double usualAmplitude;
    private final @Nullable SdrLevels levels;
    private final Deque<OwnTick> own = new ArrayDeque<>();
    private BurstModulator.Carrier wanted;
    private BurstModulator.Carrier unwanted = BurstModulator.Carrier.NONE;
    private @Nullable OwnEcho echo;
    private @Nullable BurstModulator burst;
    private long hertz;
    private long unwantedHz;
    private long place;
    private boolean first;
    private long endTick;

    private record OwnTick(long tick, double power) {}

    SdrTransmitter(DriverProcess driver, Band band, SdrSettings settings, @Nullable SdrLevels levels) {
        this.driver = driver;
        this.band = band;
        this.levels = levels;
        perTick = DriverMessage.channelRate(band) / RadioLink.TICKS_PER_SECOND;
        leadTicks = (int) Math.round(settings.bufferS() * RadioLink.TICKS_PER_SECOND);
        usualAmplitude = Math.pow(10, settings.levelDbfs() / 20);
        wanted = new BurstModulator.Carrier(usualAmplitude, 0);
    }

    /** The tick of the stream by which all that was given has gone out. */
    long endTick() {
        return endTick;
    }

    void level(long assignedHz, @Nullable RfLevel level) {
        end();
        wanted = new BurstModulator.Carrier(usualAmplitude, 0);
        unwanted = BurstModulator.Carrier.NONE;
        if (level == null || levels == null) {
            return;
        }
        wanted = new BurstModulator.Carrier(levels.amplitude(assignedHz, level.dbuv()), level.offsetHz());
        RfLevel.Unwanted other = level.unwanted();
        if (other != null) {
            unwanted = new BurstModulator.Carrier(levels.amplitude(assignedHz, other.dbuv()), other.offsetHz());
            unwantedHz = assignedHz;
        }
    }

    /** Takes what the bench sends in a tick of the stream. It goes out exactly one buffer later. */
    void tick(long tick, @Nullable AirSignal signal) {
        long onHz = signal != null ? signal.frequencyHz() : unwanted.amplitude() > 0 ? unwantedHz : 0;
        if (onHz != hertz) {
            end();
        }
        if (onHz == 0) {
            return;
        }
        BurstModulator open = burst;
        if (open == null) {
            open = new BurstModulator(band, wanted, unwanted);
            burst = open;
            hertz = onHz;
            place = (tick + leadTicks) * perTick - (echo == null ? 0 : echo.lateSamples());
            first = true;
        }
        send(open.accept(signal == null ? null : signal.audio()), false);
        endTick = tick + leadTicks + 1;
        if (echo != null) {
            double amplitude = (signal == null ? 0 : wanted.amplitude()) + unwanted.amplitude();
            own.add(new OwnTick(tick + leadTicks, ECHO_MARGIN * echo.gain() * amplitude * amplitude));
        }
    }

    void end() {
        if (burst != null) {
            send(burst.finish(), true);
            burst = null;
            hertz = 0;
        }
    }

    /** The most power that a received tick can owe to the bench itself. Ticks must be asked for in order. */
    double ownPower(long tick) {
        while (!own.isEmpty() && own.peek().tick() < tick - RINGING_TICKS) {
            own.remove();
        }
        return own.stream()
                .takeWhile(one -> one.tick() <= tick + RINGING_TICKS)
                .mapToDouble(OwnTick::power)
                .max()
                .orElse(0);
    }

    /** The same for a signal at the usual level. */
    double usualOwnPower() {
        return echo == null ? 0 : ECHO_MARGIN * echo.gain() * usualAmplitude * usualAmplitude;
    }

    /** Sends a short carrier and listens for it. It uses up the stream meanwhile. */
    Optional<OwnEcho> probe(long assignedHz) {
        driver.forget();
        long at = driver.next().received().tick() + leadTicks;
        float[] iq = new float[2 * OwnEcho.CARRIER_TICKS * perTick];
        for (int n = 0; n < iq.length; n += 2) {
            iq[n] = (float) usualAmplitude;
        }
        driver.write(new DriverMessage.Send(at * perTick, assignedHz, iq, true, true));
        List<DriverMessage.Received> ticks = new ArrayList<>();
        while (ticks.size() < OwnEcho.EARLY_TICKS + OwnEcho.CARRIER_TICKS + OwnEcho.LATE_TICKS) {
            DriverMessage.Received tick = driver.next().received();
            if (tick.tick() >= at - OwnEcho.EARLY_TICKS) {
                ticks.add(tick);
            }
        }
        return OwnEcho.find(ticks, usualAmplitude * usualAmplitude);
    }

    /** From now on, bursts are sent early by as much as this one was late. */
    void allowFor(OwnEcho found) {
        echo = found;
    }

    private void send(float[] iq, boolean last) {
        driver.write(new DriverMessage.Send(place, hertz, iq, first, last));
        place += iq.length / 2;
        first = false;
    }
}
