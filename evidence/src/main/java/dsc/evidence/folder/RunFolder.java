package dsc.evidence.folder;

import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.StandingFaults;
import dsc.evidence.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run folder opened for reading. It may come from anyone, so nothing outside it is read and sizes are limited. */
public final class RunFolder {
    static final long LARGEST_FILE = 64L << 20;

    private final FileTree tree;
    private final RunFile file;
    private final AudioStore audio;
    private @Nullable List<Result> results;
    private @Nullable List<Result> outlines;

    RunFolder(FileTree tree, RunFile file, @Nullable List<Result> results) {
        this(tree, file, results, new AudioStore(tree));
    }

    RunFolder(FileTree tree, RunFile file, @Nullable List<Result> results, AudioStore audio) {
        this.tree = tree;
        this.audio = audio;
        this.file = file;
        this.results = results;
    }

    /** Opens a run by its folder or by its {@code run.json}. */
    public static RunFolder open(Path path) {
        boolean isRecord = path.endsWith(RunLayout.RECORD) && Files.isRegularFile(path);
        Path dir = isRecord ? path.toAbsolutePath().resolveSibling("") : path;
        if (!Files.isDirectory(dir)) {
            throw new RunFolderException(dir + (Files.exists(dir) ? ": not a run folder" : ": no such folder"));
        }
        FileTree tree = new FileTree(dir, false);
        if (!tree.exists(RunLayout.RECORD)) {
            throw new RunFolderException(dir + ": not a run folder, as it has no " + RunLayout.RECORD);
        }
        boolean check = tree.read(RunLayout.RECORD, FileTree.LARGEST_STREAMED, Json::isCheck);
        int format = record(tree, check, RunFile.Version.class, Result::outline).format();
        if (format != RunFile.FORMAT) {
            throw new RunFolderException(tree.resolve(RunLayout.RECORD) + ": the record has format " + format
                    + ", and this version of dsc reads format " + RunFile.FORMAT);
        }
        return new RunFolder(tree, record(tree, check, RunFile.class, Result::outline), null);
    }

    private static <T> T record(FileTree tree, boolean check, Class<T> type, Json.ResultFilter keep) {
        String file = tree.resolve(RunLayout.RECORD).toString();
        return check
                ? tree.read(RunLayout.RECORD, FileTree.LARGEST_STREAMED, in -> Json.readLong(in, type, file, keep))
                : tree.json(RunLayout.RECORD, type);
    }

    public boolean isCheck() {
        return run().kind() == Run.Kind.CHECK;
    }

    public Path dir() {
        return tree.root();
    }

    public FileTree tree() {
        return tree;
    }

    public Run run() {
        return file.run();
    }

    /**
     * The results in full, from their entries under {@code evidence/}, in the planned order; then the standing faults.
     * Those of a check are read anew each time that one is taken.
     */
    public synchronized List<Result> results() {
        if (results == null && isCheck()) {
            results = CheckEntries.of(this);
        } else if (results == null) {
            List<Result> read = new ArrayList<>();
            for (String entry : entries()) {
                read.add(entry(entry));
            }
            results = inPlannedOrder(run(), read);
        }
        return results;
    }

    /** The results, and of a check just their {@link Result#outline outlines}. */
    public synchronized List<Result> outlines() {
        if (outlines == null) {
            outlines = isCheck() ? results().stream().map(Result::outline).toList() : results();
        }
        return outlines;
    }

    /** The result with this id, from its entry. */
    public Optional<Result> result(String id) {
        return Optional.of(RunLayout.entry(id)).filter(tree::exists).map(this::entry);
    }

    /** Passes on each result that {@code run.json} lists, as it is read. */
    void eachListed(Consumer<Result> action) {
        if (isCheck()) {
            Result dropped = Result.builder("dropped", "").build(Verdict.NOT_RUN, "");
            record(tree, true, RunFile.class, result -> {
                action.accept(result);
                return dropped;
            });
        } else {
            file.results().forEach(action);
        }
    }

    /** The results without their timelines, as {@code run.json} lists them once the run is closed. */
    public List<Result> listed() {
        List<Result> listed = new ArrayList<>();
        eachListed(listed::add);
        return run().finished() == null ? results() : listed;
    }

    /** The run's verdict, derived from its entries. */
    public Outcome outcome() {
        return Outcome.of(run(), outlines());
    }

    /** Whether the folder has hashes, which any change to it would break. */
    public boolean isSealed() {
        return tree.exists(RunLayout.SUMS);
    }

    public AudioStore audio() {
        return audio;
    }

    public Attempts attempts() {
        return new Attempts(tree);
    }

    /** What was appended beside a result under the given name. */
    public Optional<byte[]> attachment(String id, String name) {
        return file(RunLayout.entry(id) + "/" + name);
    }

    /** The names of the stored inputs. */
    public List<String> inputs() {
        return tree.files(RunLayout.INPUTS).stream()
                .map(name -> name.substring(RunLayout.INPUTS.length() + 1))
                .toList();
    }

    public Optional<byte[]> input(String name) {
        return file(RunLayout.INPUTS + "/" + name);
    }

    /** Copies an intact record into a new folder, without its views, hashes or signature. */
    public RunFolder copyRecordTo(Path dir) {
        Integrity.requireIntact(this);
        List<String> names = Stream.concat(
                        Stream.of(RunLayout.RECORD),
                        RunLayout.RECORD_FOLDERS.stream().flatMap(folder -> tree.files(folder).stream()))
                .toList();
        RunWriter.claim(dir);
        FileTree copy = new FileTree(dir, false);
        names.forEach(name ->
                copy.create(name, out -> tree.read(name, FileTree.LARGEST_STREAMED, in -> in.transferTo(out))));
        RunFolder copied = open(dir);
        Hashes.seal(copied);
        return copied;
    }

    RunFile file() {
        return file;
    }

    /** The entries, passing over what a file manager leaves behind. */
    List<String> entries() {
        return tree.children(RunLayout.EVIDENCE).stream()
                .filter(name -> !name.startsWith(RunLayout.EVIDENCE + "/."))
                .toList();
    }

    Result entry(String entry) {
        Result result = tree.json(entry + "/" + RunLayout.RESULT, Result.class);
        if (!RunLayout.entry(result.id()).equals(entry)) {
            throw new RunFolderException(tree.resolve(entry) + ": holds the result of " + result.id());
        }
        return result;
    }

    static List<Result> inPlannedOrder(Run run, List<Result> results) {
        Map<String, Integer> place = new HashMap<>();
        run.planned().forEach(id -> place.putIfAbsent(id, place.size()));
        return StandingFaults.addedTo(results.stream()
                .sorted(Comparator.comparing(result -> place.getOrDefault(result.id(), Integer.MAX_VALUE)))
                .toList());
    }

    /** A file of the record, by its path inside the folder. */
    public Optional<byte[]> file(String name) {
        return tree.exists(name) ? Optional.of(tree.bytes(name, LARGEST_FILE)) : Optional.empty();
    }
}
