package dsc.cli.check;

import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.StationClass;
import dsc.protocol.check.EditionCheck;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to judge by, as a picocli mixin. */
final class RuleOptions {
    private static final double LARGEST_CLOCK_ERROR_PPM = 100_000;

    @Option(
            names = "--edition",
            paramLabel = "E",
            completionCandidates = EditionNames.class,
            description =
                    "The text to judge by: ${COMPLETION-CANDIDATES} (default: m493-16). With any, a call passes if an edition of M.493 allows it.")
    private String edition = Edition.DEFAULT.id();

    @Option(
            names = "--class",
            paramLabel = "A|B|D|E|H|M|coast",
            description = "The sender's class (default: a call passes if any class may send it).")
    private @Nullable String sender;

    @Option(
            names = "--direct",
            description = "The recording comes straight from the radio, so judge the dots and the MF/HF tones too.")
    private boolean direct;

    @Option(
            names = "--clock-error",
            paramLabel = "PPM",
            description = "How fast the recorder's clock runs, by calibration. With it the 30 ppm limit is judged.")
    private @Nullable Double clockError;

    @Option(
            names = "--clock-uncertainty",
            paramLabel = "PPM",
            description = "The expanded uncertainty of that calibration.")
    private @Nullable Double clockUncertainty;

    static final class EditionNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Stream.of(Edition.values()).map(Edition::id), Stream.of(EditionCheck.ANY))
                    .iterator();
        }
    }

    EditionCheck check() {
        StationClass station =
                sender == null ? null : named("--class", sender, List.of(StationClass.values()), StationClass::id);
        return EditionCheck.of(named("--edition", edition, new EditionNames(), name -> name), station, direct, clock());
    }

    private @Nullable Measurement clock() {
        if (clockError == null && clockUncertainty == null) {
            return null;
        }
        if (clockError == null || clockUncertainty == null) {
            throw new InputException(
                    "--clock-error and --clock-uncertainty go together; both are 0 for generated audio");
        }
        if (!(clockUncertainty >= 0 && Math.abs(clockError) + clockUncertainty <= LARGEST_CLOCK_ERROR_PPM)) {
            throw new InputException("the clock's error is within 100000 ppm, and its uncertainty is not negative");
        }
        return new Measurement(clockError, clockUncertainty);
    }

    private static <T> T named(String option, String name, Iterable<T> all, Function<T, String> id) {
        List<T> values = StreamSupport.stream(all.spliterator(), false).toList();
        return values.stream()
                .filter(value -> id.apply(value).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(option + " is one of "
                        + values.stream().map(id).collect(Collectors.joining(", ")) + ", but got \"" + name + "\""));
    }
}
