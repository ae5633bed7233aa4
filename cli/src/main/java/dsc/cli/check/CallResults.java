package dsc.cli.check;

import dsc.cli.input.RecordedCall;
import dsc.cli.print.CallText;
import dsc.evidence.AudioPlace;
import dsc.evidence.Check;
import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.modem.HeardCall;
import dsc.protocol.Mmsi;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import dsc.protocol.text.Plain;
import dsc.steps.judge.RuleObservations;
import dsc.steps.runner.HeardRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A judged call as a record holds it. */
final class CallResults {

    /** The stored cut of a call, and where in the recording it begins. */
    record StoredCut(String file, double startS) {}

    private CallResults() {}

    static String id(String kind, long number) {
        return String.format(Locale.ROOT, "%s-%05d", kind, number);
    }

    /** @param cut null where no audio is kept */
    static Result of(long number, RecordedCall heard, CallVerdict verdict, @Nullable StoredCut cut) {
        HeardCall call = heard.call();
        Long frequencyHz = heard.frequencyHz();
        List<Finding> decisive = verdict.with(verdict.outcome());
        Result.Builder result = Result.builder(id("call", number), CallText.place(heard) + ": " + verdict.summary())
                .feature(heard.file())
                .clauses(decisive.stream().map(Finding::clause).distinct().toList())
                .station(SureSender.of(call.reception()).map(Mmsi::digits).orElse(""))
                .heard(heard.time())
                .durationS(call.endS() - call.startS())
                .add(HeardRecord.of(
                        call,
                        verdict.edition(),
                        frequencyHz == null ? "" : Plain.kilohertz(frequencyHz) + " kHz",
                        List.of(),
                        place(cut, call.startS())));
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
                    finding.outcome() == Outcome.PASS ? null : place(cut, CallVerdict.timeOf(finding, call))));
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
        return result.build(RuleObservations.verdict(verdict.assessment()), verdict.reason());
    }

    private static @Nullable AudioPlace place(@Nullable StoredCut cut, double atS) {
        return cut == null ? null : new AudioPlace(cut.file(), atS - cut.startS());
    }
}
