package dsc.cli.check;

import dsc.cli.command.Exit;
import dsc.cli.input.FileNames;
import dsc.cli.input.RecordedCall;
import dsc.cli.input.Recordings;
import dsc.evidence.Result;
import dsc.evidence.station.StationAudit;
import dsc.evidence.station.StationTally;
import dsc.protocol.InputException;
import dsc.protocol.check.EditionCheck;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Judges each call as it comes, writes it to the record, and then prints it. */
final class CheckListener implements Recordings.Listener {
    private final RecordingJudge judge;
    private final VerdictPrinter printer;
    private final RecordOptions options;
    private final @Nullable CheckRecord record;
    private final CommandLine command;
    private final BooleanSupplier stopped;
    private final CheckTotals totals = new CheckTotals();
    private StationTally stations = new StationTally();
    private long calls;

    CheckListener(
            EditionCheck check,
            VerdictPrinter printer,
            RecordOptions options,
            @Nullable CheckRecord record,
            CommandLine command,
            BooleanSupplier stopped) {
        this.judge = new RecordingJudge(check);
        this.printer = printer;
        this.options = options;
        this.record = record;
        this.command = command;
        this.stopped = stopped;
    }

    @Override
    public Runnable prepare(RecordedCall heard) {
        RecordedCall timed = options.timed(heard).withoutAudio();
        CallResults.StoredCut cut = record == null ? null : record.store(Objects.requireNonNull(heard.excerpt()));
        return () -> take(timed, cut);
    }

    @Override
    public void call(RecordedCall heard) {
        prepare(heard).run();
    }

    @Override
    public void unreadable(String file, String message) {
        if (record != null) {
            record.unreadable(file, message);
        }
    }

    @Override
    public void warned(String message) {
        if (record != null) {
            record.warning(message);
        }
    }

    @Override
    public void withoutCall(String file) {
        command.getErr().println("dsc: warning: " + FileNames.printable(file) + ": no call was found in it");
    }

    @Override
    public boolean stopped() {
        return stopped.getAsBoolean();
    }

    /** Prints the totals, publishes the record, and returns the exit code. */
    int conclude(Recordings.Tally tally, PrintWriter summary) {
        List<Result> ofStations = sumUp(tally, summary);
        if (record != null) {
            record.publish(ofStations, command.getErr());
        }
        return tally.unreadable() > 0 ? Exit.BAD_INPUT : totals.exitCode();
    }

    /** Lets go of the stations, as the reports need the room. */
    private List<Result> sumUp(Recordings.Tally tally, PrintWriter summary) {
        StationAudit audit = stations.audit();
        stations = new StationTally();
        totals.print(summary, tally, audit);
        return audit.results();
    }

    private void take(RecordedCall heard, CallResults.@Nullable StoredCut cut) {
        CallVerdict verdict = judge.judge(heard);
        Result result = CallResults.of(++calls, heard, verdict, cut);
        totals.add(verdict);
        stations.add(result);
        if (record != null) {
            record.add(result);
        }
        printer.call(heard, verdict);
        if (command.getOut().checkError()) {
            throw new InputException("the verdicts cannot be written: standard output is closed or full");
        }
    }
}
