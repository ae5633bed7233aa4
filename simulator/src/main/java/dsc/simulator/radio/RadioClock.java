package dsc.simulator.radio;

import dsc.bench.link.RadioLink;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The radio's time, in ticks since its reset, and the timers that run on it. */
public final class RadioClock {
    private final NavigableSet<Timer> running =
            new TreeSet<>(Comparator.<Timer>comparingLong(timer -> timer.due).thenComparingLong(timer -> timer.order));
    private long now;
    private long started;

    public long now() {
        return now;
    }

    public double secondsSince(long tick) {
        return (double) (now - tick) / RadioLink.TICKS_PER_SECOND;
    }

    public Timer timer() {
        return new Timer();
    }

    /** Runs what is due in this tick. */
    public void fire() {
        while (ticksToNextTimer() == 0) {
            Timer timer = running.first();
            timer.stop();
            timer.action.run();
        }
    }

    public long ticksToNextTimer() {
        return running.isEmpty() ? Long.MAX_VALUE : Math.max(0, running.first().due - now);
    }

    public void advance(long ticks) {
        now += ticks;
    }

    /** Runs one action later. Starting it again forgets the earlier start. */
    public final class Timer {
        private long due;
        private long order = -1;
        private Runnable action = () -> {};

        /** An endless time never comes. */
        public void start(double seconds, Runnable newAction) {
            stop();
            if (Double.isFinite(seconds)) {
                due = now + Math.round(seconds * RadioLink.TICKS_PER_SECOND);
                order = started++;
                action = newAction;
                running.add(this);
            }
        }

        public void stop() {
            running.remove(this);
        }

        public boolean isRunning() {
            return running.contains(this);
        }

        public double remainingS() {
            return -secondsSince(due);
        }
    }
}
