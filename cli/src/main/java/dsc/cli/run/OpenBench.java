package dsc.cli.run;

import dsc.bench.control.RunConsole;
import dsc.bench.link.RadioLink;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.Benches;
import dsc.evidence.Run;
import dsc.steps.runner.RadioConnector;
import dsc.steps.runner.Runner;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The way to a job's radio, be it simulated or on a bench, for as many runners as are needed. */
final class OpenBench implements AutoCloseable {
    private final RunRequest job;
    private final RadioConnector.@Nullable Connection connection;
    private final Map<String, Instant> starts = new ConcurrentHashMap<>();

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
        RadioConnector connector =
                open == null ? new Simulation(job.radio(), job.variant()).connector() : (scenario, seed) -> open;
        RadioConnector timed = (scenario, seed) -> {
            starts.put(scenario.id(), Run.now());
            return connector.connect(scenario, seed);
        };
        return new Runner(job.radio(), timed, job.seed(), open == null ? Runner.allCores() : 1);
    }

    /** When a scenario last began, by the wall clock. */
    Instant startOf(String id) {
        return starts.getOrDefault(id, Run.now());
    }

    RunConsole console() {
        return connection == null ? RunConsole.NOBODY : connection.controls().console();
    }

    @Override
    public void close() {
        if (connection != null) {
            try (RunConsole console = console()) {
                connection.link().close();
            }
        }
    }
}
