package dsc.cli.record;

import dsc.bench.link.Pcm;
import dsc.evidence.AudioPlace;
import dsc.evidence.CallRecord;
import dsc.evidence.Check;
import dsc.evidence.CheckSettings;
import dsc.evidence.Result;
import dsc.evidence.RunFolderException;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Clip;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.StationClass;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.EditionCheck;
import dsc.protocol.check.EmissionRules;
import dsc.protocol.check.RuleCheck;
import dsc.steps.judge.RuleObservations;
import dsc.steps.runner.verify.AuditFindings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Holds the folder of a check against the cut of audio that it keeps of each call. */
final class CheckAudit {
    /** Measured on IQ, of which only the demodulated audio is kept. */
    private static final Set<String> OF_IQ = Set.of("index.y", "index.b", "emphasis", "carrier");

    private final RunFolder folder;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> differences = new ArrayList<>();
    private final List<Problem> doubts = new ArrayList<>();
    private int replayed;

    private CheckAudit(RunFolder folder) {
        this.folder = folder;
    }

    static AuditFindings of(RunFolder folder) {
        CheckAudit audit = new CheckAudit(folder);
        try {
            audit.checkWhole();
            audit.replay();
        } catch (RunFolderException | InputException e) {
            audit.problems.add(new Problem("the check", "cannot be replayed: " + e.getMessage()));
        }
        String note = "a check keeps only a cut of each call, so this cannot show that the recordings held no other";
        return new AuditFindings(audit.replayed, audit.problems, audit.differences, audit.doubts, List.of(note));
    }

    /** Results are numbered, and each has a clip, so one that was taken out leaves a trace. */
    private void checkWhole() {
        Set<String> clips = new TreeSet<>(folder.tree().files("audio"));
        Map<String, Integer> counts = new HashMap<>();
        Set<String> ids = new TreeSet<>();
        for (Result result : folder.results()) {
            ids.add(result.id());
            counts.merge(result.id().replaceFirst("-\\d+$", ""), 1, Integer::sum);
            result.calls().stream()
                    .map(CallRecord::audio)
                    .forEach(audio -> clips.remove(audio == null ? "" : audio.file()));
        }
        counts.forEach((kind, count) -> {
            for (int number = 1; number <= count; number++) {
                String id = String.format(Locale.ROOT, "%s-%05d", kind, number);
                if (!ids.contains(id)) {
                    problems.add(new Problem(id, "this result is missing"));
                }
            }
        });
        clips.forEach(clip -> problems.add(new Problem(clip, "the result of this call is missing")));
    }

    private void replay() {
        EditionCheck check = check();
        Result previous = null;
        for (Result result : folder.results()) {
            Verdict found = result.calls().isEmpty() ? Verdict.ERROR : ownVerdict(result);
            if (result.verdict() != found || result.advisory()) {
                problems.add(new Problem(
                        result.id(),
                        "recorded as " + (result.advisory() ? "advisory " : "") + result.verdict()
                                + ", but its findings make it " + found));
            } else if (!result.calls().isEmpty()) {
                replay(result, check, follows(result, previous));
                replayed++;
            }
            previous = result;
        }
    }

    private void replay(Result result, EditionCheck check, boolean repeat) {
        CallRecord call = result.calls().get(0);
        Optional<HeardCall> heard = hear(call);

        // The audio of IQ does not show whether its centre was assumed; a carrier that was left open does.
        boolean assumed = result.checks().stream()
                .anyMatch(found -> found.rule().equals("carrier") && found.verdict() == Verdict.INCONCLUSIVE);
        Verdict ofAudio = heard.map(HeardCall::reception)
                .map(again -> check.judge(options -> {
                    Assessment found = RuleCheck.check(again, options.withRepeat(repeat));
                    return assumed ? EmissionRules.withAssumedCentre(found, again, options) : found;
                }))
                .map(judged -> RuleObservations.verdict(judged.assessment()))
                .orElse(Verdict.INCONCLUSIVE);
        Verdict fresh = result.checks().stream()
                .filter(found -> OF_IQ.contains(found.rule()))
                .map(Check::verdict)
                .filter(CheckAudit::counts)
                .reduce(ofAudio, Verdict::worst);
        if (fresh != result.verdict()) {
            // Cutting a call out can tip one that is barely readable to or from INCONCLUSIVE.
            (fresh.judged() && result.verdict().judged() ? differences : doubts)
                    .add(new Problem(
                            result.id(), "recorded as " + result.verdict() + ", but its audio gives " + fresh));
        }
    }

    private Optional<HeardCall> hear(CallRecord call) {
        AudioPlace place = call.audio();
        if (place == null) {
            throw new RunFolderException("a call has no audio");
        }
        Clip clip = folder.audio().read(place.file());
        Band band = bandOf(call);
        List<HeardCall> heard = new ArrayList<>();
        Decoder decoder = Decoder.of(band, clip.rate(), heard::add);
        decoder.survey(unframed -> {});
        decoder.accept(Pcm.samples(clip.samples()), 0, clip.samples().length);
        decoder.finish();
        double phasingS = place.atS() + call.phasingS() - call.startS();
        return heard.stream()
                .filter(again -> Math.abs(again.phasingS() - phasingS) < characterS(band))
                .min(Comparator.comparingDouble(
                        again -> Math.abs(again.reception().signal().yHz().value() - call.yHz())));
    }

    private static boolean follows(Result result, @Nullable Result previous) {
        if (previous == null
                || previous.calls().isEmpty()
                || !previous.feature().equals(result.feature())) {
            return false;
        }
        CallRecord call = result.calls().get(0);
        return Math.abs(call.startS() - previous.calls().get(0).endS()) < characterS(bandOf(call));
    }

    private static Band bandOf(CallRecord call) {
        return Arrays.stream(Band.values())
                .min(Comparator.comparingDouble(band -> Math.abs(band.baud() - call.baud())))
                .orElseThrow();
    }

    private static double characterS(Band band) {
        return (double) TenBitCode.BITS / band.baud();
    }

    /** What a result's findings make it. With no rule that held, it was no call. */
    private static Verdict ownVerdict(Result result) {
        return result.checks().stream()
                .map(Check::verdict)
                .filter(CheckAudit::counts)
                .reduce(Verdict.NOT_APPLICABLE, Verdict::worst);
    }

    private static boolean counts(Verdict verdict) {
        return verdict.judged() || verdict == Verdict.INCONCLUSIVE;
    }

    private EditionCheck check() {
        CheckSettings settings = CheckSettings.of(folder.run());
        CheckSettings.ClockError clock = settings.clock();
        StationClass sender = Arrays.stream(StationClass.values())
                .filter(one -> one.id().equals(settings.senderClass()))
                .findFirst()
                .orElse(null);
        return EditionCheck.of(
                settings.edition(),
                sender,
                settings.direct(),
                clock == null ? null : new Measurement(clock.ppm(), clock.uncertaintyPpm()));
    }
}
