package dsc.bench.sdr.driver;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.SampleClock;
import dsc.bench.io.Threads;
import dsc.bench.link.RadioLink;
import dsc.modem.iq.Downconverter;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Empties the device's receiver, brings the channel down to ticks, and accounts for every sample. */
final class ChannelReceiver {
    private static final double STALL_S = 5;
    /** After a retune the synthesiser settles, and the device's buffers still hold the old frequency. */
    private static final double SETTLING_S = 0.03;
    /** Each retune takes the other distance from the centre, so that stale samples fall outside the channel. */
    private static final double OTHER_OFFSET = 0.75;

    private static final double STEADY_WITHIN_S = 0.02;
    private static final double STEADY_FOR_S = 1;

    private final SoapyStream stream;
    private final SdrSettings settings;
    private final Consumer<DriverMessage> harness;
    private final Consumer<Glitch> lost;
    private final int rate;
    private final Downconverter down;
    private final float[] tick;
    private final AtomicReference<@Nullable List<Long>> wanted = new AtomicReference<>();
    private FrequencyScanner scanner;
    private SampleClock clock;
    private int filled;
    private int retunes;
    private double deafUntilS;
    /** Of the device, since the stream began, and since it was last started. */
    private long samples;

    private long sinceStart;
    private boolean counted = true;
    private double lastReadS = Double.POSITIVE_INFINITY;
    private double startedAtS;
    private long ticks;
    private volatile double originS = Double.NaN;
    private volatile OptionalLong originNs = OptionalLong.empty();
    private double steadyOriginS = Double.NaN;
    private double steadySinceS;
    private volatile boolean settled;
    private volatile boolean pauseAsked;
    private volatile boolean paused;

    /** @param lost is told of samples that are missing */
    ChannelReceiver(
            SoapyStream stream,
            SdrSettings settings,
            long hertz,
            Consumer<DriverMessage> harness,
            Consumer<Glitch> lost) {
        this.stream = stream;
        this.settings = settings;
        this.harness = harness;
        this.lost = lost;
        Band band = FrequencyPlan.bandOf(hertz);
        rate = DriverMessage.channelRate(band);
        down = DriverMessage.channelFilter(band, stream.rate());
        if (band == Band.VHF && stream.rate() < 4 * 18_500) {
            throw new BenchException(
                    "a VHF channel does not fit beside the centre at this rate; raise sdr.sample_rate to 96000 or more");
        }
        tick = new float[2 * rate / RadioLink.TICKS_PER_SECOND];
        scanner = new FrequencyScanner(List.of(hertz));
        clock = new SampleClock(stream.rate());
        retune();
    }

    int rate() {
        return rate;
    }

    void tune(List<Long> hertz) {
        wanted.set(hertz);
    }

    /** The sample of the channel that is being received now; NaN until the stream has settled. */
    double now() {
        return settled ? (Threads.now() - originS) * rate : Double.NaN;
    }

    /** The device's time of a sample of the channel, if its samples bear times. */
    OptionalLong timeNs(long sample) {
        return originNs.stream()
                .map(origin -> origin + Math.round(sample * 1e9 / rate))
                .findAny();
    }

    /** Switches the receiver of a half-duplex device off or on, and waits until it is. Ticks go on by the wall clock. */
    void pause(boolean off) {
        pauseAsked = off;
        if (!Threads.until(() -> paused == off, STALL_S)) {
            throw new BenchException("the SDR does not change between receiving and transmitting; was it unplugged?");
        }
    }

    void run(BooleanSupplier closed) {
        start();
        double heardAtS = Threads.now();
        int idle = 0;
        while (!closed.getAsBoolean()) {
            if (pauseAsked) {
                sitOut(closed);
                heardAtS = Threads.now();
            }
            List<Long> asked = wanted.getAndSet(null);
            if (asked != null) {
                scanner = new FrequencyScanner(asked);
                retune();
            }
            if (receive()) {
                heardAtS = Threads.now();
                idle = 0;
            } else if (++idle > 2 && Threads.now() - heardAtS > STALL_S) {
                // Several reads, in case it was this whole process that was held up.
                throw new BenchException("the SDR has stalled: it gives no samples; check its cable or its connection");
            }
        }
    }

    private void start() {
        startedAtS = Threads.now();
        stream.activate();
        clock = new SampleClock(stream.rate());
        sinceStart = 0;
        counted = true;
        originNs = OptionalLong.empty();
    }

    private boolean receive() {
        double askedS = Threads.now();
        float[] iq;
        try {
            iq = stream.read();
        } catch (Glitch e) {
            lost.accept(e);
            return false;
        }
        if (iq.length == 0) {
            checkCount(askedS);
            return false;
        }
        counted = false;
        double nowS = Threads.now();
        stream.readAtNs().ifPresent(this::checkTime);
        samples += iq.length / 2;
        sinceStart += iq.length / 2;
        clock.readSome(iq.length / 2, nowS);
        originS = clock.timeOf(sinceStart) - (double) samples / stream.rate();

        if ((double) sinceStart / stream.rate() > 1 + 1.01 * (nowS - startedAtS)) {
            throw new BenchException(
                    "the SDR ignored a setting: it runs faster than its stated rate; choose another sdr.sample_rate");
        }
        settle(nowS);
        pass(down.accept(iq), settled && clock.inStepAtS() >= lastReadS);
        lastReadS = nowS;
        return true;
    }

    /** A reader that starts behind takes the samples for younger than they are, until it has caught up. */
    private void settle(double nowS) {
        if (!(Math.abs(originS - steadyOriginS) < STEADY_WITHIN_S)) {
            steadyOriginS = originS;
            steadySinceS = nowS;
        }
        settled = settled || (nowS - steadySinceS > STEADY_FOR_S && clock.inStepAtS() >= nowS);
    }

    /** Only with the device emptied is a lag its own, and not that of a busy computer. */
    private void checkCount(double emptyAtS) {
        double lostS = counted ? 0 : clock.read(0, emptyAtS);
        counted = true;
        if (lostS > 0) {
            lost.accept(missing(lostS));
        }
    }

    /** A step in the device's times counts a loss to the sample. Some modules only count what they were given. */
    private void checkTime(long timeNs) {
        long origin = timeNs - Math.round((double) samples * 1e9 / stream.rate());
        double stepS = (double) (origin - originNs.orElse(origin)) / 1e9;
        originNs = OptionalLong.of(origin);
        if (Math.abs(stepS) > 2 / stream.rate() + 1e-6) {
            lost.accept(missing(stepS));
        }
    }

    private static Glitch missing(double seconds) {
        return new Glitch("the SDR dropped samples: about " + Math.max(1, Math.round(Math.abs(seconds) * 1000))
                + " ms are missing, or it runs below its stated rate; close other programs, or lower sdr.sample_rate");
    }

    private void sitOut(BooleanSupplier closed) {
        stream.deactivate();
        deafUntilS = Double.POSITIVE_INFINITY;
        paused = true;
        while (pauseAsked && !closed.getAsBoolean()) {
            Threads.sleep(5);
            keepTime();
        }
        retune();
        start();
        keepTime();
        paused = false;
    }

    private void keepTime() {
        int count = (int) Math.max(0, (Threads.now() - originS) * stream.rate() - (double) samples);
        samples += count;
        pass(down.accept(new float[2 * count]), false);
    }

    private void retune() {
        down.tune(stream.tune(scanner.hertz(), settings.offCentreHz() * (retunes++ % 2 == 0 ? 1 : OTHER_OFFSET)));
        deafUntilS = Threads.now() + SETTLING_S;
    }

    private void pass(float[] iq, boolean whole) {
        for (int at = 0; at < iq.length; ) {
            int count = Math.min(iq.length - at, tick.length - filled);
            System.arraycopy(iq, at, tick, filled, count);
            at += count;
            filled = (filled + count) % tick.length;
            if (filled == 0) {
                endTick(whole);
            }
        }
    }

    private void endTick(boolean whole) {
        double startS = originS + (double) ticks / RadioLink.TICKS_PER_SECOND;
        boolean heard = startS > deafUntilS;
        DriverMessage.Received received = new DriverMessage.Received(
                ticks++,
                heard ? scanner.hertz() : 0,
                heard ? tick : new float[tick.length],
                Threads.now() - startS - 1.0 / RadioLink.TICKS_PER_SECOND,
                whole);
        harness.accept(received);
        try {
            if (!paused && scanner.movesOn(heard, received.power() > settings.gatePower())) {
                retune();
            }
        } catch (Glitch e) {
            harness.accept(new DriverMessage.Trouble(String.valueOf(e.getMessage()), true));
        }
    }
}
