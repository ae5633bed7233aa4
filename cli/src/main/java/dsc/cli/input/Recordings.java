package dsc.cli.input;

import dsc.protocol.InputException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Decodes files and folders on all cores, and hands over the calls in file order on the caller's
 * thread. A worker that gets far ahead waits, so memory does not grow with the input.
 */
public final class Recordings {
    private static final long HEAP_PER_WORKER = 48L << 20;
    private static final int FILES_AHEAD_PER_WORKER = 2;

    /** The calls that wait their turn, at some 4 kB each, may fill an eighth of the heap. */
    private static final long HEAP_PER_CALL_AHEAD = 32 << 10;

    /** These still have their audio. */
    private static final int LIVE_CALLS_AHEAD = 4;

    private static final long STOP_POLL_MS = 100;

    /** Takes the results. */
    public interface Listener {
        void call(RecordedCall heard);

        /**
         * Does what needs a call's audio, on any thread, and returns what is left to do in the call's turn. A worker
         * that had to hold the audio could not get far ahead.
         */
        default Runnable prepare(RecordedCall heard) {
            RecordedCall light = heard.withoutAudio();
            return () -> call(light);
        }

        /** Ends a live input. */
        default boolean stopped() {
            return false;
        }

        /** An input that could not be read, or not to its end. The message has already been printed. */
        default void unreadable(String file, String message) {}

        /** A warning about an input, which names it. It has already been printed. */
        default void warned(String message) {}

        /** An input that was read to its end, and held no call. */
        default void withoutCall(String file) {}
    }

    /** How many inputs were tried, how many of them could not be read, and how many calls were found. */
    public record Tally(int files, int unreadable, long calls) {}

    private final InputOptions options;
    private final boolean excerpts;
    private final PrintWriter err;
    private final Listener listener;
    private int unreadable;
    private long calls;

    private Recordings(InputOptions options, boolean excerpts, PrintWriter err, Listener listener) {
        this.listener = listener;
        this.options = options;
        this.excerpts = excerpts;
        this.err = err;
    }

    /**
     * Reads every input, whatever is wrong with the others.
     *
     * @param arguments files, folders, and {@code -} for standard input
     * @param excerpts whether each call comes with its audio
     * @param err where warnings and the messages about unreadable inputs go
     */
    public static Tally read(
            List<String> arguments, InputOptions options, boolean excerpts, PrintWriter err, Listener listener) {
        List<InputFile> inputs = new ArrayList<>();
        for (String argument : arguments) {
            List<InputFile> found = InputFile.of(argument);
            if (found.isEmpty()) {
                err.println("dsc: warning: " + FileNames.printable(argument) + ": no file in it is named as audio");
            }
            inputs.addAll(found);
        }
        return new Recordings(options, excerpts, err, listener).readAll(inputs, () -> {});
    }

    /** Reads a device, with each call's audio if asked, until the listener is stopped or the device is lost. */
    public static Tally listen(
            LiveOptions.LiveDevice device, InputOptions options, boolean excerpts, PrintWriter err, Listener listener) {
        return new Recordings(options, excerpts, err, listener)
                .readAll(List.of(new InputFile(device.name(), device.name(), true, device.reading())), device::close);
    }

    /** @param release closes a device, which an interrupted worker would not wait for */
    private Tally readAll(List<InputFile> inputs, Runnable release) {
        Runtime runtime = Runtime.getRuntime();
        int workers = (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_WORKER));
        int callsAhead =
                (int) Math.min(1 << 16, runtime.maxMemory() / HEAP_PER_CALL_AHEAD / FILES_AHEAD_PER_WORKER / workers);
        ExecutorService pool = Executors.newFixedThreadPool(workers, task -> {
            Thread thread = new Thread(task, "decode");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Job> started = new ArrayDeque<>();
            Iterator<InputFile> next = inputs.iterator();
            while (next.hasNext() || !started.isEmpty()) {
                while (next.hasNext() && started.size() < FILES_AHEAD_PER_WORKER * workers) {
                    Job job = new Job(next.next(), callsAhead);
                    started.add(job);
                    pool.execute(job);
                }
                deliver(started.remove());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while decoding");
        } finally {
            release.run();
            pool.shutdownNow();
        }
        return new Tally(inputs.size(), unreadable, calls);
    }

    private void deliver(Job job) throws InterruptedException {
        long reportedBefore = calls + unreadable;
        while (!job.finished) {
            boolean stopped = listener.stopped();
            Runnable next = job.events.poll(STOP_POLL_MS, TimeUnit.MILLISECONDS);
            if (next != null) {
                next.run();
            }
            if (stopped) {
                List.copyOf(job.events).forEach(Runnable::run);
                break;
            }
        }
        if (calls + unreadable == reportedBefore) {
            listener.withoutCall(job.input.name());
        }
    }

    /** Its events are what the caller's thread is to do about the input. */
    private final class Job implements Runnable {
        private final InputFile input;
        private final BlockingQueue<Runnable> events;
        private boolean finished;

        Job(InputFile input, int callsAhead) {
            this.events = new LinkedBlockingQueue<>(input.live() ? LIVE_CALLS_AHEAD : callsAhead);
            this.input = input;
        }

        @Override
        public void run() {
            try {
                input.reading().accept(new InputReader(options, excerpts, input.name(), this::found, this::warn));
            } catch (CancellationException e) {
                return;
            } catch (InputException e) {
                refuse(String.valueOf(e.getMessage()));
            } catch (RuntimeException e) {
                refuse("decoding stopped on a fault in dsc itself: " + e);
            } catch (OutOfMemoryError e) {
                refuse("its channels at this rate need more memory; give Java a larger -Xmx");
            } catch (Error e) {
                post(() -> {
                    throw e;
                });
            }
            post(() -> finished = true);
        }

        private void found(RecordedCall heard) {
            // A live input's worker outlasts the caller's interest, so it must not write anything itself.
            Runnable inTurn = input.live() ? () -> listener.prepare(heard).run() : prepared(heard);
            post(() -> {
                calls++;
                inTurn.run();
            });
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        }

        /** A full disk is no fault of the input, so the caller hears of it. */
        private Runnable prepared(RecordedCall heard) {
            try {
                return listener.prepare(heard);
            } catch (RuntimeException e) {
                return () -> {
                    throw e;
                };
            }
        }

        private void warn(String text) {
            String message = input.name() + ": " + text;
            post(() -> {
                err.println("dsc: warning: " + FileNames.printable(message));
                listener.warned(message);
            });
        }

        private void refuse(String cause) {
            String message = input.naming(cause);
            post(() -> {
                if (listener.stopped()) {
                    // Ctrl-C also reaches the program that feeds a live input.
                    return;
                }
                unreadable++;
                err.println("dsc: " + FileNames.printable(message));
                listener.unreadable(input.name(), message);
            });
        }

        /** Once the caller has given up, nothing takes events, and the pool's interrupt ends the wait. */
        private void post(Runnable event) {
            try {
                events.put(event);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
