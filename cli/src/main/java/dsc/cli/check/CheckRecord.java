package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallText;
import dsc.evidence.AudioPlace;
import dsc.evidence.Check;
import dsc.evidence.CheckSettings;
import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Clip;
import dsc.evidence.folder.RunWriter;
import dsc.evidence.report.Reports;
import dsc.modem.HeardCall;
import dsc.modem.audio.Audio;
import dsc.modem.audio.Excerpt;
import dsc.protocol.Field;
import dsc.protocol.Measurement;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.check.CheckOptions;
import dsc.protocol.check.EditionCheck;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import dsc.steps.judge.RuleObservations;
import dsc.steps.runner.Harness;
import dsc.steps.runner.HeardRecord;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The run folder of a check: one result for each call, and one for each input that could not be read. */
final class CheckRecord implements AutoCloseable {
    private static final double FULL_SCALE = 32768;
    /** Audio below this peak would lose its detail in 16 bits. */
    private static final double QUIET = 0.05;

    private final RunWriter writer;
    private int calls;
    private int unreadable;

    CheckRecord(Path folder, List<String> inputs, EditionCheck check) {
        writer = RunWriter.create(folder, Run.check(Harness.version(), settings(inputs, check)));
        Reports.warmUp();
    }

    void add(RecordedCall heard, CallVerdict verdict) {
        HeardCall call = heard.call();
        Excerpt excerpt = Objects.requireNonNull(heard.excerpt());
        String clip = writer.audio().store(clip(excerpt.audio()));
        List<Finding> decisive = verdict.with(verdict.outcome());
        Result.Builder result = Result.builder(id("call", ++calls), CallText.place(heard) + ": " + verdict.summary())
                .feature(heard.file())
                .clauses(decisive.stream().map(Finding::clause).distinct().toList())
                .station(verdict.assessment()
                        .call()
                        .identity(Field.SELF_ID)
                        .map(Mmsi::digits)
                        .orElse(""))
                .durationS(call.endS() - call.startS())
                .add(HeardRecord.of(
                        call,
                        verdict.edition(),
                        "",
                        List.of(),
                        new AudioPlace(clip, call.startS() - excerpt.startS())));
        List<Finding> gravestFirst = verdict.assessment().findings().stream()
                .sorted(Comparator.comparing(Finding::outcome))
                .toList();
        for (Finding finding : gravestFirst) {
            result.add(new Check(
                    RuleObservations.verdict(finding.outcome()),
                    finding.rule(),
                    finding.clause(),
                    finding.expected(),
                    RuleObservations.shown(finding),
                    finding.outcome() == Outcome.PASS
                            ? null
                            : new AudioPlace(clip, CallVerdict.timeOf(finding, call) - excerpt.startS())));
            Finding.Measured measured = finding.measured();
            if (measured != null) {
                result.add(new Figure(
                        measured.name(),
                        measured.value().value(),
                        measured.value().uncertainty(),
                        measured.limit().unit(),
                        measured.limit().low(),
                        measured.limit().high(),
                        RuleObservations.verdict(finding.outcome())));
            }
        }
        writer.append(result.build(RuleObservations.verdict(verdict.assessment()), verdict.reason()));
    }

    void unreadable(String file, String message) {
        writer.append(Result.builder(id("unreadable", ++unreadable), file + " could not be read")
                .feature(file)
                .build(Verdict.ERROR, message));
    }

    void publish(PrintWriter err) {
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
                sender == null ? null : sender.id(),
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

    private static String id(String kind, int number) {
        return String.format(Locale.ROOT, "%s-%05d", kind, number);
    }
}
