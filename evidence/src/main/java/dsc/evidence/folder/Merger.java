package dsc.evidence.folder;

import dsc.evidence.Completeness;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.Scope;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Joins runs of one radio: the shards of a suite, a day and a night, or the work of several benches. */
public final class Merger {
    private final List<RunFolder> runs;
    private final String reason;
    private final List<Source> sources = new ArrayList<>();
    private final List<String> failuresKept = new ArrayList<>();

    /** A run as it was played, in the folder that holds it now, which may itself be a merged one. */
    private record Source(RunFolder folder, Run.Part part, Scope scope, String plan) {}

    public Merger(List<RunFolder> given) {
        this(given, "");
    }

    /**
     * Refuses runs that were changed, or that do not belong together.
     *
     * @param reason why a later verdict is to count over an earlier FAIL; if it is empty, the FAIL stands
     */
    public Merger(List<RunFolder> given, String reason) {
        this.reason = reason;
        runs = given.stream()
                .sorted(Comparator.comparing(
                                (RunFolder run) -> shardIndex(run.run().scope()))
                        .thenComparing(run -> run.run().started()))
                .toList();
        for (RunFolder folder : given) {
            given.get(0).run().conflictWith(folder.run()).ifPresent(conflict -> {
                throw mismatch(folder, given.get(0), conflict);
            });
        }
        for (RunFolder folder : runs) {
            Run run = folder.run();
            Run.Part whole =
                    new Run.Part(0, run.id(), run.started(), run.finished(), run.bench(), run.planned(), null, null);
            for (Run.Part part : run.parts().isEmpty() ? List.of(whole) : run.parts()) {
                add(new Source(
                        folder,
                        part,
                        Objects.requireNonNullElse(part.scope(), run.scope()),
                        Objects.requireNonNullElse(part.plan(), run.planName())));
            }
            Integrity.requireIntact(folder);
        }
    }

    /** The shards that were not given, each as "2/3". */
    public List<String> missingParts() {
        List<String> missing = new ArrayList<>();
        for (Source source : sources) {
            Scope.Shard shard = source.scope.shard();
            for (int index = 1; shard != null && index <= shard.count(); index++) {
                Scope.Shard wanted = new Scope.Shard(index, shard.count(), shard.suite());
                if (sources.stream().noneMatch(other -> wanted.equals(other.scope.shard()))) {
                    missing.add(index + "/" + shard.count());
                }
            }
        }
        return missing.stream().distinct().toList();
    }

    /** After {@link #into}: the results that a later run passed, and whose FAIL stands for want of a reason. */
    public List<String> failuresKept() {
        return List.copyOf(failuresKept);
    }

    /** Writes the joined record into a new folder. With a shard missing, it is an unfinished run. */
    public RunFolder into(Path dir) {
        Run joined = joined();
        try (RunWriter writer = RunWriter.create(dir, joined)) {
            for (int i = 0; i < sources.size(); i++) {
                copyInputs(sources.get(i), i + 1, writer.tree());
            }
            for (RunFolder run : runs) {
                for (String clip : run.tree().files(RunLayout.AUDIO)) {
                    if (AudioStore.isClip(clip) && !writer.tree().exists(clip)) {
                        writer.tree().replace(clip, run.audio().encoded(clip));
                    }
                }
            }
            for (String id : joined.planned()) {
                MergedAttempts attempts = new MergedAttempts(id, runs, reason);
                attempts.writeTo(writer);
                if (attempts.failureKept()) {
                    failuresKept.add(id);
                }
            }
            return writer.finish();
        }
    }

    private void add(Source source) {
        Scope.Shard shard = source.scope.shard();
        for (Source other : sources) {
            Scope.Shard sibling = other.scope.shard();
            if (shard != null && sibling != null && shard.suite().equals(sibling.suite())) {
                if (shard.count() != sibling.count()) {
                    throw mismatch(
                            source.folder,
                            other.folder,
                            "it is one of " + shard.count() + " parts, not of " + sibling.count());
                }
                if (shard.index() == sibling.index()) {
                    throw mismatch(source.folder, other.folder, "both are part " + shard.index() + "/" + shard.count());
                }
            }
            if (source.part.id().equals(other.part.id())) {
                throw mismatch(source.folder, other.folder, "both hold the run " + source.part.id());
            }
        }
        sources.add(source);
    }

    private Run joined() {
        List<Run.Part> parts = new ArrayList<>();
        for (Source source : sources) {
            Run.Part was = source.part;
            parts.add(new Run.Part(
                    parts.size() + 1,
                    was.id(),
                    was.started(),
                    was.finished(),
                    was.bench(),
                    was.planned(),
                    source.scope,
                    source.plan));
        }
        List<String> planned = runs.stream()
                .map(RunFolder::run)
                .flatMap(run -> (run.scope().shard() == null
                                ? run.planned()
                                : run.scope().shard().suite())
                        .stream())
                .distinct()
                .toList();
        Run first = runs.get(0).run();
        Run leading = leading();
        Scope scope = new Scope(
                first.scope().simulated(),
                first.scope().faults(),
                selection(leading),
                first.scope().changedFeatures(),
                runs.stream().anyMatch(run -> run.run().scope().strict()),
                null,
                first.scope().styles());
        return new Run(
                Run.newId(Run.now()),
                Run.Kind.SUITE,
                Collections.min(parts.stream().map(Run.Part::started).toList()),
                null,
                first.harness(),
                first.seed(),
                first.radio(),
                first.bench(),
                scope,
                first.fingerprints(),
                planned,
                parts,
                null,
                leading.plan());
    }

    /**
     * The run whose plan the whole is held to: the largest. A selection from the full plan, which is what a run
     * with only --tags is, adds to another plan and does not take its place.
     */
    private Run leading() {
        return runs.stream()
                .map(RunFolder::run)
                .max(Comparator.comparing((Run run) -> !run.planName().endsWith(Completeness.FULL)
                                || run.scope().selection().isEmpty())
                        .thenComparingInt(run ->
                                run.plan() == null ? 0 : run.plan().scenarios().size()))
                .orElseThrow();
    }

    private String selection(Run leading) {
        List<String> selections = runs.stream()
                .map(RunFolder::run)
                .filter(run -> run.planName().equals(leading.planName()))
                .map(run -> run.scope().selection())
                .distinct()
                .toList();
        if (selections.contains("")) {
            return "";
        }
        return selections.size() == 1
                ? selections.get(0)
                : selections.stream().collect(Collectors.joining(") or (", "(", ")"));
    }

    /** The first part's inputs are the run's; of the others, only what differs is kept. */
    private void copyInputs(Source source, int index, FileTree target) {
        for (String name : source.folder.inputs()) {
            byte[] content = source.folder
                    .file(RunLayout.PARTS + "/" + source.part.index() + "/" + name)
                    .or(() -> source.folder.input(name))
                    .orElseThrow();
            if (index == 1) {
                target.replace(RunLayout.INPUTS + "/" + name, content);
            } else if (!Arrays.equals(content, runs.get(0).input(name).orElse(null))) {
                target.replace(RunLayout.PARTS + "/" + index + "/" + name, content);
            }
        }
    }

    private static int shardIndex(Scope scope) {
        return scope.shard() == null ? 0 : scope.shard().index();
    }

    private static RunFolderException mismatch(RunFolder part, RunFolder other, String cause) {
        return new RunFolderException(part.dir() + ": cannot be merged with " + other.dir() + ", as " + cause);
    }
}
