package dsc.evidence.report;

import dsc.evidence.BenchRecord;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.Fact;
import dsc.evidence.Run;
import dsc.evidence.Scope;
import dsc.evidence.Text;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Who tested what, where and how: the items of ISO/IEC 17025:2017 §7.8.2.1 and the decision rule of §7.8.6. */
final class Particulars {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private static final Fact MEASUREMENTS = new Fact(
            "Measurements",
            "Non-binary, with a guard band equal to the expanded uncertainty U (about 95 % coverage), after ILAC-G8:09/2019."
                    + " A value passes when it lies inside its limits by U or more, fails when it lies outside by more than U,"
                    + " and is inconclusive in between.");

    private Particulars() {}

    static List<Table> of(ReportContent subject) {
        Run run = subject.run();
        DeclaredRadio radio = run.radio();
        if (radio == null) {
            return ofCheck(run);
        }
        List<Table> tables = new ArrayList<>(List.of(general(run)));
        tables.add(item(radio, run.bench()));
        tables.add(method(subject, radio));
        if (run.parts().stream().allMatch(part -> part.bench().equals(run.bench()))) {
            tables.add(bench("Bench and calibration", run.bench(), run.scope(), List.of()));
        } else {
            run.parts()
                    .forEach(part -> tables.add(bench(
                            "Bench and calibration, part " + part.index(),
                            part.bench(),
                            run.scope(),
                            List.of(new Fact(
                                    "Laboratory", part.bench().laboratory().name())))));
        }
        tables.add(decisionRule(run));
        return tables;
    }

    private static List<Table> ofCheck(Run run) {
        BenchRecord.Laboratory laboratory = run.bench().laboratory();
        List<Fact> general = new ArrayList<>(List.of(
                new Fact("Report", run.id()),
                new Fact("Laboratory", laboratory.name()),
                new Fact("Address", laboratory.address()),
                new Fact("The check began", time(run.started())),
                new Fact("Ended and issued", time(run.finished())),
                new Fact("Harness", "dsc " + run.harness())));
        general.addAll(run.bench().details());
        return List.of(
                facts("Laboratory, recordings and settings", general),
                facts(
                        "Decision rule",
                        List.of(
                                MEASUREMENTS,
                                new Fact(
                                        "A call",
                                        "Its codes are compared exactly. Where noise may be to blame, it is inconclusive."),
                                new Fact(
                                        "A station",
                                        "Fails if one of its calls failed, or if one character is wrong in at least half its calls of one kind, and too often for noise or the receiver to explain."
                                                + " Passes if every rule and character that noise hid in one of its calls was seen right in another."),
                                new Fact(
                                        "Identity",
                                        "As the transmitter sent it. A call whose identity was not read beyond doubt counts for no station. The flag state follows from the identity's MID."))));
    }

    static String time(@Nullable Instant instant) {
        return instant == null ? "unfinished" : TIME.format(instant);
    }

    private static Table general(Run run) {
        BenchRecord.Laboratory laboratory = run.bench().laboratory();
        BenchRecord.Customer customer = run.bench().customer();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Report", run.id()),
                new Fact("Laboratory", laboratory.name()),
                new Fact("Address", laboratory.address()),
                new Fact(
                        "Place of testing",
                        laboratory.location().isBlank() ? laboratory.address() : laboratory.location()),
                new Fact("Customer", customer.name()),
                new Fact("Customer's contact", customer.contact()),
                new Fact("Testing began", time(run.started())),
                new Fact(run.parts().isEmpty() ? "Ended and issued" : "Merged and issued", time(run.finished())),
                new Fact("Harness", "dsc " + run.harness())));
        for (Run.Part part : run.parts()) {
            facts.add(new Fact(
                    "Part " + part.index(),
                    part.id() + ", " + time(part.started()) + " to " + time(part.finished())
                            + (part.scope() == null
                                    ? ""
                                    : ("; " + part.plan() + " plan "
                                                    + part.scope().selection())
                                            .strip())));
        }
        return facts("Laboratory and customer", facts);
    }

    private static Table item(DeclaredRadio radio, BenchRecord bench) {
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Name", radio.name()),
                new Fact("Firmware", radio.firmware()),
                new Fact("Band", radio.band()),
                new Fact("Class", radio.radioClass()),
                new Fact("MMSI", radio.mmsi())));
        facts.addAll(radio.details());
        facts.add(new Fact("Received", bench.customer().received()));
        facts.add(new Fact(
                "Source of these data",
                "Declared by the customer. They decide which requirements apply, and so affect the results."));
        return facts("The radio, as declared", facts);
    }

    private static Table method(ReportContent subject, DeclaredRadio radio) {
        Run run = subject.run();
        String plan = subject.planLine();
        Scope scope = run.scope();
        List<String> deviations = new ArrayList<>();
        if (!scope.styles().isEmpty()) {
            deviations.add("Styles of the simulated radio: " + String.join(", ", scope.styles()));
        }
        subject.partial().ifPresent(share -> deviations.add("The run is partial: " + share));
        if (!subject.attempts().isEmpty()) {
            deviations.add("Some scenarios were played more than once; every attempt is listed");
        }
        if (!scope.faults().isEmpty()) {
            deviations.add("Faults injected: " + String.join(", ", scope.faults()));
        }
        if (!scope.selection().isEmpty()) {
            deviations.add("Scenarios selected by: " + scope.selection());
        }
        if (scope.shard() != null) {
            deviations.add(
                    "Part " + scope.shard().index() + " of " + scope.shard().count());
        }
        if (!scope.changedFeatures().isEmpty()) {
            deviations.add("Changed or extra features: " + String.join(", ", scope.changedFeatures()));
        }
        return facts(
                "Method",
                List.of(
                        new Fact("Edition", radio.edition()),
                        new Fact("Plan", plan),
                        new Fact(
                                "Procedure",
                                "The harness plays the other stations and judges the radio's audio, serial output and controls, by the scenarios kept with this run."),
                        new Fact("Suite fingerprint", run.fingerprints().suite()),
                        new Fact("Seed", Long.toString(run.seed())),
                        new Fact(
                                "Additions, deviations", deviations.isEmpty() ? "None" : String.join("\n", deviations)),
                        new Fact("Sampling", "One radio, as supplied. No result comes from an outside provider.")));
    }

    private static Table bench(String title, BenchRecord bench, Scope scope, List<Fact> first) {
        List<Fact> facts = new ArrayList<>(first);
        facts.addAll(bench.describe());
        if (scope.simulated()) {
            facts.add(new Fact("Time", "Simulated, and counted in samples"));
        }
        return facts(title, facts);
    }

    private static Table decisionRule(Run run) {
        return facts(
                "Decision rule",
                List.of(
                        MEASUREMENTS,
                        new Fact(
                                "Codes and behaviour",
                                "Compared exactly. Where the link is too noisy to blame the radio, the result is inconclusive."),
                        new Fact(
                                "Advisory results",
                                "Their limits were not read in the standard itself. They are counted apart, and a limit not met is inconclusive."),
                        new Fact(
                                "Complete or partial",
                                "A run is complete when every scenario of its plan that applies, and is not advisory, passed or failed. A clause is met only if all of them that cite it passed."),
                        new Fact(
                                "Annexes",
                                "M.493 lays down Annex 1, and offers Annexes 3 and 4 as examples of good practice. A failure under either fails the run, and they are counted apart."),
                        new Fact(
                                "The run",
                                "Passes when it is finished, something was judged, and no result failed, broke or, unless advisory, was inconclusive. "
                                        + (run.scope().strict()
                                                ? "It is strict: a result that was not run keeps it from passing."
                                                : "Results that were not run are counted, and do not keep it from passing."))));
    }

    static Table facts(String title, List<Fact> facts) {
        return new Table(
                title,
                List.of(new Column("", 24), new Column("", 76)),
                facts.stream()
                        .map(fact -> Row.of(null, fact.label(), Text.supplied(fact.value())))
                        .toList());
    }
}
