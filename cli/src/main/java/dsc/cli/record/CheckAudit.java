package dsc.cli.record;

import dsc.bench.link.Pcm;
import dsc.cli.check.SureSender;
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
import dsc.evidence.report.CutOffCheck;
import dsc.evidence.station.StationAudit;
import dsc.evidence.station.StationTally;
import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.Mmsi;
import dsc.protocol.StationClass;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.EditionCheck;
import dsc.protocol.check.RuleCheck;
import dsc.steps.judge.RuleObservations;
import dsc.steps.runner.HeardRecord;
import dsc.steps.runner.verify.AuditFindings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds the folder of a check against the cut of audio that it keeps of each call. */
final class CheckAudit {
    /** Measured on IQ, of which only the demodulated audio is kept. */
    private static final Set<String> OF_IQ = Set.of("index.y", "index.b", "emphasis", "carrier");

    private static final int CALLS_AT_A_TIME = 64;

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
        Set<String> ids = folder.outlines().stream()
                .map(Result::id)
                .filter(id -> !ofStation(id))
                .collect(Collectors.toSet());
        Map<String, Integer> counts = new TreeMap<>();
        ids.forEach(id -> counts.merge(id.replaceFirst("-\\d+$", ""), 1, Integer::sum));
        counts.forEach((kind, count) -> {
            for (int number = 1; number <= count; number++) {
                String id = String.format(Locale.ROOT, "%s-%05d", kind, number);
                if (!ids.contains(id)) {
                    problems.add(new Problem(id, "this result is missing"));
                }
            }
        });
        Set<String> clips = new TreeSet<>(folder.tree().files("audio"));
        StationTally stations = new StationTally();
        for (Result result : folder.results()) {
            stations.add(result);
            result.calls().stream()
                    .map(CallRecord::audio)
                    .forEach(audio -> clips.remove(audio == null ? "" : audio.file()));
        }
        // A check that was killed may have stored a clip, and not yet its result.
        if (!ids.contains(CutOffCheck.RESULT)) {
            clips.forEach(clip -> problems.add(new Problem(clip, "the result of this call is missing")));
        }
        compareStations(stations, problems, "its calls");
    }

    private static boolean ofStation(String id) {
        return id.startsWith(StationAudit.ID_PREFIX);
    }

    /** The stations that a repeated fault fails must be those that have a result for it. */
    private void compareStations(StationTally calls, List<Problem> found, String evidence) {
        Set<String> due =
                calls.audit().results().stream().map(Result::id).collect(Collectors.toCollection(TreeSet::new));
        for (Result result : folder.outlines()) {
            if (ofStation(result.id()) && !due.remove(result.id())) {
                found.add(new Problem(result.id(), "recorded as a fault that repeats, but " + evidence + " show none"));
            }
        }
        if (judgesStations()) {
            due.forEach(
                    id -> found.add(new Problem(id, evidence + " show a fault that repeats, but it has no result")));
        }
    }

    private boolean judgesStations() {
        return !folder.run().harness().equals("1.0.0");
    }

    private void replay() {
        EditionCheck check = check();
        StationTally stations = new StationTally();
        List<Result> results = folder.results();
        Result previous = null;
        for (int from = 0; from < results.size(); from += CALLS_AT_A_TIME) {
            List<Result> batch = List.copyOf(results.subList(from, Math.min(results.size(), from + CALLS_AT_A_TIME)));
            List<Optional<HeardCall>> heard = batch.parallelStream()
                    .map(result -> result.calls().stream().findFirst().flatMap(this::hear))
                    .toList();
            for (int i = 0; i < batch.size(); i++) {
                Result result = batch.get(i);
                if (isOwnVerdict(result) && !result.calls().isEmpty()) {
                    replay(result, heard.get(i), check, follows(result, previous));
                    stations.add(heard.get(i)
                            .map(again -> asHeard(result, again, check))
                            .orElse(result));
                    replayed++;
                }
                previous = result;
            }
        }
        compareStations(stations, doubts, "the cuts of its calls");
    }

    private boolean isOwnVerdict(Result result) {
        Verdict found = ofStation(result.id())
                ? Verdict.FAIL
                : result.id().equals(CutOffCheck.RESULT)
                        ? Verdict.INCONCLUSIVE
                        : result.calls().isEmpty() ? Verdict.ERROR : ownVerdict(result);
        boolean own = result.verdict() == found && !result.advisory();
        if (!own) {
            problems.add(new Problem(
                    result.id(),
                    "recorded as " + (result.advisory() ? "advisory " : "") + result.verdict()
                            + ", but its findings make it " + found));
        }
        return own;
    }

    /** The result with the slots that its audio gives. */
    private static Result asHeard(Result result, HeardCall again, EditionCheck check) {
        HeardCall inPlace = again.delayed(result.calls().get(0).startS() - again.startS());
        Result.Builder fresh = Result.builder(result.id(), "")
                .station(result.station())
                .add(HeardRecord.of(inPlace, check.options().edition(), "", List.of(), null));
        result.checks().forEach(fresh::add);
        return fresh.build(result.verdict(), "");
    }

    private void replay(Result result, Optional<HeardCall> heard, EditionCheck check, boolean repeat) {
        Verdict ofAudio = heard.map(again -> RuleObservations.verdict(
                        check.judge(options -> RuleCheck.check(again.reception(), options.withRepeat(repeat)))
                                .assessment()))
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
        heard.flatMap(again -> SureSender.of(again.reception()))
                .map(Mmsi::digits)
                // The same cut can lift a doubt about the sender, which matters only if the call failed.
                .filter(sender -> !sender.equals(result.station())
                        && (!result.station().isEmpty() || result.verdict() == Verdict.FAIL))
                .ifPresent(sender -> (result.station().isEmpty() ? doubts : differences)
                        .add(new Problem(
                                result.id(),
                                "recorded as from "
                                        + (result.station().isEmpty() ? "a sender in doubt" : result.station())
                                        + ", but its audio is from " + sender)));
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
        StationClass sender = Optional.ofNullable(settings.senderClass())
                .flatMap(Edition.of(settings.edition()).orElse(Edition.DEFAULT)::classNamed)
                .orElse(null);
        return EditionCheck.of(
                settings.edition(),
                sender,
                settings.direct(),
                clock == null ? null : new Measurement(clock.ppm(), clock.uncertaintyPpm()));
    }
}
