package dsc.cli.run;

import dsc.cli.command.Exit;
import dsc.steps.runner.Runner;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Makes Ctrl-C or SIGTERM stop the run in good order: the radio in standby, the bench closed, the record written. */
final class Interruption implements AutoCloseable {
    /** Time for an operator to stop an alert, and for the reports. */
    private static final long PATIENCE_S = 90;

    private final PrintWriter err;
    private final Thread hook = new Thread(this::interrupted, "dsc-interruption");
    private final CountDownLatch over = new CountDownLatch(1);
    private @Nullable Runner runner;
    private boolean asked;
    private volatile int exitCode = Exit.UNDECIDED;

    Interruption(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    synchronized void stops(Runner running) {
        runner = running;
        if (asked) {
            running.stop();
        }
    }

    /** Notes the code with which an interrupted program is to exit, and returns it. */
    int exitWith(int code) {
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

    private void interrupted() {
        synchronized (this) {
            asked = true;
            if (runner != null) {
                runner.stop();
            }
        }
        err.println("Stopping: the radio is being put in standby");
        try {
            if (!over.await(PATIENCE_S, TimeUnit.SECONDS)) {
                err.println("The run did not stop in " + PATIENCE_S
                        + " s. See to it that the radio is not sending an alert");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(exitCode);
    }
}
