package dsc.cli.command;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds back Ctrl-C or SIGTERM until a command has put its work in order, and then exits with the command's code. */
public final class OrderlyStop implements AutoCloseable {
    private final Thread hook;
    private final CountDownLatch over = new CountDownLatch(1);
    private volatile int exitCode = Exit.UNDECIDED;

    /**
     * @param stop asks the command to end
     * @param late runs if it has not after {@code patience}
     */
    public OrderlyStop(Runnable stop, Duration patience, Runnable late) {
        hook = new Thread(() -> interrupted(stop, patience, late), "dsc-interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Notes the code with which an interrupted program is to exit, and returns it. */
    public int exitWith(int code) {
        exitCode = code;
        return code;
    }

    @Override
    public void close() {
        over.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the program.
        }
    }

    private void interrupted(Runnable stop, Duration patience, Runnable late) {
        stop.run();
        try {
            if (!over.await(patience.toSeconds(), TimeUnit.SECONDS)) {
                late.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(exitCode);
    }
}
