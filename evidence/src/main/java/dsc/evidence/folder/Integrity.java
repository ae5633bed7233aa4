package dsc.evidence.folder;

import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.StandingFaults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Whether a run folder agrees with its hashes, and its record with itself. */
public final class Integrity {
    private Integrity() {}

    /** Files that are missing, changed or not listed in {@code SHA256SUMS}. */
    public static List<Problem> ofHashes(RunFolder folder) {
        if (!folder.tree().exists(RunLayout.SUMS)) {
            String why = folder.run().finished() == null
                    ? ", as the run is unfinished; dsc run --resume finishes a run, and dsc report closes a check"
                    : "";
            return List.of(new Problem(RunLayout.SUMS, "missing" + why));
        }
        try {
            return Hashes.check(folder.tree());
        } catch (RunFolderException e) {
            return List.of(new Problem(RunLayout.SUMS, "cannot be checked: " + e.getMessage()));
        }
    }

    /** Where {@code run.json}, its plan and the entries under {@code evidence/} disagree. */
    public static List<Problem> ofRecord(RunFolder folder) {
        Map<String, Result> entries = new LinkedHashMap<>();
        try {
            folder.outlines().forEach(result -> entries.put(result.id(), result));
        } catch (RunFolderException e) {
            return List.of(new Problem(RunLayout.EVIDENCE, "cannot be read: " + e.getMessage()));
        }
        List<Problem> problems = new ArrayList<>();
        RunFile file = folder.file();
        Run run = file.run();
        Set<String> listed = new HashSet<>();
        folder.eachListed(claimed -> {
            Result entry = entries.get(claimed.id());
            if (claimed.derived() && run.finished() == null) {
                // The sum goes on growing while the run does.
                return;
            }
            if (!listed.add(claimed.id())) {
                problems.add(new Problem(claimed.id(), "listed twice in run.json"));
            } else if (entry == null) {
                problems.add(new Problem(claimed.id(), "listed in run.json, but its evidence is missing"));
            } else if (entry.verdict() != claimed.verdict()) {
                problems.add(new Problem(
                        claimed.id(), claimed.verdict() + " in run.json, but " + entry.verdict() + " in its evidence"));
            } else if (!(folder.isCheck() ? folder.entry(RunLayout.entry(entry.id())) : entry)
                    .withoutTimeline()
                    .equals(claimed)) {
                problems.add(new Problem(claimed.id(), "run.json and its evidence tell it differently"));
            }
        });
        Set<String> planned = new HashSet<>(run.planned());
        for (String id : entries.keySet()) {
            if (run.finished() != null && !listed.contains(id)) {
                problems.add(new Problem(id, "has evidence, but is missing from run.json"));
            } else if (run.kind() == Run.Kind.SUITE
                    && !planned.contains(id)
                    && !id.startsWith(StandingFaults.ID_PREFIX)) {
                problems.add(new Problem(id, "has a result, but was not planned"));
            }
        }
        problems.addAll(ofOutcome(file));
        problems.addAll(folder.attempts().problems(file));
        return problems;
    }

    /**
     * Refuses a folder whose record was changed, so that nothing made from it gets fresh hashes. One
     * that never had hashes, as after a crash, need only agree with itself.
     *
     * @return the problems with files outside the record, such as a view that was deleted
     */
    public static List<Problem> requireIntact(RunFolder folder) {
        List<Problem> problems = new ArrayList<>(ofRecord(folder));
        List<Problem> outside = new ArrayList<>();
        if (folder.tree().exists(RunLayout.SUMS)) {
            ofHashes(folder)
                    .forEach(problem -> (RunLayout.isRecord(problem.subject()) ? problems : outside).add(problem));
        }
        requireNone(folder, problems);
        return outside;
    }

    /** Refuses the folder if there are problems, naming the first. */
    public static void requireNone(RunFolder folder, List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new RunFolderException(folder.dir() + ": the run was changed after it was written ("
                    + problems.get(0).describe()
                    + (problems.size() > 1
                            ? "; and " + (problems.size() - 1) + " more, which dsc verify lists)"
                            : ")"));
        }
    }

    private static List<Problem> ofOutcome(RunFile file) {
        Outcome derived = Outcome.of(file.run(), file.results());
        List<Problem> problems = new ArrayList<>();
        Set<String> declared = new HashSet<>(file.missing());
        derived.missing().stream()
                .filter(id -> !declared.contains(id))
                .forEach(id -> problems.add(new Problem(id, "was planned, but its result is missing")));
        if (derived.verdict() != file.verdict()) {
            problems.add(new Problem(
                    RunLayout.RECORD, "says " + file.verdict() + ", but its results make it " + derived.verdict()));
        }
        if (!derived.counts().equals(file.counts()) || !derived.advisory().equals(file.advisory())) {
            problems.add(new Problem(RunLayout.RECORD, "its counts are not those of its results"));
        }
        RunFile fresh = RunFile.of(file.run(), file.results(), List.of());
        if (file.complete() != null
                && !(file.complete().equals(fresh.complete())
                        && Objects.equals(file.annex1(), fresh.annex1())
                        && Objects.equals(file.annexes3And4(), fresh.annexes3And4()))) {
            problems.add(new Problem(
                    RunLayout.RECORD,
                    "its results do not bear out what it says of how complete it is, or of the annexes"));
        }
        return problems;
    }
}
