package dsc.cli.run;

import dsc.cli.command.OrderlyStop;
import dsc.steps.runner.Runner;
import java.io.PrintWriter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes Ctrl-C or SIGTERM stop the run in good order: the radio in standby, the bench closed, the record written. */
final class Interruption implements AutoCloseable {
    /** Time for an operator to stop an alert, and for the reports. */
    private static final long PATIENCE_S = 90;

    private final PrintWriter err;
    private final OrderlyStop stop;
    private @Nullable Runner runner;
    private boolean asked;

    Interruption(PrintWriter err) {
        this.err = err;
        stop = new OrderlyStop(
                this::interrupted,
                Duration.ofSeconds(PATIENCE_S),
                () -> err.println("The run did not stop in " + PATIENCE_S
                        + " s. See to it that the radio is not sending an alert"));
    }

    synchronized void stops(Runner running) {
        runner = running;
        if (asked) {
            running.stop();
        }
    }

    /** Notes the code with which an interrupted program is to exit, and returns it. */
    int exitWith(int code) {
        return stop.exitWith(code);
    }

    @Override
    public void close() {
        stop.close();
    }

    private synchronized void interrupted() {
        asked = true;
        if (runner != null) {
            runner.stop();
        }
        err.println("Stopping: the radio is being put in standby");
    }
}
