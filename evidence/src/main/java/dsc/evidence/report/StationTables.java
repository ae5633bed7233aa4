package dsc.evidence.report;

import dsc.evidence.Check;
import dsc.evidence.Fact;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import dsc.evidence.station.BrokenRule;
import dsc.evidence.station.StationAudit;
import dsc.evidence.station.StationVerdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tables of a check, which the page and the PDF both show. */
record StationTables(CheckContent check) {
    List<Table> forPage() {
        return List.of(failed(), ofUnknownSenders(), unread(), rules(), notAssessed(), warnings(), stations());
    }

    Table failed() {
        List<Row> rows = new ArrayList<>();
        for (StationVerdict station : check.failedAndListed()) {
            station.broken()
                    .forEach(rule -> rows.add(Row.of(
                            null,
                            station.identity(),
                            station.flagState(),
                            name(rule),
                            station.howOften(rule),
                            rule.when(),
                            rule.examples().get(0).where())));
        }
        int more = check.audit().failed().size() - CheckContent.MOST_LISTED;
        if (more > 0) {
            rows.add(Row.of(null, more + " more", "", "They are in stations.csv", "", "", ""));
        }
        return new Table(
                "Stations that failed",
                List.of(
                        new Column("Identity", 12),
                        new Column("Flag state", 14),
                        new Column("Rule", 35),
                        new Column("How often", 13),
                        new Column("When", 27),
                        new Column("First in", 25)),
                rows);
    }

    Table ofUnknownSenders() {
        return new Table(
                "Failed calls whose sender is in doubt",
                List.of(
                        new Column("Rule", 40),
                        new Column("Calls", 8),
                        new Column("When", 22),
                        new Column("First in", 40)),
                check.audit().unknownSenders().broken().stream()
                        .map(rule -> Row.of(
                                null,
                                name(rule),
                                rule.calls(),
                                rule.when(),
                                rule.examples().get(0).where()))
                        .toList());
    }

    Table unread() {
        return new Table(
                "Inputs that could not be read",
                List.of(new Column("Cause", 100)),
                check.folder().outlines().stream()
                        .filter(result -> result.verdict() == Verdict.ERROR)
                        .limit(CheckContent.MOST_LISTED)
                        .flatMap(result -> check.folder().result(result.id()).stream())
                        .map(result -> Row.of(null, result.reason()))
                        .toList());
    }

    /** The rules that a station or a call broke come first. */
    Table rules() {
        Map<String, Long> offenders = check.audit().failed().stream()
                .flatMap(station -> station.broken().stream())
                .collect(Collectors.groupingBy(BrokenRule::rule, Collectors.counting()));
        List<Row> rows = check.audit().rules().stream()
                .filter(rule ->
                        calls(rule, Verdict.NOT_RUN) == 0 || rule.calls().size() > 1)
                .sorted(Comparator.comparing(
                        rule -> !offenders.containsKey(rule.rule()) && calls(rule, Verdict.FAIL) == 0))
                .map(rule -> Row.of(
                        null,
                        rule.rule(),
                        rule.sameClause() ? ClauseSubject.cite(rule.clause()) : "differs with the kind of call",
                        offenders.getOrDefault(rule.rule(), 0L),
                        calls(rule, Verdict.FAIL),
                        calls(rule, Verdict.PASS),
                        calls(rule, Verdict.INCONCLUSIVE),
                        calls(rule, Verdict.NOT_APPLICABLE)))
                .toList();
        return new Table(
                "Findings by rule",
                List.of(
                        new Column("Rule", 20),
                        new Column("Clause", 42),
                        new Column("Stations that broke it", 12),
                        new Column("Calls that broke it", 10),
                        new Column("Kept it", 8),
                        new Column("Left doubt", 8),
                        new Column("Noted", 8)),
                rows);
    }

    Table notAssessed() {
        return new Table(
                "Not assessed, and why",
                List.of(new Column("Rule", 20), new Column("Why", 72), new Column("Calls", 8)),
                check.audit().rules().stream()
                        .filter(rule -> calls(rule, Verdict.NOT_RUN) > 0)
                        .map(rule -> Row.of(null, rule.rule(), rule.whyNotAssessed(), calls(rule, Verdict.NOT_RUN)))
                        .toList());
    }

    Table warnings() {
        return new Table(
                "Warnings about the inputs",
                List.of(new Column("Warning", 100)),
                check.warnings()
                        .limit(CheckContent.MOST_LISTED)
                        .map(text -> Row.of(null, text))
                        .toList());
    }

    Table stations() {
        List<StationVerdict> all = check.audit().stations();
        return new Table(
                all.size() > CheckContent.MOST_LISTED
                        ? "The first " + CheckContent.MOST_LISTED + " stations; stations.csv has all " + all.size()
                        : "All stations",
                List.of(
                        new Column("Identity", 12),
                        new Column("Flag state", 24),
                        new Column("Calls", 30),
                        new Column("Rules broken or in doubt", 34),
                        Table.VERDICT),
                all.stream()
                        .limit(CheckContent.MOST_LISTED)
                        .map(station -> Row.of(
                                station.verdict(),
                                station.identity(),
                                station.flagState(),
                                station.calls().describe(),
                                String.join(
                                        ", ",
                                        station.broken().isEmpty()
                                                ? station.undecided()
                                                : station.broken().stream()
                                                        .map(BrokenRule::rule)
                                                        .toList())))
                        .toList());
    }

    /** What a station's owner needs to know of one rule, from the first call that broke it. */
    Table finding(StationVerdict station, BrokenRule rule) {
        Result first = first(rule);
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Clause", ClauseSubject.cite(rule.clause())),
                new Fact("How often", station.howOften(rule)),
                new Fact("The first call", first.calls().get(0).description())));
        if (!first.calls().get(0).frequency().isEmpty()) {
            facts.add(new Fact("Its frequency", first.calls().get(0).frequency()));
        }
        if (rule.recurs()) {
            facts.add(new Fact("Expected", BrokenRule.EVERY_SLOT));
            facts.add(new Fact("Observed", rule.recurring() + ". Noise does not strike one place so often."));
        } else {
            objection(first, rule).ifPresent(found -> {
                facts.add(new Fact("Expected", found.expected()));
                facts.add(new Fact("Observed", found.observed()));
            });
            facts.add(new Fact("Why it failed", first.reason()));
        }
        facts.add(new Fact(
                "Heard",
                rule.examples().stream()
                                .map(call -> (call.time() == null ? "" : call.when() + ", ") + call.where() + " ("
                                        + call.id() + ")")
                                .collect(Collectors.joining("\n"))
                        + (rule.calls() > rule.examples().size()
                                ? "\nand " + (rule.calls() - rule.examples().size()) + " more"
                                : "")));
        return Particulars.facts("The rule \"" + rule.rule() + "\"", facts);
    }

    /** The rule, and what the first call had instead. */
    private String name(BrokenRule rule) {
        String seen = rule.recurs()
                ? rule.recurring()
                : objection(first(rule), rule)
                        .map(found -> "Expected " + FrontPage.brief(found.expected()) + "; seen "
                                + FrontPage.brief(found.observed()))
                        .orElse("");
        return rule.rule() + ", " + ClauseSubject.cite(rule.clause()) + "\n" + seen;
    }

    private Result first(BrokenRule rule) {
        return check.folder().result(rule.examples().get(0).id()).orElseThrow();
    }

    private static Optional<Check> objection(Result call, BrokenRule rule) {
        return Summaries.failed(call)
                .filter(found -> found.rule().equals(rule.rule()))
                .findFirst();
    }

    private static int calls(StationAudit.RuleCount rule, Verdict verdict) {
        return rule.calls().getOrDefault(verdict, 0);
    }
}
