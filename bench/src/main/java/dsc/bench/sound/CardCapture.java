package dsc.bench.sound;

import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.SampleClock;
import dsc.bench.io.Threads;
import dsc.bench.link.RadioLink;
import dsc.bench.sound.SoundSettings.Channel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.sound.sampled.TargetDataLine;
import org.jspecify.annotations.Nullable;

/** A card's input as a queue of ticks. A thread of its own empties the card, whatever the reader is busy with. */
public final class CardCapture implements AutoCloseable {
    static final double STALL_S = 5;

    private static final int POLL_MS = 3;
    private static final int MOST_WAITING_S = 60;
    private static final double CONFIRMING_S = 15;

    private final TargetDataLine line;
    private final Channel channel;
    private final int samplesPerTick;
    private final SampleClock clock;
    private final BlockingQueue<Tick> ticks = new LinkedBlockingQueue<>(MOST_WAITING_S * RadioLink.TICKS_PER_SECOND);
    private final AtomicReference<@Nullable Glitch> glitch = new AtomicReference<>();
    private final Thread thread;
    private volatile boolean closed;
    private @Nullable BenchException stalled;

    /** Ten milliseconds of input, and when it ended on the wall clock. */
    @SuppressWarnings("ArrayRecordComponent") // Samples are too many to box or copy.
    public record Tick(short[] samples, double timeS) {}

    public CardCapture(String name, Channel channel, int rate) {
        this.line = SoundCards.input(name, channel, rate);
        this.channel = channel;
        this.samplesPerTick = rate / RadioLink.TICKS_PER_SECOND;
        this.clock = new SampleClock(rate);
        this.thread = Threads.start("sound in", this::run);
    }

    /** Waits for the next tick. A loss is thrown once, as a {@link Glitch}. */
    public Tick next() {
        throwFaults();
        try {
            Tick tick = ticks.poll((long) STALL_S, TimeUnit.SECONDS);
            // One more wait, in case it was this whole process that was held up.
            tick = tick == null ? ticks.poll(1, TimeUnit.SECONDS) : tick;
            if (tick == null) {
                throw stall();
            }
            return tick;
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
    }

    /** Drops what is waiting, and any loss within it. */
    public void forget() {
        awaitAccount();
        ticks.clear();
        glitch.set(null);
    }

    /** Throws unless every sample up to now has arrived. */
    public void confirm() {
        awaitAccount();
        throwFaults();
    }

    @Override
    public void close() {
        closed = true;
        Threads.join(thread, 1);
        SoundCards.shut(line);
    }

    private void awaitAccount() {
        double askedS = Threads.now();
        if (stalled != null || !Threads.until(() -> clock.inStepAtS() >= askedS, CONFIRMING_S)) {
            throw stall();
        }
    }

    private void throwFaults() {
        BenchException found = stalled != null ? stalled : glitch.getAndSet(null);
        if (found != null) {
            throw found;
        }
    }

    private BenchException stall() {
        stalled = stalled("input gives");
        return stalled;
    }

    static BenchException stalled(String side) {
        return new BenchException(
                "the sound card has stalled: its " + side + " no samples; was it unplugged or suspended?");
    }

    private void run() {
        short[] tick = new short[samplesPerTick];
        int filled = 0;
        long total = 0;
        while (!closed) {
            short[] samples = read();
            double lostS = samples.length == 0 ? 0 : clock.read(samples.length, Threads.now());
            if (lostS > 0) {
                glitch.set(new Glitch("the sound card dropped samples: about " + Math.round(lostS * 1000)
                        + " ms of its input are missing; close other programs, or try another USB socket"));
            }
            for (short sample : samples) {
                tick[filled++] = sample;
                total++;
                if (filled == samplesPerTick) {
                    if (!ticks.offer(new Tick(tick, clock.timeOf(total)))) {
                        glitch.set(
                                new Glitch("samples were dropped: the computer fell a minute behind the sound card"));
                    }
                    tick = new short[samplesPerTick];
                    filled = 0;
                }
            }
            Threads.sleep(POLL_MS);
        }
    }

    /** All the samples that have come since the last call, without waiting for more. */
    private short[] read() {
        int frameBytes = line.getFormat().getFrameSize();
        byte[] bytes = new byte[line.available() / frameBytes * frameBytes];
        short[] samples = new short[bytes.length == 0 ? 0 : line.read(bytes, 0, bytes.length) / frameBytes];
        ByteBuffer frames = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < samples.length; i++) {
            short left = frames.getShort(i * frameBytes);
            short right = frames.getShort((i + 1) * frameBytes - Short.BYTES);
            samples[i] =
                    channel == Channel.BOTH ? (short) ((left + right) / 2) : channel == Channel.LEFT ? left : right;
        }
        return samples;
    }
}
