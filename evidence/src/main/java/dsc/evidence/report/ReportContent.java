package dsc.evidence.report;

import dsc.evidence.AttemptRecord;
import dsc.evidence.AudioPlace;
import dsc.evidence.CallRecord;
import dsc.evidence.Check;
import dsc.evidence.Completeness;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.ListedAttempt;
import dsc.evidence.Outcome;
import dsc.evidence.PlanRecord;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Scope;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.folder.AudioStore;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every view renders.
 *
 * @param results in the planned order, with a NOT_RUN for each that an unfinished run lacks. Those of a check
 *     are outlines; see {@link #whole}
 * @param failureAudio the clips that travel inside the views, by path
 * @param played the attempt that gave each result, by its id
 * @param attempts those of the scenarios that were played more than once
 * @param check null in a run of a suite
 */
record ReportContent(
        Run run,
        Outcome outcome,
        List<Result> results,
        AudioStore audio,
        Map<String, byte[]> failureAudio,
        Map<String, AttemptRecord> played,
        List<ListedAttempt> attempts,
        @Nullable CheckContent check) {
    /** Keeps the page quick to open when everything fails. Clips past this are linked. A check takes less, as it must fit a small heap. */
    private static final int FAILURE_AUDIO_BYTES = 16 << 20;

    static ReportContent of(RunFolder folder) {
        Outcome outcome = folder.outcome();
        List<Result> results = new ArrayList<>(folder.outlines());
        for (String id : outcome.missing()) {
            results.add(Result.builder(id, "(no result)").build(Verdict.NOT_RUN, "the run is unfinished"));
        }
        Map<String, AttemptRecord> played = new HashMap<>();
        if (folder.run().kind() == Run.Kind.SUITE) {
            results.forEach(result -> folder.attempts()
                    .in(RunLayout.entry(result.id()))
                    .ifPresent(attempt -> played.put(result.id(), attempt)));
        }
        CheckContent check = folder.isCheck() ? CheckContent.of(folder) : null;
        return new ReportContent(
                folder.run(),
                outcome,
                results,
                folder.audio(),
                failureAudio(folder, check == null ? results : check.shown()),
                played,
                folder.attempts().listed(),
                check);
    }

    /** One of the results, in full. */
    Result whole(Result result) {
        return check == null ? result : check.folder().result(result.id()).orElse(result);
    }

    /** The results that the page shows, in full. */
    List<Result> shown() {
        return check == null ? results : check.shown();
    }

    /** The share that was judged, unless it is the whole plan. */
    Optional<String> partial() {
        return Optional.ofNullable(outcome.completeness())
                .filter(share -> !share.complete())
                .map(Completeness::share);
    }

    /** The plan's scenarios that have no result, as they were not selected or the run is unfinished. */
    List<PlanRecord.Due> leftOut() {
        Set<String> present = results.stream().map(Result::id).collect(Collectors.toCollection(HashSet::new));
        outcome.missing().forEach(present::remove);
        return run.plan() == null
                ? List.of()
                : run.plan().scenarios().stream()
                        .filter(due -> !present.contains(due.id()))
                        .toList();
    }

    /** The plan, and what a run of it can show. */
    String planLine() {
        return switch (run.planName()) {
            case "approval" ->
                "Approval plan: every requirement and table row that applies, at least once, without the long sweeps.";
            case "survey" -> "Survey plan: a few calls and no distress alert. It is no type approval.";
            case PlanRecord.SOAK -> "Soak: one long sequence with no reset. It is no type approval.";
            default ->
                "Plan: " + run.planName()
                        + (run.planName().startsWith(PlanRecord.CUSTOM)
                                ? ", of features that lack or change published ones."
                                : ".");
        };
    }

    boolean isCheck() {
        return run.kind() == Run.Kind.CHECK;
    }

    String title() {
        return isCheck() ? "DSC recording check report" : "DSC conformance test report";
    }

    /** What was judged, in a few words. */
    String item() {
        DeclaredRadio radio = run.radio();
        return radio == null ? "Recorded calls" : radio.name();
    }

    /** Failures first; an advisory result comes after the others of its verdict. */
    List<Result> gravestFirst() {
        return shown().stream()
                .sorted(Comparator.comparing(Result::verdict).thenComparing(Result::advisory))
                .toList();
    }

    /** Why this is not the whole published suite on a real radio. */
    List<String> notices() {
        Scope scope = run.scope();
        List<String> notices = new ArrayList<>();
        if (scope.simulated()) {
            notices.add("Simulated radio" + (scope.faults().isEmpty() ? "" : " with injected faults")
                    + ": no real equipment was tested.");
        }
        if (run.finished() == null || !outcome.missing().isEmpty()) {
            notices.add("Partial run: it is unfinished"
                    + partial().map(share -> ", with " + share).orElse("") + ".");
        } else {
            partial()
                    .ifPresent(
                            share -> notices.add("Partial run of the " + Text.line(run.planName()) + " plan: " + share
                                    + (scope.shard() == null
                                            ? ""
                                            : ", in part " + scope.shard().index() + " of "
                                                    + scope.shard().count())
                                    + "."));
        }
        if (check != null && check.cutOff()) {
            notices.add("Partial check: its record was closed before its input had ended.");
        }
        if (!scope.changedFeatures().isEmpty()) {
            notices.add("Changed or extra features: this is not the published suite.");
        }
        return notices;
    }

    /** Whether a result keeps the run from passing without being a FAIL. */
    boolean blocks(Result result) {
        return switch (result.verdict()) {
            case ERROR -> true;
            case INCONCLUSIVE -> !result.advisory();
            case NOT_RUN -> run.scope().strict() && !result.advisory();
            default -> false;
        };
    }

    /** The results for tools that add them up. Where no result shows why the run did not pass, one more does. */
    List<Result> resultsForTools() {
        if (outcome.verdict() != Verdict.INCONCLUSIVE || results.stream().anyMatch(this::blocks)) {
            return results;
        }
        Result whole =
                Result.builder("(run)", "The run as a whole").feature("Run").build(outcome.verdict(), outcome.reason());
        return Stream.concat(results.stream(), Stream.of(whole)).toList();
    }

    /** The clips of a result, those that show a failure first. */
    static List<String> clips(Result result) {
        return files(Stream.concat(
                failedPlaces(result),
                result.calls().stream().map(CallRecord::audio).filter(Objects::nonNull)));
    }

    private static Stream<AudioPlace> failedPlaces(Result result) {
        return result.checks().stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .map(Check::audio)
                .filter(Objects::nonNull);
    }

    private static List<String> files(Stream<AudioPlace> places) {
        return places.map(AudioPlace::file)
                .filter(AudioStore::isClip)
                .distinct()
                .toList();
    }

    /** Every failure gets its first clip before any gets its second. */
    private static Map<String, byte[]> failureAudio(RunFolder folder, List<Result> results) {
        List<List<String>> wanted = results.stream()
                .filter(result -> result.verdict() == Verdict.FAIL)
                .map(ReportContent::clips)
                .toList();
        List<String> order = Stream.concat(
                        wanted.stream().flatMap(clips -> clips.stream().limit(1)),
                        wanted.stream().flatMap(List::stream))
                .distinct()
                .filter(folder.tree()::exists)
                .toList();
        Map<String, byte[]> kept = new LinkedHashMap<>();
        long room = folder.isCheck() ? FAILURE_AUDIO_BYTES / 4 : FAILURE_AUDIO_BYTES;
        for (String file : order) {
            long size = folder.tree().size(file);
            if (size <= room) {
                room -= size;
                kept.put(file, folder.audio().encoded(file));
            }
        }
        return kept;
    }
}
