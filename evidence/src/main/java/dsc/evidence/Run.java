package dsc.evidence;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a run apart from its results.
 *
 * @param finished null until the run is closed
 * @param harness the version of dsc that judged it
 * @param radio null in a check of recordings
 * @param planned the ids that must each have a result, in the order of the reports
 * @param parts the runs that were merged into this one
 * @param check null in a run of a suite, and in a check by release 1.0.0; see {@link CheckSettings#of}
 * @param plan null in a check of recordings, and in a run by release 1.0.0
 */
public record Run(
        String id,
        Kind kind,
        Instant started,
        @Nullable Instant finished,
        String harness,
        long seed,
        @Nullable DeclaredRadio radio,
        BenchRecord bench,
        Scope scope,
        Fingerprints fingerprints,
        List<String> planned,
        List<Part> parts,
        @Nullable CheckSettings check,
        @Nullable PlanRecord plan) {
    private static final DateTimeFormatter ID_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    public Run {
        planned = List.copyOf(planned);
        parts = List.copyOf(parts);
    }

    /** What the run judged. */
    public enum Kind {
        SUITE,
        CHECK
    }

    /** Digests that are equal just when the radio's declaration, or the features, are the same. */
    public record Fingerprints(String radio, String suite) {}

    /**
     * A run that was merged into this one.
     *
     * @param scope null, like {@code plan}, where release 1.0.0 did the merging
     */
    public record Part(
            int index,
            String id,
            Instant started,
            @Nullable Instant finished,
            BenchRecord bench,
            List<String> planned,
            @Nullable Scope scope,
            @Nullable String plan) {
        public Part {
            planned = List.copyOf(planned);
        }
    }

    /** A run of scenarios that starts now. */
    public static Run suite(
            String harness,
            long seed,
            DeclaredRadio radio,
            BenchRecord bench,
            Scope scope,
            Fingerprints fingerprints,
            List<String> planned) {
        Instant now = now();
        return new Run(
                newId(now),
                Kind.SUITE,
                now,
                null,
                harness,
                seed,
                radio,
                bench,
                scope,
                fingerprints,
                planned,
                List.of(),
                null,
                null);
    }

    /** A check of recordings that starts now. Its plan is whatever it finds. */
    public static Run check(String harness, CheckSettings settings) {
        return check(harness, settings, BenchRecord.named("").laboratory(), "");
    }

    /** @param times where the calls' times come from, in words */
    public static Run check(String harness, CheckSettings settings, BenchRecord.Laboratory laboratory, String times) {
        Instant now = now();
        List<Fact> details = new ArrayList<>(settings.describe());
        details.add(new Fact("Times", times));
        BenchRecord bench = new BenchRecord(
                "recordings", laboratory, new BenchRecord.Customer("", "", ""), details, List.of(), null, "");
        Fingerprints none = new Fingerprints("", "");
        return new Run(
                newId(now),
                Kind.CHECK,
                now,
                null,
                harness,
                0,
                null,
                bench,
                Scope.WHOLE,
                none,
                List.of(),
                List.of(),
                settings,
                null);
    }

    /** An id that sorts by time and is not given twice. */
    public static String newId(Instant time) {
        byte[] random = new byte[3];
        new SecureRandom().nextBytes(random);
        return ID_TIME.format(time) + "-" + HexFormat.of().formatHex(random);
    }

    /** The time of day as the record keeps it. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    public Run with(@Nullable Instant finished, List<String> planned) {
        return copy(finished, bench, planned, plan);
    }

    public Run following(PlanRecord plan) {
        return copy(finished, bench, planned, plan);
    }

    private Run copy(@Nullable Instant finished, BenchRecord bench, List<String> planned, @Nullable PlanRecord plan) {
        return new Run(
                id,
                kind,
                started,
                finished,
                harness,
                seed,
                radio,
                bench,
                scope,
                fingerprints,
                planned,
                parts,
                check,
                plan);
    }

    public String planName() {
        return plan == null ? Completeness.FULL : plan.name();
    }

    /** This run, open again. If the bench was changed meanwhile, the record says how, and from when. */
    public Run resumedAs(Run now, int done) {
        List<Fact> changes = bench.changesIn(now.bench);
        List<Fact> details = new ArrayList<>(bench.details());
        if (!changes.isEmpty()) {
            details.add(new Fact(
                    "Resumed", now.started + ", after " + Text.count(done, "result") + ", on a changed bench"));
            changes.forEach(change -> details.add(new Fact(change.label() + ", once resumed", change.value())));
        }
        return copy(null, bench.with(details), planned, plan);
    }

    /** Why results of the other run cannot stand beside this one's in one record, if they cannot. */
    public Optional<String> conflictWith(Run other) {
        if (radio == null || other.radio == null) {
            return Optional.of("it is a check of recordings, not a run of a suite");
        }
        return differs("radio", radio.name(), other.radio.name())
                .or(() -> differs("firmware", radio.firmware(), other.radio.firmware()))
                .or(() -> differs("radio declaration", fingerprints.radio(), other.fingerprints.radio()))
                .or(() -> differs(
                        "kind of radio",
                        scope.simulated() ? "simulated" : "real",
                        other.scope.simulated() ? "simulated" : "real"))
                .or(() -> differs("set of faults in the radio", sorted(scope.faults()), sorted(other.scope.faults())))
                .or(() -> differs("set of styles of the radio", sorted(scope.styles()), sorted(other.scope.styles())))
                .or(() -> differs("suite", fingerprints.suite(), other.fingerprints.suite()))
                .or(() -> differs("seed", seed, other.seed))
                .or(() -> differs("harness version", harness, other.harness));
    }

    /** Why the other run is not this one begun again, if it is not. */
    public Optional<String> differenceFrom(Run other) {
        return conflictWith(other)
                .or(() -> differs("plan", planName(), other.planName()))
                .or(() -> differs("selection from the suite", scope.selection(), other.scope.selection()))
                .or(() -> Optional.of("the shard differs")
                        .filter(why -> !Set.copyOf(planned).equals(Set.copyOf(other.planned))))
                .or(() -> Optional.of("it was not begun with --strict")
                        .filter(why -> scope.strict() != other.scope.strict()));
    }

    private static List<String> sorted(List<String> names) {
        return names.stream().sorted().toList();
    }

    private static Optional<String> differs(String what, Object ours, Object theirs) {
        return ours.equals(theirs)
                ? Optional.empty()
                : Optional.of("the " + what + " differs: \"" + theirs + "\" is not \"" + ours + "\"");
    }
}
