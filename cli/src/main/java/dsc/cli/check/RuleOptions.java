package dsc.cli.check;

import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.StationClass;
import dsc.protocol.check.EditionCheck;
import java.util.Iterator;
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
            description =
                    "The sender's class (default: a call passes if any class may send it). M.493-13 has D-handheld for H.")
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
        String id = named("--edition", edition, new EditionNames());
        Edition naming = Edition.of(id).orElse(Edition.DEFAULT);
        StationClass station = sender == null
                ? null
                : naming.classNamed(named("--class", sender, naming.classNames()))
                        .orElseThrow();
        return EditionCheck.of(id, station, direct, clock());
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

    private static String named(String option, String name, Iterable<String> all) {
        return StreamSupport.stream(all.spliterator(), false)
                .filter(value -> value.replace(' ', '-').equalsIgnoreCase(name.replace(' ', '-')))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        option + " is one of " + String.join(", ", all) + ", but got \"" + name + "\""));
    }
}
