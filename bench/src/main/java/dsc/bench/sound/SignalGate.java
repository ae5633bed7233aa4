package dsc.bench.sound;

import dsc.bench.io.Glitch;
import dsc.bench.link.RadioLink;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the radio's signal from the silence around it. It holds some ticks back, so that it opens
 * before the first dot, and it stays open a while after the last bit. What passes is not altered.
 */
final class SignalGate {
    /** Signal must last this long, which a click does not. */
    private static final int LOUD_TICKS = 3;
    /** Noise in a speech channel does not look like a tone for this long. */
    private static final int TONAL_TICKS = 12;

    private static final int MARGIN_TICKS = 2;
    private static final int HANG_TICKS = 10;
    private static final int MOST_NOISY_TICKS = 5 * RadioLink.TICKS_PER_SECOND;

    private final SoundSettings settings;
    private final int depth;
    private final Deque<CardCapture.Tick> held = new ArrayDeque<>();
    private final Deque<short[]> loud = new ArrayDeque<>();
    private int openFor;
    private int noisy;

    SignalGate(SoundSettings settings) {
        this.settings = settings;
        this.depth = heldTicks(settings.openSquelch());
    }

    static int heldTicks(boolean openSquelch) {
        return (openSquelch ? TONAL_TICKS : LOUD_TICKS) + MARGIN_TICKS;
    }

    /** Takes the newest tick and gives an older one, without samples if it is silence; null until enough are held. */
    CardCapture.@Nullable Tick pass(CardCapture.Tick tick) {
        held.add(tick);
        if (isSignal(tick.samples())) {
            openFor = depth + HANG_TICKS;
        }
        if (held.size() < depth) {
            return null;
        }
        CardCapture.Tick oldest = held.remove();
        boolean open = openFor > 0;
        openFor = Math.max(0, openFor - 1);
        return open ? oldest : new CardCapture.Tick(new short[0], oldest.timeS());
    }

    private boolean isSignal(short[] samples) {
        if (AudioLevel.of(List.of(samples)).peakDbfs() < settings.gateDbfs()) {
            loud.clear();
            noisy = 0;
            return false;
        }
        loud.add(samples);
        if (loud.size() > TONAL_TICKS) {
            loud.remove();
        }
        boolean tonal = loud.size() == TONAL_TICKS && AudioLevel.of(loud).isTonal();
        if (settings.openSquelch()) {
            return tonal;
        }
        noisy = tonal ? 0 : noisy + 1;
        if (noisy > MOST_NOISY_TICKS) {
            noisy = 0;
            throw new Glitch("the sound input gives noise above the gate; close the receiver's squelch, raise"
                    + " sound.gate_dbfs, or set sound.open_squelch");
        }
        return loud.size() >= LOUD_TICKS;
    }
}
