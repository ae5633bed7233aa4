package dsc.evidence.report;

import dsc.evidence.AudioPlace;
import dsc.evidence.CallRecord;
import dsc.evidence.Check;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Scope;
import dsc.evidence.Verdict;
import dsc.evidence.folder.AudioStore;
import dsc.evidence.folder.RunFolder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What every view renders.
 *
 * @param results in the planned order, with a NOT_RUN for each that an unfinished run lacks
 * @param failureAudio the clips that travel inside the views, by path
 */
record ReportContent(
        Run run, Outcome outcome, List<Result> results, AudioStore audio, Map<String, byte[]> failureAudio) {
    /** Keeps the page quick to open when everything fails. Clips past this are linked. */
    private static final int FAILURE_AUDIO_BYTES = 16 << 20;

    static ReportContent of(RunFolder folder) {
        Outcome outcome = folder.outcome();
        List<Result> results = new ArrayList<>(folder.results());
        for (String id : outcome.missing()) {
            results.add(Result.builder(id, "(no result)").build(Verdict.NOT_RUN, "the run is unfinished"));
        }
        return new ReportContent(folder.run(), outcome, results, folder.audio(), failureAudio(folder));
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
        return results.stream()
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
            notices.add("Partial run: it is unfinished.");
        } else if (scope.shard() != null && scope.shard().count() > 1) {
            notices.add("Partial run: part " + scope.shard().index() + " of "
                    + scope.shard().count() + ".");
        } else if (!scope.selection().isEmpty()) {
            notices.add("Partial run: only some scenarios were selected.");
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
    private static Map<String, byte[]> failureAudio(RunFolder folder) {
        List<List<String>> wanted = folder.results().stream()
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
        long room = FAILURE_AUDIO_BYTES;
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
