package dsc.cli.benchmark;

import dsc.cli.command.Exit;
import dsc.cli.run.SuiteBenchmark;
import dsc.protocol.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dsc benchmark}. */
@Command(
        name = "benchmark",
        description = "Measure the decoder's sensitivity, accuracy and speed. Exits 1 if a target is missed.",
        subcommands = {SuiteBenchmark.class, SdrBenchmark.class},
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  dsc benchmark --quick", "  dsc benchmark --only sensitivity --plot sensitivity.png"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class BenchmarkCommand implements Callable<Integer> {
    enum Part {
        SENSITIVITY,
        ERRORS,
        RECORDINGS,
        TOLERANCE,
        CHANNELS,
        INTERFERENCE,
        MEASUREMENT,
        MISFIT,
        GAPS,
        IQ,
        SPEED,
        SCALE,
        FOLDER,
        AUDIT
    }

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description =
                    "sensitivity, errors, recordings, tolerance, channels, interference, measurement, misfit, gaps, iq, speed, scale, folder or audit (default: all).")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--quick", description = "Do a fiftieth of the work, and judge no target.")
    private boolean quick;

    @Option(
            names = "--recordings",
            paramLabel = "DIR",
            description = "Labelled recordings, listed in DIR/expected.csv.")
    private @Nullable Path recordings;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the sensitivity curves in this PNG file.")
    private @Nullable Path plot;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (recordings != null && !Files.isRegularFile(recordings.resolve(RecordingsPart.LABELS))) {
            throw new InputException(recordings.resolve(RecordingsPart.LABELS) + ": no such file");
        }
        if (plot != null && !parts.contains(Part.SENSITIVITY)) {
            throw new InputException("--plot draws the part sensitivity, which --only leaves out");
        }
        Scorecard sheet = new Scorecard(spec.commandLine().getOut(), quick);
        for (Part part : EnumSet.copyOf(parts)) {
            switch (part) {
                case SENSITIVITY -> SensitivityPart.curves(sheet, plot);
                case ERRORS -> ErrorPart.count(sheet);
                case RECORDINGS -> RecordingsPart.compare(sheet, recordings);
                case TOLERANCE -> AccuracyPart.farOut(sheet);
                case CHANNELS -> SensitivityPart.channels(sheet);
                case MEASUREMENT -> AccuracyPart.withinTolerance(sheet);
                case MISFIT -> MisfitPart.coverage(sheet);
                case GAPS -> GapPart.blame(sheet);
                case INTERFERENCE -> InterferencePart.beside(sheet);
                case IQ -> IqPart.fromIq(sheet);
                case SPEED -> SpeedPart.besideMinimodem(sheet);
                case SCALE -> SpeedPart.scale(sheet);
                case FOLDER -> AuditPart.folderOnTwoCores(sheet);
                case AUDIT -> AuditPart.longWatch(sheet);
            }
        }
        return sheet.anyMissed() ? Exit.FAILED : Exit.PASSED;
    }
}
