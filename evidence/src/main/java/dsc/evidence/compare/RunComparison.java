package dsc.evidence.compare;

import dsc.evidence.Basis;
import dsc.evidence.Counts;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.Figure;
import dsc.evidence.Outcome;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.compare.Change.Kind;
import dsc.evidence.folder.RunFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Two runs side by side, matched by result id.
 *
 * @param notes what else differs between the runs, and may explain a change
 */
public record RunComparison(Side before, Side after, List<String> notes, List<Change> changes) {
    /** A measurement drifts when it uses up this share of the margin that it had. */
    private static final double DRIFT_SHARE = 0.1;

    private static final String ABSENT = "absent";

    /** One of the two runs. */
    public record Side(Run run, Outcome outcome) {
        String counts(Basis basis) {
            return outcome.byBasis().getOrDefault(basis, Counts.of(List.of())).describe();
        }

        public String subject() {
            DeclaredRadio radio = run.radio();
            return radio == null
                    ? "recordings"
                    : radio.name() + (radio.firmware().isEmpty() ? "" : ", firmware " + radio.firmware());
        }
    }

    /** The changes of one kind. */
    public record Group(Kind kind, List<Change> changes) {}

    /** With {@code driftIsWorse}, a measurement that drifts is a regression even though it passes. */
    public static RunComparison of(RunFolder before, RunFolder after, boolean driftIsWorse) {
        Map<String, Result> old = new LinkedHashMap<>();
        before.listed().forEach(result -> old.put(result.id(), result));
        List<Change> changes = new ArrayList<>();
        for (Result now : after.listed()) {
            Result was = old.remove(now.id());
            verdictChange(was, now).ifPresent(changes::add);
            if (was != null && now.verdict() != Verdict.FAIL) {
                changes.addAll(drifts(was, now, driftIsWorse));
            }
        }
        for (Result gone : old.values()) {
            if (gone.verdict().judged()) {
                changes.add(new Change(
                        Kind.NO_LONGER_JUDGED,
                        gone.id(),
                        gone.title(),
                        gone.verdict().name(),
                        ABSENT,
                        "",
                        !gone.advisory()));
            }
        }
        Side first = new Side(before.run(), Outcome.of(before.run(), before.listed()));
        Side second = new Side(after.run(), Outcome.of(after.run(), after.listed()));
        return new RunComparison(first, second, notes(first, second), changes);
    }

    public long regressions() {
        return changes.stream().filter(Change::worse).count();
    }

    public String conclusion() {
        long n = regressions();
        return n == 0 ? "Nothing got worse" : "Worse: " + n + (n == 1 ? " regression" : " regressions");
    }

    /** The kinds that have changes. */
    public List<Group> groups() {
        return Arrays.stream(Kind.values())
                .map(kind -> new Group(
                        kind,
                        changes.stream().filter(change -> change.kind() == kind).toList()))
                .filter(group -> !group.changes().isEmpty())
                .toList();
    }

    /** The comparison for a terminal, line by line. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Old  " + before.run().id() + "  " + before.subject() + "  "
                + before.outcome().describe());
        lines.add("New  " + after.run().id() + "  " + after.subject() + "  "
                + after.outcome().describe());
        for (Basis basis : after.outcome().annexes().isEmpty()
                ? Set.<Basis>of()
                : after.outcome().byBasis().keySet()) {
            lines.add(basis.title() + ": " + before.counts(basis) + " -> " + after.counts(basis));
        }
        notes.forEach(note -> lines.add("Note: " + note));
        for (Group group : groups()) {
            lines.add("");
            lines.add(group.kind().heading() + " (" + group.changes().size() + ")");
            for (Change change : group.changes()) {
                lines.add(
                        "  " + change.id() + "  " + change.before() + " -> " + change.after() + "  " + change.title());
                if (!change.detail().isEmpty()) {
                    lines.add("      " + change.detail());
                }
            }
        }
        lines.add("");
        lines.add(conclusion());
        return lines.stream().map(Text::line).toList();
    }

    private static Optional<Change> verdictChange(@Nullable Result was, Result now) {
        Verdict old = was == null ? null : was.verdict();
        Kind kind;
        boolean worse = false;
        if (now.verdict() == Verdict.FAIL) {
            worse = old != Verdict.FAIL;
            kind = worse ? Kind.NEW_FAILURE : Kind.STILL_FAILING;
        } else if (now.verdict() == old) {
            return Optional.empty();
        } else if (now.verdict() == Verdict.PASS) {
            kind = old == Verdict.FAIL ? Kind.FIXED : Kind.NEWLY_PASSED;
        } else if (old != null && old.judged()) {
            kind = Kind.NO_LONGER_JUDGED;
            // A failure that has moved into the guard band is no worse; one that is no longer tried is hidden.
            boolean eased = old == Verdict.FAIL && now.verdict() == Verdict.INCONCLUSIVE;
            worse = now.verdict() == Verdict.ERROR || !(eased || now.advisory());
        } else if (now.verdict() == Verdict.ERROR) {
            kind = Kind.NEW_ERROR;
            worse = true;
        } else {
            return Optional.empty();
        }
        String detail = now.verdict() == Verdict.PASS ? "" : (now.advisory() ? "advisory: " : "") + now.reason();
        return Optional.of(new Change(
                kind,
                now.id(),
                now.title(),
                old == null ? ABSENT : old.name(),
                now.verdict().name(),
                detail,
                worse));
    }

    /** Measurements of one name are paired in the order taken. */
    private static List<Change> drifts(Result was, Result now, boolean worse) {
        List<Figure> unpaired = new ArrayList<>(was.measurements());
        List<Change> drifts = new ArrayList<>();
        for (Figure after : now.measurements()) {
            Figure before = unpaired.stream()
                    .filter(figure ->
                            figure.name().equals(after.name()) && figure.unit().equals(after.unit()))
                    .findFirst()
                    .orElse(null);
            if (before == null) {
                continue;
            }
            unpaired.remove(before);
            double lost = before.margin() - after.margin();
            if (before.margin() > 0
                    && before.describeLimits().equals(after.describeLimits())
                    && lost > Math.hypot(before.uncertainty(), after.uncertainty())
                    && lost >= DRIFT_SHARE * before.margin()) {
                String detail = String.format(
                        Locale.ROOT,
                        "%s has lost %.0f %% of its margin; the limits are %s",
                        after.name(),
                        Math.min(100, 100 * lost / before.margin()),
                        after.describeLimits());
                drifts.add(new Change(
                        Kind.DRIFT,
                        now.id(),
                        now.title(),
                        before.describeValue(),
                        after.describeValue(),
                        detail,
                        worse));
            }
        }
        return drifts;
    }

    private static List<String> notes(Side before, Side after) {
        Run old = before.run();
        Run now = after.run();
        List<String> notes = new ArrayList<>();
        if (!name(old).equals(name(now))) {
            notes.add("the runs are of different radios");
        }
        if (!old.fingerprints().suite().equals(now.fingerprints().suite())) {
            notes.add("the features differ");
        }
        if (!old.planName().equals(now.planName())) {
            notes.add("the plans differ");
        }
        if (!old.scope().selection().equals(now.scope().selection())) {
            notes.add("different scenarios were selected");
        }
        if (old.seed() != now.seed()) {
            notes.add("the seeds differ, so the radio was tried with other values");
        }
        if (!old.harness().equals(now.harness())) {
            notes.add("the runs were judged by dsc " + old.harness() + " and " + now.harness());
        }
        if (now.finished() == null || !after.outcome().missing().isEmpty()) {
            notes.add("the new run is unfinished");
        }
        return notes;
    }

    private static String name(Run run) {
        return run.radio() == null ? "" : run.radio().name();
    }
}
