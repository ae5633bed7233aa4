package dsc.cli.run;

import dsc.bench.io.Threads;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stores results in their order on a second core, while one thread plays the next scenarios. */
final class ResultQueue implements Executor, AutoCloseable {
    /** Each holds all the audio of its scenario. */
    private static final int MOST_WAITING = 8;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> Threads.daemon("results", work));
    private final Queue<CompletableFuture<Void>> waiting = new ArrayDeque<>();

    /** Throws what an earlier piece of work threw. */
    @Override
    public void execute(Runnable storing) {
        waitUntilLeft(MOST_WAITING - 1);
        waiting.add(CompletableFuture.runAsync(storing, thread));
    }

    /** Waits for all, and throws the first failure. */
    @Override
    public void close() {
        try {
            CompletableFuture.allOf(waiting.toArray(CompletableFuture<?>[]::new))
                    .exceptionally(thrownBelow -> null)
                    .join();
            waitUntilLeft(0);
        } finally {
            thread.shutdown();
        }
    }

    private void waitUntilLeft(int most) {
        try {
            while (waiting.size() > most) {
                waiting.remove().join();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
