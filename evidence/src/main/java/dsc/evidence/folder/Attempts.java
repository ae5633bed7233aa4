package dsc.evidence.folder;

import dsc.evidence.AttemptRecord;
import dsc.evidence.ListedAttempt;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.StandingTally;
import dsc.evidence.Verdict;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every playing of a run's scenarios. The attempt that counts is the result's entry under {@code evidence/}; the
 * others are entries of the same kind under {@code attempts/ID/NUMBER}.
 */
public final class Attempts {
    private final FileTree tree;

    Attempts(FileTree tree) {
        this.tree = tree;
    }

    /** Whether a new attempt takes the place of the one that counts. A verdict never gives way to none. */
    static boolean replaces(Verdict later, Verdict counting) {
        return later.judged() || !counting.judged();
    }

    /** An attempt in which a call broke a standing check has failed, although its own scenario may pass. */
    static Verdict verdictOf(Result result) {
        return breaches(result).findAny().isPresent() ? Verdict.FAIL : result.verdict();
    }

    private static Stream<StandingTally.Breach> breaches(Result result) {
        return Stream.ofNullable(result.standing())
                .flatMap(tally -> tally.breaches().stream())
                .filter(breach -> !breach.advisory());
    }

    /** Empty for an entry that release 1.0.0 wrote, and for a scenario that was not played. */
    public Optional<AttemptRecord> in(String entry) {
        String name = entry + "/" + RunLayout.ATTEMPT;
        return tree.exists(name) ? Optional.of(tree.json(name, AttemptRecord.class)) : Optional.empty();
    }

    public Result resultIn(String entry) {
        return tree.json(entry + "/" + RunLayout.RESULT, Result.class);
    }

    /** The entries of one result: those that were set aside, then the one that counts. */
    List<String> entriesOf(String id) {
        return Stream.concat(
                        entries(folderOf(id)), Stream.of(RunLayout.entry(id)).filter(tree::exists))
                .toList();
    }

    /** The attempts of each scenario that has more than one, in the order played. */
    public List<ListedAttempt> listed() {
        List<ListedAttempt> listed = new ArrayList<>();
        for (String id : replayedIds()) {
            entriesOf(id).stream()
                    .map(entry -> list(id, entry))
                    .sorted(Comparator.comparingInt(one -> one.attempt().number()))
                    .forEach(listed::add);
        }
        return listed;
    }

    static String setAside(String id, int number) {
        return folderOf(id) + "/" + number;
    }

    /** A crash between setting an attempt aside and storing the next leaves no result; the old one then counts again. */
    void recover() {
        for (String id : replayedIds()) {
            if (!tree.exists(RunLayout.entry(id))) {
                List<ListedAttempt> all =
                        listed().stream().filter(one -> one.id().equals(id)).toList();
                all.stream()
                        .reduce((counting, later) -> replaces(later.verdict(), counting.verdict()) ? later : counting)
                        .ifPresent(one -> tree.move(one.entry(), RunLayout.entry(id)));
            }
        }
    }

    /** Where attempts were taken out, or one counts that should not. */
    List<Problem> problems(RunFile file) {
        List<Problem> problems = new ArrayList<>();
        try {
            List<ListedAttempt> listed = listed();
            if (file.run().finished() != null
                    && !listed.equals(Objects.requireNonNullElse(file.attempts(), List.of()))) {
                problems.add(new Problem(RunLayout.RECORD, "its list of attempts is not that of the folder"));
            }
            Map<String, List<ListedAttempt>> byId = listed.stream().collect(Collectors.groupingBy(ListedAttempt::id));
            byId.forEach((id, attempts) -> flaw(attempts).ifPresent(flaw -> problems.add(new Problem(id, flaw))));
            for (String id : file.run().kind() == Run.Kind.SUITE ? file.run().planned() : List.<String>of()) {
                if (!byId.containsKey(id)
                        && in(RunLayout.entry(id))
                                .filter(only -> only.number() != 1)
                                .isPresent()) {
                    problems.add(new Problem(id, "its earlier attempts are missing"));
                }
            }
        } catch (RunFolderException e) {
            problems.add(new Problem(RunLayout.ATTEMPTS, "cannot be read: " + e.getMessage()));
        }
        return problems;
    }

    private static Optional<String> flaw(List<ListedAttempt> attempts) {
        ListedAttempt counting =
                attempts.stream().filter(ListedAttempt::counts).findFirst().orElse(null);
        if (counting == null
                || IntStream.range(0, attempts.size())
                        .anyMatch(i -> attempts.get(i).attempt().number() != i + 1)) {
            return Optional.of("one of its attempts is missing");
        }
        return attempts.stream()
                .filter(other -> !other.counts() && !outranks(counting, other))
                .findFirst()
                .map(other -> "attempt " + other.attempt().number() + " is " + other.verdict()
                        + ", and nothing sets it aside");
    }

    /** A FAIL gives way only to a later verdict that states why it was sought. */
    private static boolean outranks(ListedAttempt counting, ListedAttempt other) {
        boolean explained = counting.attempt().number() > other.attempt().number()
                && !counting.attempt().reason().isBlank();
        return replaces(counting.verdict(), other.verdict())
                && (other.verdict() != Verdict.FAIL || counting.verdict() == Verdict.FAIL || explained);
    }

    private ListedAttempt list(String id, String entry) {
        Result result = resultIn(entry);
        if (!result.id().equals(id)) {
            throw new RunFolderException(tree.resolve(entry) + ": holds the result of " + result.id());
        }
        AttemptRecord attempt = in(entry)
                .orElseThrow(() -> new RunFolderException(tree.resolve(entry) + ": has no " + RunLayout.ATTEMPT));
        String finding = Stream.concat(
                        Stream.of(result.reason()), breaches(result).map(breach -> "breaks " + breach.id()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return new ListedAttempt(id, entry, attempt, verdictOf(result), finding, entry.equals(RunLayout.entry(id)));
    }

    private List<String> replayedIds() {
        return entries(RunLayout.ATTEMPTS)
                .flatMap(folder -> entries(folder).limit(1))
                .map(entry -> resultIn(entry).id())
                .toList();
    }

    /** Passes over what a file manager leaves behind. */
    private Stream<String> entries(String folder) {
        return tree.children(folder).stream().filter(name -> Files.isDirectory(tree.resolve(name)));
    }

    private static String folderOf(String id) {
        return RunLayout.ATTEMPTS + RunLayout.entry(id).substring(RunLayout.EVIDENCE.length());
    }
}
