package dsc.cli.run;

import dsc.bench.link.RadioLink;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.Benches;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The way to a job's radio, be it simulated or on a bench, for as many runners as are needed. */
final class OpenBench implements AutoCloseable {
    private final RunRequest job;
    private final RadioConnector.@Nullable Connection connection;

    OpenBench(RunRequest job, PrintWriter err) {
        this.job = job;
        BenchFile bench = job.bench();
        if (bench == null || job.scope().simulated()) {
            connection = null;
        } else {
            RadioLink link = Benches.link(bench, job.radio().band(), err);
            try {
                connection = new RadioConnector.Connection(link, Benches.controls(bench, job.radio(), err));
            } catch (RuntimeException e) {
                link.close();
                throw e;
            }
        }
    }

    /** A runner plays once. */
    Runner runner() {
        RadioConnector.Connection open = connection;
        return open == null
                ? new Simulation(job.radio(), job.variant()).runner(job.seed())
                : new Runner(job.radio(), (scenario, seed) -> open, job.seed(), 1);
    }

    @Override
    public void close() {
        if (connection != null) {
            connection.link().close();
        }
    }
}
