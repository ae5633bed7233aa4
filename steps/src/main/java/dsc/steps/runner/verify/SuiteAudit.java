package dsc.steps.runner.verify;

import dsc.bench.radio.RadioDescription;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.PlanRecord;
import dsc.evidence.Result;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.Scope;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import dsc.protocol.InputException;
import dsc.steps.runner.Harness;
import dsc.steps.runner.Plan;
import dsc.steps.runner.Replay;
import dsc.steps.runner.RunInputs;
import dsc.steps.runner.suite.NamedPlan;
import dsc.steps.runner.suite.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Holds a run of scenarios against the radio file, the features and the recordings that it keeps. */
public final class SuiteAudit {
    private final RunFolder folder;
    private final Run run;
    private final boolean sameHarness;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> differences = Collections.synchronizedList(new ArrayList<>());
    private final List<String> notes = new ArrayList<>();
    private int replayed;

    private SuiteAudit(RunFolder folder) {
        this.folder = folder;
        this.run = folder.run();
        this.sameHarness = run.harness().equals(Harness.version());
    }

    public static AuditFindings of(RunFolder folder) {
        SuiteAudit audit = new SuiteAudit(folder);
        try {
            RunInputs inputs = new RunInputs(RunInputs.radioOf(folder), RunInputs.suiteOf(folder));
            audit.checkInputs(inputs);
            audit.checkPlan(inputs);
            audit.replay(inputs);
        } catch (InputException e) {
            audit.differences.add(new Problem("inputs", "cannot be replayed: " + e.getMessage()));
        } catch (RunFolderException e) {
            audit.problems.add(new Problem("the run", "cannot be replayed: " + e.getMessage()));
        }
        audit.differences.sort(Comparator.comparing(Problem::subject));
        return new AuditFindings(audit.replayed, audit.problems, audit.differences, List.of(), audit.notes);
    }

    private void checkInputs(RunInputs inputs) {
        Scope scope = run.scope();
        if (!inputs.suite().fingerprint().equals(run.fingerprints().suite())) {
            problems.add(new Problem("inputs/features", "these are not the features that the run was made with"));
        }
        if (!declares(inputs)) {
            differences.add(
                    new Problem(RunLayout.RECORD, "its radio is not the one that the stored radio file declares"));
        }
        if (!scope.simulated() && folder.input(RunInputs.BENCH).isEmpty()) {
            problems.add(new Problem(
                    RunLayout.RECORD, "says that the radio was not simulated, but the run has no bench file"));
        }
        List<String> changes = inputs.suite().changes();
        if (changes.isEmpty() || !scope.changedFeatures().isEmpty()) {
            return;
        }

        if (sameHarness) {
            problems.add(new Problem(
                    RunLayout.RECORD,
                    "says that the features are the published ones, but these differ: " + String.join(", ", changes)));
        } else {
            notes.add("its features differ from those of this version, and only dsc " + run.harness()
                    + " can tell whether they were the published ones");
        }
    }

    /** Another version words the declaration in its own way, so only what identifies the radio is compared. */
    private boolean declares(RunInputs inputs) {
        DeclaredRadio stated = run.radio();
        return stated != null
                && RunInputs.fingerprint(stated).equals(run.fingerprints().radio())
                && (sameHarness
                        ? stated.equals(inputs.declared())
                        : identifies(stated, inputs.radio().description()));
    }

    private static boolean identifies(DeclaredRadio stated, RadioDescription radio) {
        return List.of(stated.name(), stated.firmware(), stated.mmsi())
                        .equals(List.of(radio.name(), radio.firmware(), radio.mmsi()))
                && radio.edition().classNamed(stated.radioClass()).equals(Optional.of(radio.stationClass()));
    }

    /** A result that was taken out of both the record and its plan is still called for by the features. */
    private void checkPlan(RunInputs inputs) {
        RadioDescription radio = inputs.radio().description();
        List<Run.Part> parts =
                run.parts().stream().filter(part -> part.scope() != null).toList();
        List<String> calledFor = new ArrayList<>();
        for (Run.Part part : parts) {
            calledFor.addAll(checkPart(
                    inputs,
                    Objects.requireNonNullElse(part.plan(), run.planName()),
                    Objects.requireNonNull(part.scope()),
                    part.planned()));
        }
        if (parts.isEmpty()) {
            checkPart(inputs, run.planName(), run.scope(), run.planned());
        } else {
            compare(calledFor.stream().distinct().toList(), run.planned());
        }
        Plan named = Plan.of(inputs.suite(), radio, NamedPlan.recorded(run.planName()), "");
        if (sameHarness
                && !(run.planName().equals(PlanRecord.SOAK) ? named.asSoak() : named)
                        .whole()
                        .equals(run.plan())) {
            differences.add(new Problem(
                    RunLayout.RECORD,
                    "its list of what the " + run.planName() + " plan calls for is not that of its features"));
        }
    }

    /** Returns what the run calls for together with its other shards. */
    private List<String> checkPart(RunInputs inputs, String plan, Scope scope, List<String> planned) {
        if (!sameHarness && NamedPlan.recorded(plan) != NamedPlan.FULL) {
            notes.add("only dsc " + run.harness() + " can tell whether these results are all of its " + plan + " plan");
            return scope.shard() == null ? planned : scope.shard().suite();
        }
        RadioDescription radio = inputs.radio().description();
        Plan whole = Plan.of(inputs.suite(), radio, NamedPlan.recorded(plan), scope.selection());
        Scope.Shard shard = scope.shard();
        if (shard == null) {
            compare(whole.ids(), planned);
        } else {
            compare(whole.ids(), shard.suite());
            compare(whole.part(radio, shard.index(), shard.count()).ids(), planned);
        }
        return whole.ids();
    }

    private void compare(List<String> calledFor, List<String> planned) {
        Set<String> extra = new HashSet<>(planned);
        for (String id : calledFor) {
            if (!extra.remove(id)) {
                differences.add(new Problem(id, "the run's features call for this result, but it is missing"));
            }
        }
        extra.forEach(id -> differences.add(new Problem(id, "is planned, but the run's features do not call for it")));
    }

    /** The results that count, and then the attempts that were set aside: each scenario's first, its second, and so on. */
    private void replay(RunInputs inputs) {
        Map<String, List<String>> entries = new HashMap<>();
        folder.results().stream()
                .filter(result -> !result.derived())
                .forEach(result -> entries.put(result.id(), new ArrayList<>(List.of(RunLayout.entry(result.id())))));
        folder.attempts().listed().stream()
                .filter(attempt -> !attempt.counts())
                .forEach(attempt -> entries.computeIfAbsent(attempt.id(), id -> new ArrayList<>())
                        .add(attempt.entry()));
        int broken = 0;
        while (!entries.isEmpty()) {
            Map<String, String> round = new HashMap<>();
            entries.forEach((id, left) -> round.put(id, left.remove(0)));
            entries.values().removeIf(List::isEmpty);
            broken += replay(inputs, round);
        }
        if (broken > 0) {
            notes.add("the bench broke in " + broken + " of the results, which are ERROR and cannot be replayed");
        }
    }

    /** Takes an entry for each id, and returns in how many the bench broke. */
    private int replay(RunInputs inputs, Map<String, String> entries) {
        RadioDescription radio = inputs.radio().description();
        UnaryOperator<String> entryOf = id -> Objects.requireNonNull(entries.get(id));
        Replay replay = new Replay(folder, entryOf);
        Map<String, Result> recorded = new HashMap<>();
        entries.forEach((id, entry) -> {
            Result result = folder.attempts().resultIn(entry);
            if (result.verdict() != Verdict.ERROR || !replay.benchBroke(id)) {
                recorded.put(id, result);
            }
        });
        List<Scenario> scenarios = inputs.suite().scenariosFor(radio).stream()
                .filter(scenario -> recorded.containsKey(scenario.id()))
                .toList();
        replay.run(radio, scenarios, fresh -> {
            Result claimed = Objects.requireNonNull(recorded.get(fresh.id()));
            String entry = entryOf.apply(fresh.id());
            Disagreement.inVerdict(claimed, fresh)
                    .or(() -> Disagreement.inDetail(claimed, fresh).filter(detail -> sameHarness))
                    .ifPresent(message -> differences.add(
                            new Problem(entry.equals(RunLayout.entry(fresh.id())) ? fresh.id() : entry, message)));
        });
        replayed += scenarios.size();
        return entries.size() - recorded.size();
    }
}
