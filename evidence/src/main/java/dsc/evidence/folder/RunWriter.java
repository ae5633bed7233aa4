package dsc.evidence.folder;

import dsc.evidence.AttemptRecord;
import dsc.evidence.OperatorNote;
import dsc.evidence.RecordWriteException;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a run as it goes. Each result appears whole or not at all, and {@code run.json} says that
 * the run is unfinished until {@link #finish}. Results may be appended from several threads.
 */
public final class RunWriter implements AutoCloseable {
    /** An eighth of the heap, and no more than a whole suite needs. */
    private static final long KEPT_SAMPLES =
            Math.min(48_000_000, Runtime.getRuntime().maxMemory() / 8 / Short.BYTES);

    private final FileTree tree;
    private final AudioStore audio;
    private final Run run;
    private final WriteLock lock;
    private final Map<String, Result> results = new LinkedHashMap<>();

    private RunWriter(Path dir, Run run, boolean durable) {
        this.tree = new FileTree(dir, durable);
        this.audio = new AudioStore(tree, run.kind() == Run.Kind.SUITE ? KEPT_SAMPLES : 0);
        this.run = run;
        this.lock = new WriteLock(tree);
    }

    /** Starts a run in a folder that is empty or not there yet. */
    public static RunWriter create(Path dir, Run run) {
        return create(dir, run, onRealRadio(run));
    }

    /** @param durable whether the results cannot be had again, so that each must be on the disk before the next */
    public static RunWriter create(Path dir, Run run, boolean durable) {
        claim(dir);
        RunWriter writer = new RunWriter(dir, run, durable);
        writer.writeRecord(run, List.of());
        return writer;
    }

    private static boolean onRealRadio(Run run) {
        return run.kind() == Run.Kind.SUITE && !run.scope().simulated();
    }

    /** Takes over a check that was never closed, to close it. */
    public static RunWriter reopenCheck(RunFolder folder) {
        RunWriter writer = new RunWriter(folder.dir(), folder.run(), false);
        try {
            Integrity.requireIntact(folder);
        } catch (RunFolderException e) {
            writer.close();
            throw e;
        }
        folder.outlines().forEach(result -> writer.results.put(result.id(), result));
        writer.tree.delete(RunLayout.SUMS);
        return writer;
    }

    /**
     * Reopens a run to add the results it lacks. Its entries are not touched.
     *
     * @param now the run that would be started today; it must have the same radio, suite and seed
     */
    public static RunWriter resume(Path dir, Run now) {
        RunFolder folder = RunFolder.open(dir);
        Run before = folder.run();
        before.differenceFrom(now).ifPresent(conflict -> {
            throw new RunFolderException(dir + ": cannot be resumed, as " + conflict);
        });
        if (folder.tree().exists(RunLayout.SIGNATURE)) {
            throw new RunFolderException(dir + ": cannot be resumed, as it is signed");
        }
        if (!folder.isSealed()) {
            try (WriteLock lock = new WriteLock(folder.tree())) {
                folder.attempts().recover();
            }
        }
        Integrity.requireIntact(folder);
        RunWriter writer = new RunWriter(
                folder.dir(), before.resumedAs(now, folder.results().size()), onRealRadio(before));
        folder.results().forEach(result -> writer.results.put(result.id(), result));
        // The hashes go first: a crash from here on leaves an unfinished run, not a damaged one.
        writer.tree.delete(RunLayout.SUMS);
        RunLayout.VIEWS.forEach(writer.tree::delete);
        writer.writeRecord(writer.run, List.of());
        return writer;
    }

    public Path dir() {
        return tree.root();
    }

    public Run run() {
        return run;
    }

    public AudioStore audio() {
        return audio;
    }

    /** The results so far, those from before a resume among them. Of a check, only their outlines. */
    public synchronized List<Result> results() {
        return RunFolder.inPlannedOrder(run, new ArrayList<>(results.values()));
    }

    /** Keeps a file that the run was made from, under a name such as {@code features/alert.feature}. */
    public void storeInput(String name, byte[] content) {
        tree.replace(RunLayout.INPUTS + "/" + name, content);
    }

    public void append(Result result) {
        append(result, Map.of());
    }

    /** Adds a result, with files by name that only their writer needs to understand. */
    public void append(Result result, Map<String, byte[]> attachments) {
        String entry = RunLayout.entry(result.id());
        if (tree.exists(entry)) {
            throw new RunFolderException(tree.resolve(entry) + ": two results have the id " + result.id());
        }
        String staging = stage(result, attachments);
        synchronized (this) {
            requireOpen();
            tree.move(staging, entry);
            results.put(result.id(), run.kind() == Run.Kind.CHECK ? result.outline() : result);
        }
    }

    /**
     * Adds an attempt that ends now. If the scenario has been played before, every attempt is kept.
     *
     * @param reason why it was played again
     */
    public void append(
            Result result, Map<String, byte[]> attachments, Instant started, String reason, List<OperatorNote> notes) {
        Attempts attempts = new Attempts(tree);
        String entry = RunLayout.entry(result.id());
        int number = attempts.entriesOf(result.id()).size() + 1;
        Map<String, byte[]> files = with(attachments, new AttemptRecord(number, started, Run.now(), reason, notes));
        if (number == 1) {
            append(result, files);
        } else if (Attempts.replaces(Attempts.verdictOf(result), Attempts.verdictOf(attempts.resultIn(entry)))) {
            String staging = stage(result, files);
            synchronized (this) {
                requireOpen();
                tree.move(
                        entry,
                        Attempts.setAside(
                                result.id(),
                                attempts.in(entry).map(AttemptRecord::number).orElse(1)));
                tree.move(staging, entry);
                results.put(result.id(), result);
            }
        } else {
            setAside(result, files, number);
        }
    }

    void setAside(Result result, Map<String, byte[]> attachments, int number) {
        tree.move(stage(result, attachments), Attempts.setAside(result.id(), number));
    }

    static Map<String, byte[]> with(Map<String, byte[]> attachments, AttemptRecord attempt) {
        Map<String, byte[]> files = new HashMap<>(attachments);
        files.put(RunLayout.ATTEMPT, Json.compact(attempt));
        return files;
    }

    private String stage(Result result, Map<String, byte[]> attachments) {
        String staging = tree.stagingName();
        tree.create(staging + "/" + RunLayout.RESULT, Json.compact(result));
        attachments.forEach((name, content) -> tree.create(staging + "/" + name, content));
        return staging;
    }

    private void requireOpen() {
        if (!lock.isHeld()) {
            throw new IllegalStateException("the run is closed");
        }
    }

    /** Closes the record, ready for its reports. With planned results missing, it can be resumed. */
    public synchronized RunFolder finish() {
        List<String> planned = run.kind() == Run.Kind.CHECK ? List.copyOf(results.keySet()) : run.planned();
        List<Result> all = results();
        RunFile file = writeRecord(run.with(Run.now(), planned), all);
        close();
        if (run.kind() == Run.Kind.CHECK) {
            // The reports need the room.
            results.clear();
            return new RunFolder(new FileTree(dir(), false), file, null);
        }
        return new RunFolder(new FileTree(dir(), false), file, all, audio);
    }

    /** Lets go of the folder. Without {@link #finish}, the run stays unfinished. */
    @Override
    public synchronized void close() {
        lock.close();
    }

    FileTree tree() {
        return tree;
    }

    private RunFile writeRecord(Run state, List<Result> all) {
        RunFile file = RunFile.of(state, all, state.finished() == null ? List.of() : new Attempts(tree).listed());
        RunFolder stored = new RunFolder(tree, file, null);
        RunFile whole = stored.isCheck()
                ? file.listing(new CheckEntries(
                        all.stream().map(Result::id).toList(),
                        id -> stored.entry(RunLayout.entry(id)).withoutTimeline()))
                : file;
        tree.replace(RunLayout.RECORD, out -> Json.indented(whole, out));
        return file;
    }

    /** Takes a folder that is empty or not there yet. */
    static void claim(Path dir) {
        if (Files.exists(dir) && !Files.isDirectory(dir)) {
            throw new RunFolderException(dir + ": a file of that name is in the way");
        }
        if (!new FileTree(dir, false).children("").isEmpty()) {
            throw taken(dir);
        }
        try {
            if (!Files.isDirectory(dir)) {
                Files.createDirectories(dir);
            }
            // Of two runs that start at once, only one can make this.
            Files.createDirectory(dir.resolve(RunLayout.EVIDENCE));
        } catch (FileAlreadyExistsException e) {
            throw taken(dir);
        } catch (IOException e) {
            throw new RunFolderException(dir + ": cannot be made: " + RecordWriteException.explain(e), e);
        }
    }

    private static RunFolderException taken(Path dir) {
        return new RunFolderException(dir + ": the folder is not empty, and a run never overwrites anything");
    }
}
