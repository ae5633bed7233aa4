package dsc.bench.instrument;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import dsc.bench.link.RfLevel;
import dsc.protocol.text.Plain;
import org.jspecify.annotations.Nullable;

/** A keyer that is never left on: it is released at its time limit, on closing, and when the process is told to end. */
public final class Ptt implements AutoCloseable {
    private static final int WATCH_MS = 50;

    private final Keyer keyer;
    private final double limitS;
    private final Thread onExit = new Thread(this::shut, "dsc PTT release");
    private volatile double keyedAtS = Double.NaN;
    private volatile boolean shut;
    private volatile @Nullable BenchException fault;

    /** Something that switches a transmitter on and off. It throws {@link BenchException} when it cannot. */
    public interface Keyer {
        void key(boolean on);

        /** Where the transmitter has a calibrated level: sets it for the keyings to come, or the usual one for null. */
        default void level(@Nullable RfLevel level) {}

        /** Throws if a transmission may not have gone out as it was meant to. */
        default void check() {}
    }

    /** Begins by releasing, since a process that was killed may have left the transmitter on. */
    public Ptt(Keyer keyer, double limitS) {
        this.keyer = keyer;
        this.limitS = limitS;
        keyer.key(false);
        Runtime.getRuntime().addShutdownHook(onExit);
        Threads.start("PTT limit", this::watch);
    }

    public synchronized void press() {
        check();
        if (shut) {
            throw new BenchException("the run is ending, so the transmitter stays off");
        }
        if (!isPressed()) {
            // Noted first: a command that fails may still have keyed it.
            keyedAtS = Threads.now();
            keyer.key(true);
        }
    }

    /** Never throws: a failure is kept for {@link #check}, and the next call tries again. */
    public synchronized void release() {
        if (isPressed()) {
            try {
                keyer.key(false);
                keyedAtS = Double.NaN;
            } catch (BenchException e) {
                fault = new BenchException(
                        "PTT could not be released; switch the transmitter off: " + e.getMessage(), e);
            }
        }
    }

    public void level(@Nullable RfLevel level) {
        keyer.level(level);
    }

    public boolean isPressed() {
        return !Double.isNaN(keyedAtS);
    }

    /** Throws if the time limit was reached, or a release failed. */
    public void check() {
        keyer.check();
        if (fault != null) {
            throw fault;
        }
    }

    @Override
    public void close() {
        shut();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException e) {
            // The process is ending, and the hook finds nothing left to do.
        }
    }

    private synchronized void shut() {
        shut = true;
        release();
        if (isPressed()) {
            System.err.println("dsc: PTT could not be released. Switch the bench's transmitter off.");
        }
    }

    private void watch() {
        while (!shut) {
            if (Threads.now() - keyedAtS > limitS) {
                fault = new BenchException("PTT was released at its time limit of " + Plain.number(limitS)
                        + " s; raise ptt.limit_s if the transmitter can stand more");
                release();
            }
            Threads.sleep(WATCH_MS);
        }
    }
}
