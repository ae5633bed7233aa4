package dsc.bench.sound;

import dsc.bench.instrument.BenchTuner;
import dsc.bench.instrument.Ptt;
import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.Threads;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.link.RfLevel;
import dsc.bench.serial.Port;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Plays ticks as they come, on a thread of its own. Between bursts it keeps the card's buffer filled
 * with silence: that is the slack which keeps a burst whole when the harness is held up, and the
 * time that the transmitter has to come up. Serial bytes keep their order with the audio.
 */
public final class CardTransmitter implements AutoCloseable {
    /** A card takes its samples a period at a time, so with less than this queued it may run dry. */
    private static final double LEAST_QUEUED_S = 0.03;
    /** Gaps up to this long are kept to the sample; longer ones follow the wall clock. */
    private static final int LONGEST_EXACT_GAP_TICKS = 2 * RadioLink.TICKS_PER_SECOND;
    /** The peak of an ordinary call as the harness makes it. */
    private static final double NOMINAL_PEAK = 0.5;

    private sealed interface Item {}

    private record Signal(AirSignal emission, double tickS, long silentTicksBefore) implements Item {}

    private record End() implements Item {}

    private record Serial(Port port, String bytes) implements Item {}

    private record Listen(long frequencyHz) implements Item {}

    private final CardOutput output;
    private final PlaybackQueue playback;
    private final SoundSettings settings;
    private final Ptt ptt;
    private final BenchTuner tuner;
    private final BenchTuner receiver;
    private final boolean transceiver;
    private final double gain;
    private final Queue<Item> items = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Glitch> glitch = new AtomicReference<>();
    private final Thread thread;
    private volatile @Nullable BenchException fault;
    private volatile boolean closed;

    /** The caller's: how many silent ticks it has given since its last signal. The rest are the thread's. */
    private long silentTicks = LONGEST_EXACT_GAP_TICKS;

    private boolean inBurst;
    private double signalLeftS;
    private double audioEndsS = Double.NEGATIVE_INFINITY;
    private long silenceWritten = LONGEST_EXACT_GAP_TICKS;
    private long tunedHz = AirSignal.UNKNOWN_FREQUENCY;
    private long listeningHz = AirSignal.UNKNOWN_FREQUENCY;

    /** @param receiver the very same tuner for a transceiver, which goes back to listening after each burst */
    @SuppressWarnings("ReferenceEquality")
    public CardTransmitter(CardOutput output, SoundSettings settings, Ptt ptt, BenchTuner tuner, BenchTuner receiver) {
        this.receiver = receiver;
        this.transceiver = receiver == tuner;
        this.output = output;
        this.playback = new PlaybackQueue(output, settings, this::lost);
        this.settings = settings;
        this.ptt = ptt;
        this.tuner = tuner;
        this.gain = Math.pow(10, settings.levelDbfs() / 20) / NOMINAL_PEAK;
        this.thread = Threads.start("sound out", this::run);
    }

    /** One tick of signal, which belongs at a time on the wall clock. */
    void play(AirSignal emission, double tickS) {
        items.add(new Signal(emission, tickS, silentTicks));
        silentTicks = 0;
    }

    /** One tick of silence. */
    void rest() {
        if (silentTicks++ == 0) {
            items.add(new End());
        }
    }

    void level(@Nullable RfLevel level) {
        ptt.level(level);
    }

    void listen(long frequencyHz) {
        items.add(new Listen(frequencyHz));
    }

    /** Sends once the audio given so far has reached the radio; at once if it never will. */
    void send(Port port, String bytes) {
        if (fault == null) {
            items.add(new Serial(port, bytes));
        } else {
            port.send(bytes, Threads.now());
        }
    }

    /** Waits until all that was given has gone out, then throws if any of it went wrong. */
    void finish() {
        drain();
        check();
    }

    /** The same, but a glitch is past and spoils nothing that follows. */
    void forget() {
        drain();
        glitch.set(null);
        check();
    }

    void check() {
        if (fault == null && playback.hangs()) {
            fault = CardCapture.stalled("output takes");
        }
        BenchException found = fault != null ? fault : glitch.getAndSet(null);
        if (found != null) {
            throw found;
        }
        ptt.check();
    }

    static Glitch late(double seconds) {
        return new Glitch("the computer is too busy: the bench sent " + Math.round(seconds * 1000)
                + " ms late; close other programs, or raise sound.buffer_ms");
    }

    @Override
    public void close() {
        closed = true;
        ptt.close();
        Threads.join(thread, 1);
        output.close();
    }

    private void drain() {
        rest();
        Threads.until(
                () -> fault != null || (items.isEmpty() && !ptt.isPressed()), settings.timingS() + CardCapture.STALL_S);
    }

    private void run() {
        try {
            while (!closed) {
                Item item = items.peek();
                if (item == null) {
                    idle();
                    if (transceiver && !inBurst && !ptt.isPressed() && listeningHz != AirSignal.UNKNOWN_FREQUENCY) {
                        retune(listeningHz);
                    }
                } else {
                    carryOut(item);
                    items.remove();
                }
            }
        } catch (RuntimeException e) {
            fault = e instanceof BenchException known ? known : new BenchException("the sound output broke: " + e, e);
        } finally {
            ptt.release();
            // Among these may be the sentence that stops the radio's alert.
            items.stream().filter(Serial.class::isInstance).forEach(this::carryOut);
        }
    }

    private void carryOut(Item item) {
        if (item instanceof Signal signal) {
            if (!inBurst || signal.emission().frequencyHz() != tunedHz) {
                beginBurst(signal);
            }
            write(signal);
        } else if (item instanceof Serial serial) {
            serial.port().send(serial.bytes(), audioEndsS + settings.latencyS());
        } else if (item instanceof Listen listen) {
            listenOn(listen.frequencyHz());
        } else {
            inBurst = false;
        }
    }

    private void beginBurst(Signal first) {
        retune(first.emission().frequencyHz());
        ptt.press();
        silenceWritten += playback.fill();
        for (; silenceWritten < Math.min(first.silentTicksBefore(), LONGEST_EXACT_GAP_TICKS); silenceWritten++) {
            playback.write(new short[first.emission().audio().length]);
        }
        inBurst = true;
    }

    private void write(Signal signal) {
        short[] audio = signal.emission().audio().clone();
        for (int i = 0; i < audio.length; i++) {
            audio[i] = Pcm.clipped((float) (audio[i] * gain));
        }
        refuseDryCard();
        playback.write(audio);
        refuseDryCard();
        silenceWritten = 0;
        signalLeftS = playback.queuedS();
        audioEndsS = Threads.now() + signalLeftS;
        if (audioEndsS - signal.tickS() > settings.bufferS() + settings.mostLagS()) {
            glitch.compareAndSet(null, late(audioEndsS - signal.tickS()));
        }
    }

    private void refuseDryCard() {
        if (playback.queuedS() < LEAST_QUEUED_S) {
            lost();
            playback.fill();
        }
    }

    /** Silence that is lost does no harm. */
    private void lost() {
        if (inBurst || signalLeftS > 0) {
            glitch.set(new Glitch("the sound card dropped samples: its output broke off during a call;"
                    + " close other programs, or raise sound.buffer_ms"));
        }
    }

    private void listenOn(long frequencyHz) {
        if (!transceiver && frequencyHz != listeningHz) {
            receiver.tune(frequencyHz);
        } else if (transceiver && !inBurst) {
            retune(frequencyHz);
        }
        listeningHz = frequencyHz;
    }

    private void retune(long frequencyHz) {
        if (frequencyHz == tunedHz) {
            return;
        }
        inBurst = false;
        while (ptt.isPressed() && !closed) {
            idle();
            ptt.check();
        }
        if (frequencyHz != AirSignal.UNKNOWN_FREQUENCY) {
            tuner.tune(frequencyHz);
        }
        tunedHz = frequencyHz;
    }

    private void idle() {
        if (!inBurst) {
            silenceWritten += playback.fill();
        }
        // The signal is out when only silence is left in the queue, whatever the clock says.
        double silenceS = (double) silenceWritten / RadioLink.TICKS_PER_SECOND;
        signalLeftS = Math.min(signalLeftS, playback.queuedS() - silenceS);
        if (signalLeftS <= 0 && Threads.now() > audioEndsS + settings.latencyS()) {
            ptt.release();
        }
        playback.pause();
    }
}
