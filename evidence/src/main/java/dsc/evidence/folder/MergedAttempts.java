package dsc.evidence.folder;

import dsc.evidence.AttemptRecord;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The attempts that several runs have made at one scenario, and which of them counts once the runs are one. */
final class MergedAttempts {
    /** What counts over what, where no reason says otherwise. */
    private static final List<Verdict> RANK = List.of(
            Verdict.NOT_APPLICABLE, Verdict.NOT_RUN, Verdict.ERROR, Verdict.INCONCLUSIVE, Verdict.PASS, Verdict.FAIL);

    private final List<Held> all = new ArrayList<>();
    private final String reason;

    /** @param counted it counted in its own run */
    private record Held(RunFolder run, String entry, Result result, AttemptRecord attempt, boolean counted) {
        Verdict verdict() {
            return Attempts.verdictOf(result);
        }
    }

    MergedAttempts(String id, List<RunFolder> runs, String reason) {
        this.reason = reason;
        for (RunFolder run : runs) {
            Instant started = run.run().started();
            for (String entry : run.attempts().entriesOf(id)) {
                all.add(new Held(
                        run,
                        entry,
                        run.attempts().resultIn(entry),
                        run.attempts().in(entry).orElse(new AttemptRecord(1, started, started, "", List.of())),
                        entry.equals(RunLayout.entry(id))));
            }
        }
        all.sort(Comparator.comparing((Held held) -> held.attempt.started())
                .thenComparingInt(held -> held.attempt.number()));
        // That another bench could not play the scenario at all is no attempt at it.
        counting()
                .ifPresent(counting -> all.removeIf(held -> !held.equals(counting)
                        && RANK.indexOf(held.verdict()) <= RANK.indexOf(Verdict.NOT_RUN)
                        && held.attempt.notes().isEmpty()
                        && held.run.attempts().entriesOf(id).size() == 1));
    }

    /** Whether a FAIL counts although a later run passed. */
    boolean failureKept() {
        return counting()
                .filter(counting -> counting.verdict() == Verdict.FAIL
                        && all.subList(all.indexOf(counting), all.size()).stream()
                                .anyMatch(later -> later.verdict() == Verdict.PASS))
                .isPresent();
    }

    void writeTo(RunWriter writer) {
        Held counting = counting().orElse(null);
        for (int i = 0; i < all.size(); i++) {
            Held held = all.get(i);
            AttemptRecord was = held.attempt;
            Map<String, byte[]> files = attachments(held);
            if (all.size() > 1 || was.number() > 1) {
                String why = i == 0 || !was.reason().isEmpty() ? was.reason() : reason;
                files = RunWriter.with(files, new AttemptRecord(i + 1, was.started(), was.ended(), why, was.notes()));
            }
            if (held.equals(counting)) {
                writer.append(held.result, files);
            } else {
                writer.setAside(held.result, files, i + 1);
            }
        }
    }

    private Optional<Held> counting() {
        return all.stream()
                .filter(Held::counted)
                .reduce((earlier, later) -> prevails(later, earlier) ? later : earlier);
    }

    private boolean prevails(Held later, Held earlier) {
        // Of two passes, one that explains an earlier FAIL must be the one to count.
        boolean explained = later.verdict().judged()
                && (!reason.isEmpty()
                        || (earlier.verdict() == Verdict.PASS
                                && !later.attempt.reason().isEmpty()));
        return explained || RANK.indexOf(later.verdict()) > RANK.indexOf(earlier.verdict());
    }

    private static Map<String, byte[]> attachments(Held held) {
        Map<String, byte[]> attachments = new HashMap<>();
        for (String file : held.run.tree().files(held.entry)) {
            attachments.put(
                    file.substring(held.entry.length() + 1), held.run.file(file).orElseThrow());
        }
        attachments.remove(RunLayout.RESULT);
        return attachments;
    }
}
