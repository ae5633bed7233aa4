package dsc.evidence.folder;

import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.Scope;
import dsc.evidence.Scope.Shard;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Joins the shards of one suite into a run whose plan is the whole suite. */
public final class Merger {
    private final List<RunFolder> parts;

    /** Refuses parts that were changed, or that do not belong together. */
    public Merger(List<RunFolder> given) {
        RunFolder first = given.get(0);
        for (RunFolder part : given) {
            first.run().conflictWith(part.run()).ifPresent(conflict -> {
                throw mismatch(part, first, conflict);
            });
        }
        Map<Integer, RunFolder> byIndex = new HashMap<>();
        Set<String> planned = new HashSet<>();
        for (RunFolder part : given) {
            Shard shard = shard(part);
            if (shard.count() != shard(first).count()) {
                throw mismatch(
                        part,
                        first,
                        "it is one of " + shard.count() + " parts, not of "
                                + shard(first).count());
            }
            if (!shard.suite().equals(shard(first).suite())) {
                throw mismatch(part, first, "it was split from another suite");
            }
            RunFolder twin = byIndex.put(shard.index(), part);
            if (twin != null) {
                throw mismatch(part, twin, "both are part " + shard.index() + "/" + shard.count());
            }
            for (String id : part.run().planned()) {
                if (!planned.add(id)) {
                    throw new RunFolderException(part.dir() + ": " + id + " is in another part too");
                }
            }
            Integrity.requireIntact(part);
        }
        parts = given.stream()
                .sorted(Comparator.comparingInt(part -> shard(part).index()))
                .toList();
    }

    /** The parts that were not given, each as "2/3". */
    public List<String> missingParts() {
        int count = shard(parts.get(0)).count();
        return IntStream.rangeClosed(1, count)
                .filter(index -> parts.stream().noneMatch(part -> shard(part).index() == index))
                .mapToObj(index -> index + "/" + count)
                .toList();
    }

    /** Writes the joined record into a new folder. With a part missing, it is an unfinished run. */
    public RunFolder into(Path dir) {
        try (RunWriter writer = RunWriter.create(dir, joined())) {
            for (RunFolder part : parts) {
                copyInputs(part, writer.tree());
                for (String clip : part.tree().files(RunLayout.AUDIO)) {
                    if (AudioStore.isClip(clip) && !writer.tree().exists(clip)) {
                        writer.tree().replace(clip, part.audio().encoded(clip));
                    }
                }
                for (Result result : part.results()) {
                    writer.append(result, attachments(part, result));
                }
            }
            return writer.finish();
        }
    }

    private Run joined() {
        Run first = parts.get(0).run();
        List<Run.Part> records = new ArrayList<>();
        for (RunFolder part : parts) {
            Run run = part.run();
            records.add(new Run.Part(
                    shard(part).index(), run.id(), run.started(), run.finished(), run.bench(), run.planned()));
        }
        Instant started =
                Collections.min(records.stream().map(Run.Part::started).toList());
        boolean strict = parts.stream().anyMatch(part -> part.run().scope().strict());
        Scope scope = first.scope();
        return new Run(
                Run.newId(Run.now()),
                Run.Kind.SUITE,
                started,
                null,
                first.harness(),
                first.seed(),
                first.radio(),
                first.bench(),
                new Scope(
                        scope.simulated(),
                        scope.faults(),
                        scope.selection(),
                        scope.changedFeatures(),
                        strict,
                        null,
                        scope.styles()),
                first.fingerprints(),
                shard(parts.get(0)).suite(),
                records,
                null);
    }

    /** The first part's inputs are the run's; of the others, only what differs is kept. */
    private void copyInputs(RunFolder part, FileTree target) {
        RunFolder first = parts.get(0);
        for (String name : part.inputs()) {
            byte[] content = part.input(name).orElseThrow();
            if (part.equals(first)) {
                target.replace(RunLayout.INPUTS + "/" + name, content);
            } else if (!Arrays.equals(content, first.input(name).orElse(null))) {
                target.replace(RunLayout.PARTS + "/" + shard(part).index() + "/" + name, content);
            }
        }
    }

    private static Map<String, byte[]> attachments(RunFolder part, Result result) {
        String entry = RunLayout.entry(result.id());
        Map<String, byte[]> attachments = new HashMap<>();
        for (String file : part.tree().files(entry)) {
            attachments.put(file.substring(entry.length() + 1), part.tree().bytes(file, RunFolder.LARGEST_FILE));
        }
        attachments.remove(RunLayout.RESULT);
        return attachments;
    }

    private static Shard shard(RunFolder part) {
        Shard shard = part.run().scope().shard();
        if (shard == null) {
            throw new RunFolderException(part.dir() + ": not a part of a suite, as it was run without --shard");
        }
        return shard;
    }

    private static RunFolderException mismatch(RunFolder part, RunFolder other, String cause) {
        return new RunFolderException(part.dir() + ": cannot be merged with " + other.dir() + ", as " + cause);
    }
}
