package dsc.cli.check;

import dsc.cli.input.FileNames;
import dsc.cli.input.RecordedCall;
import dsc.evidence.BenchRecord;
import dsc.evidence.Run;
import dsc.modem.HeardCall;
import dsc.protocol.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a check's record goes, who made it and when the calls were sent, as a picocli mixin. */
final class RecordOptions {
    private static final String NOW = "now";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write a run folder, with reports and each call's audio.")
    @Nullable
    Path folder;

    @Option(names = "--laboratory", paramLabel = "NAME", description = "Who issues the report.")
    private String laboratory = "";

    @Option(names = "--address", paramLabel = "TEXT", description = "The laboratory's address.")
    private String address = "";

    @Option(names = "--engineer", paramLabel = "NAME", description = "Who made the check.")
    private String engineer = "";

    @Option(
            names = "--start",
            paramLabel = "TIME|now",
            description = "When the one recording began, as 2026-03-01T12:00:00Z; now if standard input is live"
                    + " (default: as the recording states).")
    private @Nullable String start;

    private @Nullable Instant began;
    private boolean byClock;

    /** Settles how calls get their times. */
    void settle(List<String> inputs, boolean device) {
        if (folder == null && !(laboratory + address + engineer).isEmpty()) {
            throw new InputException("--laboratory, --address and --engineer are for the report, which needs --out");
        }
        byClock = start == null ? device : start.equals(NOW);
        if (start == null) {
            return;
        }
        if (byClock && !device && !inputs.equals(List.of("-"))) {
            throw new InputException("--start now is for standard input that is live; for a file, give its time");
        }
        if (!byClock) {
            if (inputs.size() != 1 || Files.isDirectory(FileNames.path(inputs.get(0)))) {
                throw new InputException("--start gives the time of one recording, so name just one");
            }
            began = parse(start);
        }
    }

    /** The call with its time. By the clock, it is taken to have just ended. */
    RecordedCall timed(RecordedCall heard) {
        HeardCall call = heard.call();
        if (byClock) {
            return heard.sentAt(Run.now().minusMillis(Math.round(1000 * (call.endS() - call.startS()))));
        }
        return began == null ? heard : heard.sentAt(began.plusMillis(Math.round(1000 * call.startS())));
    }

    BenchRecord.Laboratory laboratory() {
        return new BenchRecord.Laboratory(laboratory, address, "", engineer, "");
    }

    /** Where the calls' times come from. */
    String times() {
        return byClock
                ? "by the computer's clock"
                : began == null
                        ? "from each recording's own start, where it states one"
                        : "from a start at " + began + ", as given";
    }

    private static Instant parse(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            if (time.toEpochSecond() >= 0 && time.getYear() < 9999) {
                return time.toInstant();
            }
        } catch (DateTimeParseException e) {
            // It gets the same advice as a year that no record can hold.
        }
        throw new InputException(
                "--start is now, or a time from 1970 on with its zone, such as 2026-03-01T12:00:00Z, but got \"" + text
                        + "\"");
    }
}
