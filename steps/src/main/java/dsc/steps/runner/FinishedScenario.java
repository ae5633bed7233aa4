package dsc.steps.runner;

import dsc.bench.SessionTape;
import dsc.bench.link.StepRevision;
import dsc.evidence.Check;
import dsc.evidence.FeatureLine;
import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.evidence.StandingTally;
import dsc.evidence.Step;
import dsc.evidence.Verdict;
import dsc.evidence.folder.Clip;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.standing.StandingChecks;
import dsc.steps.standing.StandingRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scenario that has ended. It holds all of its audio, so do not keep it. */
public final class FinishedScenario {
    private static final SessionTape BLANK = new SessionTape(0, List.of(), List.of(), List.of());

    private final Scenario scenario;
    private final @Nullable ScenarioContext context;
    private final SessionTape tape;
    private final List<Verdict> steps;
    private final Verdict verdict;
    private final String reason;
    private final Breakdown.@Nullable Cause cause;
    private final boolean hasStandingChecks;

    /** A result, with the files to keep beside it so that it can be judged again. */
    public record Evidence(Result result, Map<String, byte[]> attachments) {}

    private FinishedScenario(
            Scenario scenario,
            @Nullable ScenarioContext context,
            List<Verdict> steps,
            Verdict verdict,
            String reason,
            Breakdown.@Nullable Cause cause) {
        boolean excused = scenario.tags().advisory() && verdict == Verdict.FAIL;
        this.scenario = scenario;
        this.context = context;
        this.tape = context == null ? BLANK : context.session().tape();
        this.steps = steps;
        this.reason = excused ? "an advisory limit is not met; " + reason : reason;
        this.cause = cause;
        // What an earlier release did not judge cannot differ from its record.
        this.hasStandingChecks =
                context != null && cause == null && context.session().since(StepRevision.R1_1);
        this.verdict = excused ? Verdict.INCONCLUSIVE : verdict;
    }

    static FinishedScenario notApplicable(Scenario scenario, String reason) {
        return new FinishedScenario(scenario, null, List.of(), Verdict.NOT_APPLICABLE, reason, null);
    }

    /** A breakdown overrides even a FAIL, which it may have caused. */
    static FinishedScenario of(
            Scenario scenario, @Nullable ScenarioContext context, List<Verdict> steps, @Nullable Breakdown breakdown) {
        if (breakdown == null
                && context != null
                && steps.size() == scenario.steps().size()) {
            return new FinishedScenario(
                    scenario,
                    context,
                    steps,
                    context.ledger().verdict(),
                    context.ledger().reason(),
                    null);
        }
        Breakdown broke = Objects.requireNonNullElse(
                breakdown, new Breakdown(Breakdown.Cause.HARNESS, "the harness broke: steps were left out"));
        return new FinishedScenario(scenario, context, steps, Verdict.ERROR, broke.message(), broke.cause());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** Why the verdict is not PASS. */
    public String reason() {
        return reason;
    }

    /** The verdict is ERROR through the bench, not through the scenario or the harness. */
    public boolean benchBroke() {
        return cause == Breakdown.Cause.BENCH;
    }

    /** The verdict is ERROR because a step was given something that it cannot use. */
    public boolean misworded() {
        return cause == Breakdown.Cause.WORDING;
    }

    /** How many things an operator would have had to do or to read. */
    public int requests() {
        return tape.answers().size();
    }

    /** The result without audio or a timeline. */
    public Result summary() {
        return builder(StoredAudio.NONE).build(verdict, reason);
    }

    /**
     * The result in full.
     *
     * @param store keeps a clip, and gives its name in the run folder
     */
    public Evidence evidence(Function<Clip, String> store) {
        if (verdict == Verdict.NOT_APPLICABLE) {
            return new Evidence(summary(), Map.of());
        }
        String breakdown = benchBroke() ? reason : "";
        if (context == null) {
            return new Evidence(summary(), TapeFile.unconnected(breakdown).attachments());
        }
        StoredAudio audio = StoredAudio.of(tape.bursts(), context.session().traits(), store);
        Result.Builder result = builder(audio);
        Timeline.add(result, context, tape, audio);
        return new Evidence(
                result.build(verdict, reason),
                TapeFile.of(context.session(), tape, audio, breakdown).attachments());
    }

    private Result.Builder builder(StoredAudio audio) {
        Result.Builder result = Result.builder(scenario.id(), scenario.title())
                .feature(scenario.feature())
                .clauses(scenario.tags().clauses())
                .covers(scenario.tags().covers())
                .tags(scenario.tags().all())
                .advisory(scenario.tags().advisory());
        for (int i = 0; i < scenario.steps().size(); i++) {
            Verdict status = i < steps.size() ? softened(steps.get(i)) : Verdict.NOT_RUN;
            result.add(new Step(scenario.steps().get(i).whole(), status));
        }
        result.source(source(
                verdict.compareTo(Verdict.INCONCLUSIVE) > 0
                        ? -1
                        : steps.stream().map(this::softened).toList().indexOf(verdict)));
        if (hasStandingChecks && context != null) {
            addStanding(new StandingChecks(context), result, audio);
        }
        if (context != null) {
            result.durationS(context.session().now());
            List<Observation> made = context.ledger().observations();
            for (int i = 0; i < made.size(); i++) {
                result.add(check(made.get(i), scenario.clausesAt(context.stepOf(i)), audio));
            }
            context.ledger()
                    .figures()
                    .forEach(f -> result.add(new Figure(
                            f.name(), f.value(), f.uncertainty(), f.unit(), f.low(), f.high(), softened(f.verdict()))));
            context.ledger().curves().forEach(result::add);
        }
        return result;
    }

    private void addStanding(StandingChecks standing, Result.Builder result, StoredAudio audio) {
        if (standing.judged() > 0 || !standing.broken().isEmpty()) {
            List<StandingTally.Breach> breaches = new ArrayList<>();
            standing.broken().forEach((rule, made) -> breaches.add(breach(rule, made, audio)));
            result.standing(new StandingTally(standing.judged(), standing.undecided(), breaches));
        }
    }

    /** At a step, counted from 0; with no such step, at the scenario. */
    private FeatureLine source(int step) {
        int line = step >= 0 && step < scenario.steps().size()
                ? scenario.steps().get(step).number()
                : scenario.line();
        return new FeatureLine(
                scenario.id(),
                scenario.file().name(),
                line,
                scenario.id().equals(scenario.outline()) ? null : scenario.line());
    }

    private StandingTally.Breach breach(StandingRule rule, List<Observation> made, StoredAudio audio) {
        Observation first = made.get(0);
        double atS = Objects.requireNonNull(first.atS());
        Check check = new Check(
                rule.advisory() ? Verdict.INCONCLUSIVE : Verdict.FAIL,
                first.rule(),
                rule.advisory() ? StandingRule.SENTENCES_CLAUSE : first.clause(),
                first.expected(),
                first.observed(),
                audio.place(atS));
        return new StandingTally.Breach(
                rule.id(),
                rule.title(),
                rule.advisory(),
                made.size(),
                check,
                source(Objects.requireNonNull(context).stepAt(atS)));
    }

    private Check check(Observation made, List<String> clauses, StoredAudio audio) {
        Double atS = made.atS();
        return new Check(
                softened(made.verdict()),
                made.rule(),
                made.clause().isEmpty() ? String.join("; ", clauses) : made.clause(),
                made.expected(),
                made.observed(),
                atS == null ? null : audio.place(atS));
    }

    /** No part of a result says FAIL for an advisory limit, or where the bench may be to blame. */
    private Verdict softened(Verdict made) {
        return made == Verdict.FAIL && (scenario.tags().advisory() || benchBroke()) ? Verdict.INCONCLUSIVE : made;
    }
}
