package dsc.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check of recordings judged by.
 *
 * @param edition its id, as {@code --edition} takes it
 * @param senderClass its name in the edition; null for any
 * @param direct the recordings come straight from the radio
 * @param clock null where it is not calibrated
 */
public record CheckSettings(
        List<String> inputs,
        String edition,
        @Nullable String senderClass,
        boolean direct,
        @Nullable ClockError clock) {
    /** How fast the recorder's clock runs. */
    public record ClockError(double ppm, double uncertaintyPpm) {}

    /** The settings of a check. Release 1.0.0 kept only five lines of text, in a fixed order. */
    public static CheckSettings of(Run run) {
        if (run.check() != null) {
            return run.check();
        }
        List<String> lines = run.bench().details().stream().map(Fact::value).toList();
        try {
            String[] clock = lines.get(4).replace(" ppm", "").split(" ± ", -1);
            return new CheckSettings(
                    List.of(lines.get(0)),
                    lines.get(1),
                    lines.get(2).equals("any") ? null : lines.get(2),
                    lines.get(3).equals("straight from the radio"),
                    clock.length == 1
                            ? null
                            : new ClockError(Double.parseDouble(clock[0]), Double.parseDouble(clock[1])));
        } catch (IndexOutOfBoundsException | NumberFormatException e) {
            throw new RunFolderException("run.json does not state the settings of the check", e);
        }
    }

    public List<Fact> describe() {
        return List.of(
                new Fact("Inputs", String.join(", ", inputs)),
                new Fact("Edition", edition),
                new Fact("Class", senderClass == null ? "any" : senderClass),
                new Fact("Recorded", direct ? "straight from the radio" : "through a receiver"),
                new Fact(
                        "Sample clock",
                        clock == null ? "not calibrated" : clock.ppm + " ± " + clock.uncertaintyPpm + " ppm"));
    }
}
