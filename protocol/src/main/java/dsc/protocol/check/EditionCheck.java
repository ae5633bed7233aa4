package dsc.protocol.check;

import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.StationClass;
import dsc.protocol.check.Finding.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges a call whose sender may have been built to another edition than the one named.
 *
 * @param any a call passes if one of the {@link Edition#related()} editions allows it. Otherwise the
 *     edition of the options decides, and a finding that fails mentions those that would allow the call
 */
public record EditionCheck(CheckOptions options, boolean any) {
    /** Stands for an edition's id, on the command line and in files. */
    public static final String ANY = "any";

    /** The rules in which editions differ. */
    private static final List<String> OF_EDITION = List.of("call", "class", "field", "expansion", "dots");

    /**
     * A call's findings.
     *
     * @param edition the one that they cite
     * @param allowedBy under {@code any}, each edition that allows the call; otherwise empty
     */
    public record Judged(Edition edition, Assessment assessment, List<Edition> allowedBy) {}

    /** For an edition's id or {@link #ANY}; the other parameters are those of {@link CheckOptions}. */
    public static EditionCheck of(
            String id, @Nullable StationClass sender, boolean direct, @Nullable Measurement clockPpm) {
        boolean any = id.equals(ANY);
        Edition edition = any
                ? Edition.DEFAULT.related().stream()
                        .filter(one -> sender == null || one.classes().contains(sender))
                        .findFirst()
                        .orElseThrow()
                : Edition.of(id).orElseThrow(() -> new InputException("there is no edition " + id));
        return new EditionCheck(new CheckOptions(edition, sender, direct, clockPpm, false), any);
    }

    public String id() {
        return any ? ANY : options.edition().id();
    }

    /** Takes the check to make, such as {@code options -> RuleCheck.check(heard, options)}. */
    public Judged judge(Function<CheckOptions, Assessment> check) {
        if (any) {
            return byAny(byEach(check));
        }
        Assessment own = check.apply(options);
        List<Edition> others = own.verdict() == Outcome.FAIL && !allows(own) ? allowing(byEach(check)) : List.of();
        List<Finding> findings = own.findings().stream()
                .map(finding -> others.isEmpty() || finding.outcome() != Outcome.FAIL || !ofEdition(finding)
                        ? finding
                        : finding.as(Outcome.FAIL, finding.message() + "; " + names(others) + " would allow the call"))
                .toList();
        return new Judged(options.edition(), new Assessment(own.call(), findings), List.of());
    }

    private static Judged byAny(List<Judged> all) {
        Judged best = all.stream()
                .min(Comparator.comparingLong(one -> one.assessment().findings().stream()
                        .filter(finding -> finding.outcome() == Outcome.FAIL)
                        .count()))
                .orElseThrow();
        List<Edition> allowedBy = allowing(all);
        if (allowedBy.isEmpty()) {
            return best;
        }
        String observed = "allowed by " + names(allowedBy);
        Finding which = new Rule("edition", best.edition().clause("sequence"), "edition")
                .judge(true, "a call that one edition allows", observed)
                .as(Outcome.NOTE, observed);
        return new Judged(best.edition(), best.assessment().plus(List.of(which)), allowedBy);
    }

    /** Newest first, leaving out those that lack the sender's class. */
    private List<Judged> byEach(Function<CheckOptions, Assessment> check) {
        return options.edition().related().stream()
                .filter(edition -> options.sender() == null || edition.classes().contains(options.sender()))
                .map(edition -> new Judged(edition, check.apply(options.withEdition(edition)), List.of()))
                .toList();
    }

    private static List<Edition> allowing(List<Judged> all) {
        return all.stream()
                .filter(one -> allows(one.assessment()))
                .map(Judged::edition)
                .toList();
    }

    private static boolean allows(Assessment assessment) {
        Outcome row = assessment.gravest("call").map(Finding::outcome).orElse(Outcome.NOT_ASSESSED);
        return (row == Outcome.PASS || row == Outcome.NOTE)
                && assessment.findings().stream()
                        .noneMatch(finding -> finding.outcome() == Outcome.FAIL && ofEdition(finding));
    }

    private static boolean ofEdition(Finding finding) {
        return OF_EDITION.stream().anyMatch(finding::under);
    }

    /** Such as {@code M.493-16, M.493-14 and M.493-13}. */
    private static String names(List<Edition> editions) {
        return editions.stream()
                .map(Edition::shortTitle)
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", " and $1");
    }
}
