package dsc.cli.check;

import dsc.evidence.CheckSettings;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Clip;
import dsc.evidence.folder.RunWriter;
import dsc.evidence.report.Reports;
import dsc.modem.audio.Audio;
import dsc.modem.audio.Excerpt;
import dsc.protocol.Measurement;
import dsc.protocol.StationClass;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.EditionCheck;
import dsc.steps.runner.Harness;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The run folder of a check, written call by call. */
final class CheckRecord implements AutoCloseable {
    private static final double FULL_SCALE = 32768;
    /** Audio below this peak would lose its detail in 16 bits. */
    private static final double QUIET = 0.05;

    private final RunWriter writer;
    private int unreadable;
    private int warnings;

    CheckRecord(Path folder, List<String> inputs, EditionCheck check, RecordOptions options, boolean live) {
        CheckSettings settings = settings(inputs, check);
        writer = RunWriter.create(
                folder, Run.check(Harness.version(), settings, options.laboratory(), options.times()), live);
        Reports.warmUp();
    }

    /** May be called from any thread. */
    CallResults.StoredCut store(Excerpt excerpt) {
        return new CallResults.StoredCut(writer.audio().store(clip(excerpt.audio())), excerpt.startS());
    }

    void add(Result call) {
        writer.append(call);
    }

    void warning(String message) {
        writer.storeInput(CallResults.id("warning", ++warnings) + ".txt", message.getBytes(StandardCharsets.UTF_8));
    }

    void unreadable(String file, String message) {
        writer.append(Result.builder(CallResults.id("unreadable", ++unreadable), file + " could not be read")
                .feature(file)
                .build(Verdict.ERROR, message));
    }

    /** Closes the record, with the faults that only their repetition shows, and renders its reports. */
    void publish(List<Result> ofStations, PrintWriter err) {
        ofStations.forEach(writer::append);
        Reports.publish(writer.finish()).forEach(warning -> err.println("dsc: warning: " + warning));
        err.println("Report: " + writer.dir().resolve("report.html"));
    }

    @Override
    public void close() {
        writer.close();
    }

    private static CheckSettings settings(List<String> inputs, EditionCheck check) {
        CheckOptions options = check.options();
        StationClass sender = options.sender();
        Measurement clock = options.clockPpm();
        return new CheckSettings(
                inputs,
                check.id(),
                sender == null ? null : options.edition().nameOf(sender),
                options.direct(),
                clock == null ? null : new CheckSettings.ClockError(clock.value(), clock.uncertainty()));
    }

    /** Keeps 16-bit samples as they are, and scales only audio that would not fit or would be lost. */
    private static Clip clip(Audio audio) {
        double peak = 0;
        for (float sample : audio.samples()) {
            peak = Float.isFinite(sample) ? Math.max(peak, Math.abs(sample)) : peak;
        }
        double gain = peak > 1 || (peak > 0 && peak < QUIET) ? FULL_SCALE / 2 / peak : FULL_SCALE;
        short[] samples = new short[audio.samples().length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] =
                    (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(audio.samples()[i] * gain)));
        }
        return new Clip(samples, audio.rate());
    }
}
