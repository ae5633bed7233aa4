package dsc.cli.run;

import dsc.protocol.InputException;
import dsc.steps.glue.hooks.RadioSource;
import dsc.steps.runner.Runner;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The radio that system properties name: {@code dsc.radio} stands for {@code --radio}, and so on. */
public final class PropertyRadio implements RadioSource {
    private final PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    private @Nullable Opened opened;

    private record Opened(RunRequest job, OpenBench bench) {}

    @Override
    public Runner runner() {
        return open().bench().runner();
    }

    @Override
    public boolean simulated() {
        return open().job().scope().simulated();
    }

    @Override
    public boolean strict() {
        return open().job().scope().strict();
    }

    /** Not in the constructor, where the service loader would hide the message of a mistake. */
    private synchronized Opened open() {
        if (opened == null) {
            RunRequest job = RunRequest.of(options(), null, warning -> err.println("dsc: warning: " + warning));
            OpenBench bench = new OpenBench(job, err);
            Runtime.getRuntime().addShutdownHook(new Thread(bench::close));
            opened = new Opened(job, bench);
        }
        return opened;
    }

    private static RunOptions options() {
        String[] words = Stream.of("radio", "bench", "fault", "style", "seed", "strict")
                .filter(name -> !System.getProperty("dsc." + name, "").isBlank())
                .map(name -> "--" + name + "=" + System.getProperty("dsc." + name))
                .toArray(String[]::new);
        try {
            return CommandLine.populateCommand(new RunOptions(), words);
        } catch (CommandLine.ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace("option '--", "property 'dsc."), e);
        }
    }
}
