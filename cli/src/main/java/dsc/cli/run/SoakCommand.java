package dsc.cli.run;

import dsc.bench.io.BenchException;
import dsc.bench.link.LinkTraits;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.ControlsDriver;
import dsc.cli.command.Exit;
import dsc.cli.command.VariantOptions;
import dsc.evidence.RecordWriteException;
import dsc.evidence.Text;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.folder.RunWriter;
import dsc.protocol.InputException;
import dsc.steps.runner.Runner;
import dsc.steps.runner.suite.Suite;
import dsc.steps.soak.Shrinker;
import dsc.steps.soak.SoakGenerator;
import dsc.steps.soak.SoakSequence;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc soak}. */
@Command(
        name = "soak",
        sortOptions = false,
        description = {
            "Drive one radio through a long seeded sequence with no RESET, and shrink a failure to a short feature file.",
            "Writes a run folder, and exits as dsc run does."
        },
        footer = {
            "",
            "Examples:",
            "  dsc soak",
            "  dsc soak --fault third-alert-cannot-be-cancelled",
            "  dsc soak --radio radio.toml --bench bench.toml --seed 7 --length 3000"
        })
@SuppressWarnings("NullAway.Init")
public final class SoakCommand implements Callable<Integer> {
    private static final String FAILURE = "failure.feature";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--radio",
            paramLabel = "R",
            description = "A radio file, or a name from dsc list radios. Default: vhf-class-a.")
    private @Nullable String radio;

    @Option(
            names = "--bench",
            paramLabel = "F",
            description = "A bench file with automatic controls. Without one, the radio is simulated.")
    private @Nullable Path bench;

    @Mixin
    private VariantOptions variant;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the sequence and its values. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--length", paramLabel = "N", description = "How many scenarios. Default: ${DEFAULT-VALUE}.")
    private int length = SoakGenerator.DEFAULT_LENGTH;

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            description = "Draw only from these scenarios. Default: all, but \"not @long\" on a bench in real time.")
    private List<String> tags = new ArrayList<>();

    @Option(names = "--no-shrink", description = "Keep all that led to a failure, and try no shorter sequence.")
    private boolean noShrink;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty folder for the run. Default: a new one under reports/.")
    private @Nullable Path target;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (length < 1 || length > SoakGenerator.LONGEST) {
            throw new InputException("--length takes 1 to " + SoakGenerator.LONGEST + " scenarios, but got " + length
                    + "; for more, soak again with another --seed");
        }
        Consumer<String> warnings = warning -> err.println("dsc: warning: " + Text.line(warning));
        RunOptions options = new RunOptions();
        options.radio = radio;
        options.bench = bench;
        options.variant = variant;
        options.seed = seed;
        options.tags = tags;
        RunRequest source = RunRequest.of(options, null, warnings);
        SoakSequence sequence =
                SoakGenerator.draw(Suite.published(), source.radio(), selection(source), source.seed(), length);
        RunRequest job = source.asSoak(sequence.suite());
        try (Interruption interruption = new Interruption(err);
                OpenBench open = new OpenBench(job, err);
                RunWriter writer = job.create(target)) {
            Supplier<Runner> runners = () -> {
                Runner runner = open.runner();
                interruption.stops(runner);
                return runner;
            };
            RunExecution execution = new RunExecution(job, open, writer, out, err);
            execution.play(Timetable.asWritten(job.plan().scenarios()), Map.of(), interruption);
            Optional<SoakSequence> failure =
                    Shrinker.ofFirstFailure(sequence, writer.results(), runners).map(shrinker -> shrunk(shrinker, err));
            failure.ifPresent(
                    found -> writer.storeInput(FAILURE, found.gherkin().getBytes(StandardCharsets.UTF_8)));
            int code = execution.publish();
            failure.ifPresent(found -> explain(found, job, writer.dir(), out));
            return interruption.exitWith(code);
        } catch (BenchException | RecordWriteException e) {
            out.println("ERROR: " + Text.line(String.valueOf(e.getMessage())));
            return Exit.UNDECIDED;
        }
    }

    /** Refuses a bench that needs hands, and spares one in real time the hours of waiting. */
    private String selection(RunRequest source) {
        BenchFile file = source.bench();
        if (file == null || source.scope().simulated()) {
            return source.scope().selection();
        }
        ControlsDriver.Kind controls = file.controls().kind();
        if (controls != ControlsDriver.Kind.SENTENCES && controls != ControlsDriver.Kind.COMMAND) {
            throw new InputException(bench + ": a soak presses thousands of keys, so it needs controls.driver = "
                    + "\"sentences\" or \"command\"");
        }
        return tags.isEmpty() && file.wiring().plannedTraits().can(LinkTraits.Ability.REAL_TIME)
                ? "not @long"
                : source.scope().selection();
    }

    private SoakSequence shrunk(Shrinker shrinker, PrintWriter err) {
        if (!noShrink) {
            err.println("Looking for a shorter sequence that fails in the same way");
            shrinker.shorten();
        }
        return shrinker.shortest();
    }

    private void explain(SoakSequence found, RunRequest job, Path folder, PrintWriter out) {
        List<String> words = new ArrayList<>(List.of("dsc", "run"));
        if (radio != null) {
            words.addAll(List.of("--radio", radio));
        }
        if (bench != null) {
            words.addAll(List.of("--bench", bench.toString()));
        }
        job.scope().faults().forEach(name -> words.addAll(List.of("--fault", name)));
        job.scope().styles().forEach(name -> words.addAll(List.of("--style", name)));
        words.addAll(List.of(
                "--features", folder.resolve(RunLayout.INPUTS).resolve(FAILURE).toString()));
        out.println("The first failure shows again after " + found.length()
                + (found.length() == 1 ? " scenario:" : " scenarios:"));
        out.println("  "
                + Text.line(
                        String.join(" ", words.stream().map(SoakCommand::quoted).toList())));
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:\\\\-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
