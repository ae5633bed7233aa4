package dsc.bench.sound;

import dsc.bench.io.Threads;
import dsc.bench.link.RadioLink;

/** The queue of a card's output, and whether it is moving. */
final class PlaybackQueue {
    private static final int POLL_MS = 4;
    /** After running dry, PulseAudio can wait for ever for a full buffer. Opening it again sets it going. */
    private static final double STUCK_S = 1.5;

    private final CardOutput output;
    private final int rate;
    private final int samplesPerTick;
    private final int target;
    private final Runnable whenLost;
    private long written;
    private long played;
    private double movedAtS = Threads.now();
    private double restartedAtS = Double.NEGATIVE_INFINITY;
    private volatile double watchedAtS = Threads.now();

    /** @param whenLost is told when what was queued has been thrown away */
    PlaybackQueue(CardOutput output, SoundSettings settings, Runnable whenLost) {
        this.output = output;
        this.rate = settings.sampleRate();
        this.samplesPerTick = rate / RadioLink.TICKS_PER_SECOND;
        this.target = Math.min((int) (settings.bufferS() * rate), output.capacity() - samplesPerTick);
        this.whenLost = whenLost;
    }

    double queuedS() {
        return (double) output.queued() / rate;
    }

    /** Tops the queue up with silence, and tells how many ticks that took. A card started on less runs dry at once. */
    int fill() {
        int ticks = Math.max(0, (target - output.queued()) / samplesPerTick);
        if (ticks > 0) {
            put(new short[ticks * samplesPerTick]);
        }
        return ticks;
    }

    /** Adds one tick, when there is room for it. */
    void write(short[] tick) {
        while (output.capacity() - output.queued() < tick.length) {
            pause();
        }
        put(tick);
    }

    /** Waits a moment, and throws if the card has stalled. */
    void pause() {
        Threads.sleep(POLL_MS);
        double nowS = Threads.now();
        int queued = output.queued();
        if (queued == 0 || written - queued > played) {
            movedAtS = nowS;
        }
        played = written - queued;
        watchedAtS = nowS;
        if (nowS - movedAtS > CardCapture.STALL_S) {
            throw CardCapture.stalled("output takes");
        }
        if (nowS - Math.max(movedAtS, restartedAtS) > STUCK_S) {
            output.restart();
            written = 0;
            played = 0;
            fill();
            restartedAtS = Threads.now();
            whenLost.run();
        }
    }

    /** Whether the thread that plays is itself stuck in the driver. Any thread may ask. */
    boolean hangs() {
        return Threads.now() - watchedAtS > 6 * CardCapture.STALL_S;
    }

    private void put(short[] samples) {
        output.write(samples);
        written += samples.length;
    }
}
