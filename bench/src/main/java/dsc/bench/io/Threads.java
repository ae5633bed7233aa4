package dsc.bench.io;

import dsc.protocol.text.Plain;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Threads and waits for drivers. A driver's thread is a daemon, so one stuck in a device never holds up the exit. */
public final class Threads {
    private static final int POLL_MS = 5;

    private Threads() {}

    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, "dsc " + name);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = daemon(name, work);
        thread.start();
        return thread;
    }

    /** Makes a call that may never return, and gives it up after a time. */
    public static <T> T within(double seconds, String what, Callable<T> call) {
        FutureTask<T> task = new FutureTask<>(call);
        start(what, task);
        return result(task, seconds, () -> what + " did not answer within " + Plain.number(seconds) + " s");
    }

    /** What another thread made, or what it threw. */
    public static <T> T result(Future<T> future, double seconds, Supplier<String> whenLate) {
        try {
            return future.get(nanos(seconds), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new BenchException(whenLate.get(), e);
        } catch (InterruptedException e) {
            throw interrupted(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new BenchException(String.valueOf(e.getCause()), e);
        }
    }

    /** Waits for a condition, at most so long; tells whether it held. */
    public static boolean until(BooleanSupplier condition, double seconds) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > nanos(seconds)) {
                return false;
            }
            sleep(POLL_MS);
        }
        return true;
    }

    public static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** Gives a thread some time to end. It never throws, so it is safe on the way out. */
    public static void join(Thread thread, double seconds) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, nanos(seconds));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static BenchException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new BenchException("the run was interrupted", cause);
    }

    /** The wall clock, in seconds from an arbitrary start. */
    public static double now() {
        return System.nanoTime() / 1e9;
    }

    private static long nanos(double seconds) {
        return Math.round(seconds * 1e9);
    }
}
